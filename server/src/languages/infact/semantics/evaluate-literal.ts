import { formatPrimitive } from '../../../factory/format-primitive';
import { isListType, isPrimitiveType } from '../../../factory/type-names';
import type { Value } from '../../../factory/value';
import { replaceWith } from '../../edits';
import type { Fix } from '../../language-service';
import { quote } from '../findings';
import { parseIntendedNumber, readNumber, readString } from '../syntax/literals';
import type { Token } from '../syntax/tokenize';
import type { Evaluation } from './evaluation';
import { unknownType, type Slot } from './program';

/** Reads a literal as C++ does, and warns if the result differs from what the text suggests. */
export function evaluateLiteral(evaluation: Evaluation, token: Token, slot: Slot): Value {
  const { source } = evaluation.visit;
  switch (token.kind) {
    case 'bool':
      return { kind: 'primitive', type: 'bool', source, span: token, value: token.text === 'true' };
    case 'number':
      return evaluateNumber(evaluation, token, slot);
    case 'string':
      return { kind: 'primitive', type: 'string', source, span: token, value: evaluateString(evaluation, token, slot) };
    case 'null':
      return { kind: 'null', type: typeOfNull(evaluation, token, slot), source, span: token };
    default:
      return evaluation.unknownValue(token);
  }
}

/** Returns a fix that rewrites a number so that C++ reads the intended value, as `wantedType` if that is numeric. */
export function suggestNumberFixes(token: Token, wantedType: string | undefined): Fix[] {
  const meant = parseIntendedNumber(token.text);
  if (meant === undefined) return [];
  const fitsInt = meant === (meant | 0);
  if (wantedType === 'int') return fitsInt ? [replaceWith(token, String(meant))] : [];
  const looksLikeInt = fitsInt && /^[-+]?(0x.*|[^.e]*)$/i.test(token.text);
  if (wantedType !== 'double' && looksLikeInt) return [replaceWith(token, String(meant))];
  const hasExponent = /^-?\d+e[-+]?\d+$/i.test(token.text);
  return [replaceWith(token, hasExponent ? token.text.replace(/e/i, '.0$&') : formatPrimitive(meant, 'double'))];
}

export function checkEscapes(evaluation: Evaluation, token: Token): void {
  if (!token.text.includes('\\')) return;
  for (const { 0: escape, 1: kept, index } of token.text.matchAll(/\\([^])/gu)) {
    if (kept === '"' || kept === '\\') continue;
    const start = token.start + index;
    const backslash = { start, end: start + 1 };
    evaluation.report(
      'useless-escape',
      { start, end: start + escape.length },
      `A backslash only keeps the next character, so this is read as ${quote(kept)}.`,
      replaceWith(backslash, '\\\\', 'Keep the backslash'),
      replaceWith(backslash, '', 'Remove the backslash'),
    );
  }
}

function evaluateNumber(evaluation: Evaluation, token: Token, slot: Slot): Value {
  const { type, value, isExact } = readNumber(token.text);
  // If the type is also wrong, the type error is enough.
  if (!isExact && (slot.type === undefined || slot.type === unknownType || slot.type === type)) {
    const verb = /^-?\d+$/.test(token.text) ? 'overflows, and reads' : 'reads';
    const message = `C++ ${verb} ${quote(token.text)} as the ${type} ${formatPrimitive(value, type)}.`;
    evaluation.report('misread-number', token, message, ...suggestNumberFixes(token, slot.type));
  }
  return { kind: 'primitive', type, source: evaluation.visit.source, span: token, value };
}

function evaluateString(evaluation: Evaluation, token: Token, slot: Slot): string {
  const value = readString(token);
  checkEscapes(evaluation, token);
  if (slot.isElement && value === '}') {
    evaluation.report('misread-string', token, 'C++ reads this string as the end of the list. Here it stays a string.');
  } else if (evaluation.lookUp(value) !== undefined) {
    const message = `C++ reads this string as the variable ${quote(value)}. Here it stays a string.`;
    evaluation.report('misread-string', token, message);
  }
  return value;
}

function typeOfNull(evaluation: Evaluation, token: Token, { type = unknownType }: Slot): string {
  if (isPrimitiveType(type) || isListType(type)) return 'nullptr';
  if (token.text === 'NULL') {
    evaluation.report('null-spelling', token, 'C++ rejects NULL here. Write nullptr.', replaceWith(token, 'nullptr'));
  }
  return type;
}
