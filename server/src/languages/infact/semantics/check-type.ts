import { spellPrimitive } from '../../../factory/spelling';
import { replaceWith } from '../../edits';
import type { Fix } from '../../language-service';
import { readString } from '../syntax/literals';
import { tokenize } from '../syntax/tokenize';
import type { Expression } from '../syntax/tree';
import { numberFixes } from './evaluate-literal';
import type { Evaluation } from './evaluation';
import { unknownType, type Slot } from './program';

/** Types must match exactly, unless one is unknown: InFact has no conversions. */
export function fits(type: string, wanted: string | undefined): boolean {
  return type === wanted || wanted === undefined || wanted === unknownType || type === unknownType;
}

export function reportWrongType(evaluation: Evaluation, expression: Expression, found: string, slot: Slot): void {
  const { type: wanted = unknownType, member, isElement } = slot;
  const name = member === undefined ? undefined : `"${member.name}"`;
  const subject = isElement ? `The elements of ${name ?? 'this list'}` : (name ?? 'The value');
  const lacksPoint = expression.kind === 'number' && wanted === 'double';
  const advice = lacksPoint ? ' A double is written with a decimal point.' : '';
  evaluation.report(
    'wrong-type',
    expression.kind === 'spec' ? expression.name : expression,
    `${subject} must be of type ${wanted}, not ${found}.${advice}`,
    ...typeFixes(expression, found, wanted),
  );
}

export function typeFixes(expression: Expression, found: string, wanted: string): Fix[] {
  if (wanted === `${found}[]`) {
    const { start, end } = expression;
    const edits = [
      { span: { start, end: start }, newText: '{' },
      { span: { start: end, end }, newText: '}' },
    ];
    return [{ title: 'Put it in a list', edits }];
  }
  if (expression.kind === 'number' && (wanted === 'int' || wanted === 'double')) return numberFixes(expression, wanted);
  if ((expression.kind === 'number' || expression.kind === 'bool') && wanted === 'string') {
    return [replaceWith(expression, spellPrimitive(expression.text, wanted))];
  }
  if (expression.kind !== 'string') return [];
  const [inner, after] = tokenize(readString(expression));
  if (after?.kind !== 'end') return [];
  if (inner.kind === 'bool' && wanted === 'bool') return [replaceWith(expression, inner.text)];
  const isNumber = inner.kind === 'number' && (wanted === 'int' || wanted === 'double');
  return isNumber ? numberFixes({ ...expression, text: inner.text }, wanted) : [];
}
