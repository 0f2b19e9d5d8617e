import { elementTypeOf, isListType, isPrimitiveType, primitiveTypeNames } from '../../../factory/type-names';
import { type Value, variablesIn } from '../../../factory/value';
import { insertAt, replaceWith } from '../../edits';
import type { FileFinding } from '../../language-service';
import { quote } from '../findings';
import type { SourceFile } from '../syntax/source-file';
import type { Token } from '../syntax/tokenize';
import type { Assignment, LoneSpec } from '../syntax/tree';
import { checkEncoding } from './check-encoding';
import { checkExpectedVariables } from './check-expected';
import { findUnusedVariables } from './check-unused';
import { evaluateImport, createVisit } from './evaluate-import';
import { evaluateValue } from './evaluate-value';
import { Evaluation } from './evaluation';
import { isPlainName, isTypeName } from './names';
import { unknownType, type Program, type EvaluationContext } from './program';

/** Checks and evaluates in one pass, and continues after errors. Does not construct any objects. */
export function evaluate(source: SourceFile, context: EvaluationContext): Program {
  const evaluation = new Evaluation(context, createVisit(source));
  const loneSpec = evaluateFile(evaluation);
  checkExpectedVariables(evaluation);
  const { visits, scope, usesBuiltInTypes, namedFiles } = evaluation;
  const firstVisits = new Map(visits.toReversed().map((visit) => [visit.source, visit]));
  for (const [each, { findings }] of firstVisits)
    findings.push(...checkEncoding(each, context.importFiles ?? context.files));
  for (const { source: each, finding } of checkUnusedVariables(evaluation))
    visits.find((visit) => visit.source === each)?.findings.push(finding);
  return { context: evaluation.context, visits, scope, loneSpec, usesBuiltInTypes, namedFiles };
}

/** Another application may read any variable, so this checks only a program that has a type that Rerank Lab reads. */
function checkUnusedVariables(evaluation: Evaluation): FileFinding[] {
  const { expectedVariables } = evaluation.context;
  const ownTypes = new Set(expectedVariables.map(({ type }) => elementTypeOf(type.name)));
  const isOurs = variablesIn(evaluation.scope).some(({ type }) => {
    const element = elementTypeOf(type);
    return ownTypes.has(element) && evaluation.registry.abstractType(element)?.origin === 'built-in';
  });
  // One mistake gives one diagnostic, and an error may hide a use.
  const hasErrors = evaluation.visits.some(({ findings }) => findings.some(({ severity }) => severity === 'error'));
  if (!isOurs || hasErrors) return [];
  const names = expectedVariables.map(({ name }) => name);
  return findUnusedVariables(evaluation, names, { isLibrary: !names.some((name) => evaluation.lookUp(name)) });
}

/** Returns the value of the file's lone spec, if it has one. */
function evaluateFile(evaluation: Evaluation): Value | undefined {
  let loneSpec: Value | undefined;
  const { statements, recoveryStarts } = evaluation.visit.source.tree;
  for (const statement of statements) {
    evaluation.recoveryStart = recoveryStarts.get(statement) ?? Infinity;
    if (statement.kind === 'assignment') evaluateAssignment(evaluation, statement);
    else if (statement.kind === 'import') evaluateImport(evaluation, statement, () => evaluateFile(evaluation));
    else loneSpec = evaluateLoneSpec(evaluation, statement);
  }
  return loneSpec;
}

function evaluateLoneSpec(evaluation: Evaluation, { value }: LoneSpec): Value {
  if (evaluation.importers.length > 0 || evaluation.visit.source.tree.statements.length > 1) {
    const message = 'Assign this to a variable. A spec may stand alone only in a file of its own that is not imported.';
    evaluation.report('lone-spec', value.name, message);
  }
  return evaluateValue(evaluation, value, { type: undefined });
}

function evaluateAssignment(evaluation: Evaluation, statement: Assignment): void {
  const { specifier, name } = statement;
  const { scope, context } = evaluation;
  const declared = specifier && resolveSpecifier(evaluation, specifier);
  const expected = context.expectedVariables.find((variable) => variable.name === name.text)?.type;
  const value = evaluateValue(evaluation, statement.value, { type: declared, expected });

  if (statement.value.kind !== 'missing') checkName(evaluation, statement, value);
  if (specifier === undefined) checkInference(evaluation, statement, expected?.name);
  else checkConcreteSpecifier(evaluation, specifier, value);
  const type = declared === undefined || declared === unknownType ? value.type : declared;
  evaluation.record({ role: 'definition', token: name, scope, binding: evaluation.bind(name, type, value), statement });
}

function resolveSpecifier(evaluation: Evaluation, token: Token): string {
  const { registry, scope } = evaluation;
  const element = elementTypeOf(token.text);
  const declaration = registry.abstractType(element) ?? registry.concreteType(element);
  evaluation.record({ role: 'specifier', token, scope, declaration });
  if (declaration?.origin === 'built-in') evaluation.usesBuiltInTypes = true;

  if (isPrimitiveType(element) || declaration?.kind === 'abstract') return token.text;
  if (declaration === undefined) {
    const suffix = token.text.slice(element.length);
    evaluation.reportUnknown('unknown-type', token, `Unknown type ${quote(token.text)}.`, () => [
      ...[...primitiveTypeNames, ...registry.abstractTypes.map(({ name }) => name)].map((name) => name + suffix),
      ...(suffix === '' ? registry.concreteTypes.map(({ name }) => name) : []),
    ]);
    return unknownType;
  }
  if (!isListType(token.text)) return declaration.abstractType;
  const listType = `${declaration.abstractType}[]`;
  const message = `A list is declared with its abstract type: ${listType}.`;
  evaluation.report('unknown-type', token, message, replaceWith(token, listType));
  return listType;
}

function checkName(evaluation: Evaluation, { specifier, name }: Assignment, { type }: Value): void {
  if (isPrimitiveType(elementTypeOf(name.text))) {
    evaluation.report('reserved-name', name, `${quote(name.text)} is a type, and cannot name a variable.`);
  } else if (specifier === undefined && isTypeName(evaluation.registry, name.text)) {
    const message = `${quote(name.text)} is a type. It can name a variable only after the variable's own type.`;
    const fixes = type === unknownType ? [] : [insertAt(name.start, `${type} `, `Declare as ${type}`)];
    evaluation.report('reserved-name', name, message, ...fixes);
  } else if (!isPlainName(name.text)) {
    const message = `This sets a variable whose whole name is ${quote(name.text)}. Its punctuation has no meaning.`;
    evaluation.report('odd-name', name, message);
  }
}

function checkInference(evaluation: Evaluation, { name, value }: Assignment, expectedType?: string): void {
  const first = value.kind === 'list' ? value.elements.at(0) : value;
  if (first !== undefined && first.kind !== 'null') return;
  // An unclosed list already has a syntax error.
  if (first === undefined && evaluation.visit.source.text[value.end - 1] !== '}') return;
  const fixes = expectedType ? [insertAt(name.start, `${expectedType} `, `Declare as ${expectedType}`)] : [];
  const message = `The type of ${first?.text ?? '{}'} cannot be inferred. Put a type before ${quote(name.text)}.`;
  evaluation.report('needs-type', first ?? value, message, ...fixes);
}

function checkConcreteSpecifier(evaluation: Evaluation, specifier: Token, value: Value): void {
  if (value.kind !== 'object' || specifier.text === value.type || specifier.text === value.declaration.name) return;
  if (evaluation.registry.concreteType(specifier.text)?.abstractType !== value.type) return;
  const message = `The value is of type ${value.declaration.name}. As a variable's type, ${specifier.text} means only ${value.type}.`;
  evaluation.report('other-concrete-type', specifier, message, replaceWith(specifier, value.type));
}
