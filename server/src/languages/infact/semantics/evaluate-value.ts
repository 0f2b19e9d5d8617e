import { formatPrimitive } from '../../../factory/format-primitive';
import { elementTypeOf, isListType } from '../../../factory/type-names';
import { variablesIn, type Value } from '../../../factory/value';
import { insertAt, replaceWith } from '../../edits';
import { quote } from '../findings';
import { parseIntendedNumber } from '../syntax/literals';
import type { AtomKind, Token } from '../syntax/tokenize';
import type { Expression, List } from '../syntax/tree';
import { checkConstraints } from './check-constraints';
import { isAssignable, reportWrongType } from './check-type';
import { evaluateLiteral, suggestNumberFixes } from './evaluate-literal';
import { evaluateSpec, wantsProvider } from './evaluate-spec';
import type { Evaluation } from './evaluation';
import { unknownType, type Slot } from './program';

/** Returns a value that matches the slot's type, or else has the unknown type. */
export function evaluateValue(evaluation: Evaluation, expression: Expression, slot: Slot): Value {
  if (expression.kind === 'list') return evaluateList(evaluation, expression, slot);
  if (expression.kind === 'missing') return evaluation.unknownValue(expression);

  const value =
    expression.kind === 'spec'
      ? evaluateSpec(evaluation, expression, slot, evaluateValue)
      : evaluateAtom(evaluation, expression, slot);
  if (slot.isElement && isListType(value.type)) {
    evaluation.report('nested-list', expression, 'This is a list, and lists do not nest.');
  } else if (!isAssignable(value.type, slot.type)) {
    reportWrongType(evaluation, expression, value.type, slot);
  } else {
    if (slot.member !== undefined) checkConstraints(evaluation, expression, value, slot);
    return value;
  }
  return evaluation.unknownValue(expression);
}

function evaluateList(evaluation: Evaluation, list: List, slot: Slot): Value {
  const wanted = slot.type;
  const isMisplaced = slot.isElement || (wanted !== undefined && wanted !== unknownType && !isListType(wanted));
  if (slot.isElement) evaluation.report('nested-list', list, 'Lists do not nest.');
  else if (isMisplaced) reportWrongType(evaluation, list, 'a list', slot);

  let elementSlot: Slot = {
    ...slot,
    type: isMisplaced ? unknownType : wanted && elementTypeOf(wanted),
    isElement: true,
  };
  const elements = list.elements.map((element) => {
    const value = evaluateValue(evaluation, element, elementSlot);
    // Without a declared type, the first element sets the element type.
    if (elementSlot.type === undefined) elementSlot = { ...elementSlot, type: value.type };
    return value;
  });
  const { type = unknownType } = elementSlot;
  const listType = type === unknownType ? type : `${type}[]`;
  return { kind: 'list', type: listType, source: evaluation.visit.source, span: list, elements };
}

function evaluateAtom(evaluation: Evaluation, token: Token<AtomKind>, slot: Slot): Value {
  const { scope } = evaluation;
  if (token.kind !== 'word') {
    evaluation.record({ role: 'literal', token, scope, slot });
    return evaluateLiteral(evaluation, token, slot);
  }
  const binding = evaluation.lookUp(token.text);
  evaluation.record({ role: 'reference', token, scope, slot, binding });
  if (binding === undefined) {
    reportUnknownVariable(evaluation, token, slot);
    return evaluation.unknownValue(token);
  }
  if (evaluation.registry.concreteType(token.text) !== undefined) {
    const message = `As a value, ${quote(token.text)} starts a spec, so the variable of this name cannot be read. Rename the variable.`;
    evaluation.report('reserved-name', token, message);
    return evaluation.unknownValue(token);
  }
  // Only the first use past the limit is reported.
  if (evaluation.expansionBudget.isExhausted) return evaluation.unknownValue(token);
  const limitError = evaluation.expansionBudget.use(binding.value);
  if (limitError !== undefined) {
    evaluation.report('too-large', token, limitError);
    return evaluation.unknownValue(token);
  }
  // The declared type applies even if the value had an error.
  return binding.type === binding.value.type ? binding.value : { ...binding.value, type: binding.type };
}

function reportUnknownVariable(evaluation: Evaluation, token: Token, slot: Slot): void {
  const { registry, scope } = evaluation;
  const { text } = token;
  const inOtherQuotes = /^['‘“„«](.*)['’”“»]$/.exec(text)?.[1];
  if (parseIntendedNumber(text) !== undefined) {
    const message = `A number starts with a digit or "-", so ${quote(text)} is taken for a name.`;
    evaluation.report('bad-number', token, message, ...suggestNumberFixes(token, slot.type));
  } else if (registry.concreteType(text) ?? (wantsProvider(slot) && registry.provider(text))) {
    const message = `${text} is a type. To construct one, write ${text}(...).`;
    evaluation.report('unknown-variable', token, message, insertAt(token.end, '()', 'Add "()"'));
  } else if (inOtherQuotes !== undefined) {
    const fix = replaceWith(token, formatPrimitive(inOtherQuotes, 'string'));
    evaluation.report('unknown-variable', token, 'A string must be in straight double quotes.', fix);
  } else if (!evaluation.mayLackVariables) {
    const candidates = (): string[] => [
      ...variablesIn(scope).flatMap(({ name, type }) => (isAssignable(type, slot.type) ? name : [])),
      ...(isAssignable('bool', slot.type) ? ['true', 'false'] : []),
      ...(registry.abstractType(slot.type ?? '') ? ['nullptr'] : []),
    ];
    const asString = slot.type === 'string' ? [replaceWith(token, formatPrimitive(text, 'string'))] : [];
    evaluation.reportUnknown('unknown-variable', token, `Unknown variable ${quote(text)}.`, candidates, ...asString);
  }
}
