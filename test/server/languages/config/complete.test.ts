import { expect, test } from 'vitest';
import { TextDocument } from 'vscode-languageserver-textdocument';
import type { TextEdit } from 'vscode-languageserver-types';
import { completeConfig } from '../../../../server/src/languages/config/complete';
import { listFiles, lists, modelOf } from './fixture';

const files = [...listFiles('es'), ...listFiles('fr'), 'fr/crawls/a', 'my data/notes', '.git/HEAD', '/home/mine.tsv'];

/** Returns the text after accepting each item offered at `|`, keyed by label. */
function complete(marked: string): Record<string, string> {
  const model = modelOf(marked.replace('|', ''), files);
  const apply = (edit: TextEdit) => TextDocument.applyEdits(model.source.document, [edit]);
  const items = completeConfig(model, marked.indexOf('|'));
  return Object.fromEntries(items.map(({ label, textEdit }) => [label, apply(textEdit as TextEdit)]));
}

test.each([
  ['|', 'dictfile', 'dictfile='],
  ['seed=1\r\ndic|\r\n', 'dictfile', 'seed=1\r\ndictfile=\r\n'],
  ['use|Lg = true', 'useLog', 'useLog = true'],
  ['useLog=|', 'true', 'useLog=true'],
  ['useLog = t|ru # why', 'false', 'useLog = false # why'],
  ['useLog=| # why', 'true', 'useLog=true # why'],
  ['minfreq=|', '3', 'minfreq=3'],
  ['dictfile=my|', 'my data/', 'dictfile=my data/'],
  ['dictfile="my data\\n|o"', 'notes', 'dictfile="my data\\notes"'],
  ['dictfile=m|y/notes', 'my data/', 'dictfile=my data/notes'],
  ['dictfile=|', '$LANG$/', 'dictfile=$LANG$/'],
  ['dictfile=~/|', 'mine.tsv', 'dictfile=~/mine.tsv'],
  ['dictfile=$LANG$/|', 'crawls/', 'dictfile=$LANG$/crawls/'],
  ['frwikiwords=wiki/s|', 'srcinduct.list', 'frwikiwords=wiki/srcinduct.list'],
  ['wikidir=wiki\ndictfile=|', 'dict.$LANG$', 'wikidir=wiki\ndictfile=dict.$LANG$'],
])('%j offers %s', (marked, label, expected) => {
  expect(complete(marked)[label]).toBe(expected);
});

test('a key that is set is not offered again', () => {
  expect(complete('SEED=1\n|')).not.toHaveProperty('seed');
});

test('a list folder key completes to the folders of every language, and not to files', () => {
  expect(Object.keys(complete(`${lists}crawlsdir=|`))).toEqual(['wiki/', 'crawls/']);
  expect(complete(`${lists}crawlsdir=wiki/|`)).toEqual({});
});

test('hidden entries are offered only after a dot is typed', () => {
  expect(Object.keys(complete('dictfile=|'))).not.toContain('.git/');
  expect(Object.keys(complete('dictfile=.|'))).toContain('.git/');
});

test.each(['# dic|', 'useLog=true # |', 'colour=|', 'dictfile="a"|'])('%j offers nothing', (marked) => {
  expect(complete(marked)).toEqual({});
});
