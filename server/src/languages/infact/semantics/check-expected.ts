import { createFinding } from '../findings';
import { isAssignable, suggestTypeFixes } from './check-type';
import type { Evaluation } from './evaluation';
import type { Binding } from './program';

/**
 * Checks the type of the final value of each expected variable. Other applications may use the same names, so a
 * different type is an error only if the program uses a built-in type, which shows that it is for Rerank Lab.
 */
export function checkExpectedVariables(evaluation: Evaluation): void {
  for (const { name, type, mayBeOwn } of evaluation.context.expectedVariables) {
    const binding = evaluation.lookUp(name);
    if (binding === undefined || isAssignable(binding.type, type.name)) continue;
    if (mayBeOwn && isReferredTo(evaluation, binding)) continue;
    const visit = evaluation.visits.findLast(({ source }) => source === binding.source);
    const definition = visit?.occurrences.find((each) => each.role === 'definition' && each.binding === binding);
    if (visit === undefined || definition?.role !== 'definition') continue;

    const { specifier, value } = definition.statement;
    const fixes = specifier === undefined ? suggestTypeFixes(value, binding.type, type.name) : [];
    const types = `of type ${type.name}, not ${binding.type}.`;
    visit.findings.push(
      evaluation.usesBuiltInTypes
        ? createFinding('wrong-type', binding.span, `"${name}" must be ${types}`, ...fixes)
        : createFinding(
            'unexpected-type',
            binding.span,
            `For Rerank Lab to read it, "${name}" must be ${types}`,
            ...fixes,
          ),
    );
  }
}

function isReferredTo({ visits }: Evaluation, binding: Binding): boolean {
  return visits.some(({ occurrences }) =>
    occurrences.some((each) => each.role === 'reference' && each.binding === binding),
  );
}
