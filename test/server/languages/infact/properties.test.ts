import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parse } from '../../../../server/src/languages/infact/syntax/parse';
import { childrenOf } from '../../../../server/src/languages/infact/syntax/tree';
import { applyEdits } from '../../../support/memory-files';
import { findings, format, open } from './fixture';

const seeded = { seed: 20_14, numRuns: 1000 };

const name = fc.constantFrom('a', 'name', 'plants', 'Rose', 'Border', 'bed', 'a_rather_long_name_for_a_variable');
const atom = fc.oneof(name, fc.constantFrom('1', '-2.5', '1e-5', 'true', 'nullptr', '""', '"a // b"', '"😀\n\\""'));
const separated = (items: fc.Arbitrary<string[]>) =>
  fc
    .tuple(fc.array(items, { maxLength: 4 }), fc.boolean())
    .map(([each, hasLastComma]) => each.flatMap((item) => [...item, ',']).slice(0, hasLastComma ? undefined : -1));

const { value } = fc.letrec<Record<string, string[]>>((tie) => ({
  value: fc.oneof(
    { maxDepth: 3 },
    atom.map((text) => [text]),
    tie('list'),
    tie('spec'),
  ),
  list: separated(tie('value')).map((items) => ['{', ...items, '}']),
  spec: fc.tuple(name, separated(tie('member'))).map(([type, members]) => [type, '(', ...members, ')']),
  member: fc
    .tuple(name, tie('value'), fc.boolean())
    .map(([key, given, hasEquals]) => (hasEquals ? [key, '=', ...given] : [key, '(', ...given, ')'])),
}));
const statement = fc.oneof(
  fc.constant(['import', '"lib.infact"', ';']),
  fc.tuple(fc.subarray(['int[]']), name, value).map(([type, key, given]) => [...type, key, '=', ...given, ';']),
);
const programTokens = fc.array(statement, { maxLength: 4 }).map((statements) => statements.flat());

const gap = fc.oneof(
  { weight: 12, arbitrary: fc.constant(' ') },
  fc.constantFrom('\t', '\n', '\r\n', '\n\n\n', ' // why "\n', '\n// ;\n\n'),
);
const spaced = (tokens: fc.Arbitrary<string[]>) =>
  fc
    .tuple(tokens, fc.infiniteStream(gap))
    .map(([texts, gaps]) => texts.map((text) => gaps.next().value + text).join('') + gaps.next().value);

const program = spaced(programTokens);
const piece = fc.oneof(
  atom,
  fc.constantFrom(...'(){},=;/"\\# \n', '/*', '*/', '[]', 'import'),
  fc.string({ unit: 'binary', maxLength: 2 }),
);
const damaged = fc
  .tuple(program, fc.nat(), fc.nat(6), piece)
  .map(
    ([text, at, length, insert]) =>
      text.slice(0, at % (text.length + 1)) + insert + text.slice((at % (text.length + 1)) + length),
  );
const anyText = fc.oneof(
  damaged,
  fc.array(piece, { maxLength: 40, size: 'max' }).map((pieces) => pieces.join('')),
);

test('whatever the grammar allows parses without an error', () => {
  fc.assert(
    fc.property(program, (text) => void expect(parse(text).findings).toEqual([])),
    seeded,
  );
});

test('the parser never throws or loses a character, and each node is inside its parent', () => {
  const property = fc.property(anyText, (text) => {
    const { tokens, statements } = parse(text);
    const gaps = tokens.map(({ start }, index) => text.slice(tokens[index - 1]?.end ?? 0, start));
    expect(gaps.join('')).toMatch(/^[ \t-\r]*$/);
    expect(tokens.map((token, index) => gaps[index] + token.text).join('')).toBe(text);
    const isNested = (node) =>
      childrenOf(node).every((child) => node.start <= child.start && child.end <= node.end && isNested(child));
    expect(statements.every(isNested)).toBe(true);
  });
  fc.assert(property, { ...seeded, numRuns: 3000 });
});

test('no request throws, wherever the cursor is', () => {
  const property = fc.property(anyText, fc.nat(), (text, at) => {
    const { service, source, text: opened } = open(text, { 'lib.infact': 'a = name;' });
    const offset = at % (opened.length + 1);
    for (const request of ['complete', 'hover', 'signatureHelp', 'definition', 'references', 'enclosingSpans']) {
      service[request](source, offset);
    }
    for (const request of ['links', 'outline', 'folding', 'highlights']) service[request](source);
    service.rename(source, offset, 'z');
    for (const {
      source: { document },
      finding: { span },
    } of service.check(source)) {
      expect(span.start <= span.end && span.end <= document.getText().length).toBe(true);
    }
  });
  fc.assert(property, seeded);
});

test('formatting is idempotent, and keeps every token and comment, and so the meaning', () => {
  const meaningOf = (text: string) => ({
    tokens: parse(text).tokens.map((token) => token.text),
    messages: findings(text).map(({ message }) => message),
  });
  const property = fc.property(fc.oneof(program, damaged), (text) => {
    const formatted = format(text);
    expect(meaningOf(formatted)).toEqual(meaningOf(text));
    expect(format(formatted)).toBe(formatted);
  });
  fc.assert(property, { ...seeded, numRuns: 2000 });
});

test('a fix for a semantic error never breaks the syntax', () => {
  const property = fc.property(program, (text) => {
    for (const { edits } of findings(text).flatMap(({ fixes }) => fixes)) {
      expect(parse(applyEdits(text, edits)).findings).toEqual([]);
    }
  });
  fc.assert(property, { ...seeded, numRuns: 300 });
});
