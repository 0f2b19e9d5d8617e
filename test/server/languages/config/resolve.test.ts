import { expect, test } from 'vitest';
import { resolveConfig } from '../../../../server/src/languages/config/resolve';
import { at, check, corpora, listFiles, lists, modelOf } from './fixture';

const resolve = (text: string, files?: string[]) => resolveConfig(modelOf(text, files), 'es');

test.each([
  ['USELOG = False', { useLog: false }],
  ['writedata=YES # for VW', { writeData: true }],
  ['useprefix="no"', { useprefix: false }],
  ['trainAmount=0,25', { trainAmount: 0.25 }],
  ['trainAmount=5e-1', { trainAmount: 0.5 }],
  ['seed=0', { seed: 0 }],
  ['underlangdir=', { underlangdir: '' }],
  ['underlangdir=l2=0.1\\$lang$', { underlangdir: 'l2=0.1/es' }],
])('%s', (line, expected) => {
  expect(check(corpora + line)).toEqual([]);
  expect(resolve(corpora + line)).toMatchObject(expected);
});

test.each(['\r\n', '\r'])('a byte order mark and %j line ends change nothing', (lineEnd) => {
  expect(resolve(`\ufeff${corpora.replaceAll('\n', lineEnd)}`)).toEqual(resolve(corpora));
});

test.each([
  ['dict.tsv', ['dict.tsv', '/cwd/dict.tsv'], 'dict.tsv'],
  ['dict.tsv', ['/cwd/dict.tsv'], '/cwd/dict.tsv'],
  ['~/dict.$LANG$', ['/home/dict.es'], '/home/dict.es'],
  ['my data\\100%\\dict.tsv', ['my data/100%/dict.tsv'], 'my data/100%/dict.tsv'],
  ["'a #1 b=c'", ['a #1 b=c'], 'a #1 b=c'],
])('dictfile=%s among %j is %s', (value, files, expected) => {
  expect(resolve(`dictfile=${value}`, files).dictfile).toBe(at(expected));
});

test('lists are found from the working directory too', () => {
  const files = ['rerank.config', ...listFiles('es').map((file) => `/cwd/${file}`)];
  expect(check(lists, files)).toEqual([]);
  expect(resolve(lists, files)).toMatchObject({ inputDataDirectory: at('/cwd'), wikidir: at('/cwd/es/wiki') });
});

test('corpora and lists have defaults of their own', () => {
  expect(resolve(corpora)).toMatchObject({ useprefix: true, useLog: true, writeData: false, minfreq: 3 });
  expect(resolve(lists)).toMatchObject({ useprefix: false, useLog: false, writeData: true });
});

test('training never sees a key that has no effect', () => {
  expect(resolve(`${corpora}wikidir=wiki\nbyfreq=true`)).toMatchObject({ wikidir: undefined, byfreq: false });
});
