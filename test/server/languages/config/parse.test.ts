import fc from 'fast-check';
import { expect, test } from 'vitest';
import { checkConfig } from '../../../../server/src/languages/config/check';
import { completeConfig } from '../../../../server/src/languages/config/complete';
import { hoverConfig } from '../../../../server/src/languages/config/hover';
import { parseConfig } from '../../../../server/src/languages/config/parse';
import { modelOf } from './fixture';

const pieces = [
  ...'= \t#"\',;\n\r/\\~\0\ufeff\u00a0a😀',
  '\r\n',
  '..',
  '$LANG$',
  'dictfile=',
  'wikidir',
  'seed',
  'useLog',
];
const anyText = fc.oneof(
  fc.string({ unit: fc.constantFrom(...pieces), maxLength: 30, size: 'max' }),
  fc.string({ unit: 'binary' }),
);

test.each([
  ['a=b', [['a', 'b']]],
  ['\ufeff  a \t=\u00a0b c  ', [['a', 'b c']]],
  ['a=b # c=d', [['a', 'b']]],
  ['a=b#c', [['a', 'b#c']]],
  ['a= # c', [['a', '']]],
  ['a="b # c=d" # e', [['a', '"b # c=d"']]],
  ["a=it's", [['a', "it's"]]],
  ['a=lang=es/b', [['a', 'lang=es/b']]],
  ['  # a=b', []],
])('%j is read as %j', (text, settings) => {
  expect(parseConfig(text)[0].settings.map(({ key, value }) => [key.text, value.text])).toEqual(settings);
});

test.each(['a=1 b=2', 'a=1,b=2', 'a=1; b = 2', 'a="1"\tb=2', 'a= b=2'])('%j holds two settings', (text) => {
  expect(parseConfig(text)[0].settings.map(({ key }) => key.text)).toEqual(['a', 'b']);
});

test('parsing keeps every character, and splits lines as an editor does', () => {
  fc.assert(
    fc.property(anyText, (text) => {
      const lines = parseConfig(text);
      const tokens = lines.flatMap((line) => line.tokens);
      expect(tokens.map((token) => token.text).join('')).toBe(text);
      expect(tokens.map(({ start, end }) => text.slice(start, end))).toEqual(tokens.map((token) => token.text));
      expect(lines).toHaveLength(text.split(/\r\n|\r|\n/).length);
    }),
    { seed: 1, numRuns: 3000 },
  );
});

test('checking, hover and completion never throw, and spans stay inside the text', () => {
  fc.assert(
    fc.property(anyText, fc.nat(), (text, position) => {
      const model = modelOf(text);
      const offset = position % (text.length + 1);
      for (const { span } of checkConfig(model)) expect(span.start <= span.end && span.end <= text.length).toBe(true);
      expect(() => [hoverConfig(model, offset), completeConfig(model, offset)]).not.toThrow();
    }),
    { seed: 1, numRuns: 1000 },
  );
});
