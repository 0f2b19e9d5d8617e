import fc from 'fast-check';
import { expect, test } from 'vitest';
import { checkConfig } from '../../../../server/src/languages/config/check';
import { formatConfig } from '../../../../server/src/languages/config/format';
import { findConfigDefinition, findConfigLinks } from '../../../../server/src/languages/config/navigation';
import { parseConfig } from '../../../../server/src/languages/config/parse';
import { applyEdits } from '../../../support/memory-files';
import { at, corpora, modelOf } from './fixture';

const format = (text: string) => applyEdits(text, formatConfig(modelOf(text)));

test.each([
  [`${corpora}minfrq=2`, `${corpora}minfreq=2`],
  [`${corpora}seed: 2`, `${corpora}seed=2`],
  [`${corpora}useLog=ture`, `${corpora}useLog=true`],
  [
    `${corpora}useprefix=true useprefixcands=false, seed=2 # why`,
    `${corpora}useprefix=true\nuseprefixcands=false\nseed=2 # why`,
  ],
  ['readData=false', 'readData=false\ndictfile=\n'],
  ['wikisrc=src.txt # why\ndictfile=dict.tsv\n', 'wikisrc=src.txt # why\nwikitrg=\ndictfile=dict.tsv\n'],
])('%j is fixed as %j', (before, after) => {
  const [{ fixes }] = checkConfig(modelOf(before));
  expect(applyEdits(before, fixes[0].edits)).toBe(after);
});

test('formatting tidies spaces and blank lines, keeps CRLF, and leaves a broken file alone', () => {
  expect(format('\r\n  # why\r\nseed = 2   # two\r\n\r\n\r\nwikisrc= a  b \r\n\r\n')).toBe(
    '# why\r\nseed=2 # two\r\n\r\nwikisrc=a  b\r\n',
  );
  expect(format('seed = 2\nwhat')).toBe('seed = 2\nwhat');
});

test('formatting is idempotent, and keeps every key, value and comment', () => {
  const piece = fc.constantFrom(
    'seed=',
    'a = ',
    '\n',
    '\n',
    '\r\n',
    ' ',
    '\t',
    '#',
    ' # why',
    '"',
    'x',
    ',',
    '=',
    '\u00a0',
  );
  const wordsOf = (text: string) =>
    parseConfig(text).flatMap(({ tokens }) =>
      tokens.filter(({ kind }) => kind !== 'space' && kind !== 'newline').map(({ kind, text }) => [kind, text]),
    );
  const property = fc.property(fc.array(piece), (pieces) => {
    const formatted = format(pieces.join(''));
    expect(wordsOf(formatted)).toEqual(wordsOf(pieces.join('')));
    expect(format(formatted)).toBe(formatted);
  });
  fc.assert(property, { seed: 7, numRuns: 3000 });
});

test('a path for several languages has a definition for each, and no link', () => {
  const model = modelOf('wikisrc=$LANG$.txt\nwikitrg=en.txt', ['es.txt', 'fr.txt', 'en.txt']);
  expect(findConfigDefinition(model, 10).map(({ uri }) => uri.slice(-6))).toEqual(['es.txt', 'fr.txt']);
  expect(findConfigLinks(model)).toMatchObject([{ file: at('en.txt') }]);
});
