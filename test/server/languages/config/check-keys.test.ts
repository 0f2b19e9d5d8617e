import { describe, expect, test } from 'vitest';
import { check, corpora, listFiles, lists, messages } from './fixture';

describe('one mistake gives one diagnostic', () => {
  test.each([
    ['minfrq=5', 'error unknown-key: minfrq'],
    ['__proto__=1', 'error unknown-key: __proto__'],
    ['constructor=1', 'error unknown-key: constructor'],
    ['useLog', 'error not-a-setting: useLog'],
    ['seed: 3 # why', 'error not-a-setting: seed: 3'],
    ['=3', 'error not-a-setting: =3'],
    ['useLog=maybe', 'error bad-value: maybe'],
    ['useLog=true=false', 'error bad-value: true=false'],
    ['useLog=', 'error bad-value: useLog='],
    ['minfreq=0', 'error bad-value: 0'],
    ['minfreq=1,000', 'error bad-value: 1,000'],
    ['seed=4294967296', 'error bad-value: 4294967296'],
    ['trainAmount=0', 'error bad-value: 0'],
    ['trainAmount=1.5', 'error bad-value: 1.5'],
    ['trainAmount=0x1', 'error bad-value: 0x1'],
    ['underlangdir="a', 'error bad-value: "a'],
    ['underlangdir=../x', 'error bad-value: ../x'],
    ['underlangdir=a\\..\\..\\x', 'error bad-value: a\\..\\..\\x'],
    ['underlangdir=/x', 'error bad-value: /x'],
    ['underlangdir=C:\\x', 'error bad-value: C:\\x'],
    ['DICTFILE=dict.tsv', 'warning duplicate-key: DICTFILE'],
    ['underlangdir=a seed=2 useLog=true', 'error several-settings: seed=2 useLog=true'],
    ['crawlssrc=src.txt', 'error needs-key: crawlssrc'],
    ['crawlstrg=en.txt', 'error needs-key: crawlstrg'],
  ])('%s', (line, expected) => {
    expect(check(corpora + line)).toEqual([expected]);
  });

  test('a misspelt key is not also reported as missing', () => {
    expect(check(corpora.replace('dictfile', 'dictfle'))).toEqual(['error unknown-key: dictfle']);
    expect(check(corpora.replace('wikitrg', 'wikitarg'))).toEqual(['error unknown-key: wikitarg']);
    expect(check(lists.replace('wikidir', 'wikdir'), listFiles('es'))).toEqual(['error unknown-key: wikdir']);
  });

  test('a whole config pasted as one line is still understood', () => {
    expect(check(corpora.replaceAll('\n', ' '))).toEqual(['error several-settings: wikisrc=src.txt wikitrg=en.txt']);
  });

  test('a boolean with a bad value causes no needs-key or useless-key diagnostic', () => {
    expect(check(`${corpora}useprefix=ture\nuseprefixcands=true`)).toEqual(['error bad-value: ture']);
  });
});

test('an unknown key suggests the closest key, if there is one', () => {
  expect(messages(`${corpora}use_log=true\ncolour=red`)).toEqual([
    'Unknown key "use_log". Did you mean "useLog"?',
    'Unknown key "colour".',
  ]);
});

test('an empty config lacks a dictionary and an input', () => {
  expect(check('')).toEqual(['error missing-key: ', 'error missing-key: ']);
});

describe("Babel's lists", () => {
  const files = listFiles('es');

  test.each([
    ['', []],
    ['useprefix=true', ['error needs-key: useprefix']],
    ['usesuffix=true', ['error needs-key: usesuffix']],
    ['byfreq=true', ['error needs-key: byfreq']],
    ['wikipredir=nowhere', ['hint useless-key: wikipredir=nowhere']],
    ['wikisufdir=', ['hint useless-key: wikisufdir=']],
    ['frcrawlswords=nowhere', ['warning useless-key: frcrawlswords=nowhere']],
    ['minfreq=many', ['warning useless-key: minfreq=many']],
    ['useprefixcands=true', ['warning useless-key: useprefixcands=true']],
    ['useprefixcands=false', []],
    ['doClassification=false\nuseLog=true', ['hint useless-key: useLog=true']],
  ])('with %j', (line, expected) => {
    expect(check(lists + line, files)).toEqual(expected);
  });

  test.each([/frwikiwords.*/, /burstiness.*/])('wikidir needs %s', (line) => {
    expect(check(lists.replace(line, ''), files)).toEqual(['error needs-key: wikidir']);
  });

  test('a corpus key leaves the list keys without effect', () => {
    expect(check(`${corpora}wikidir=nowhere`)).toEqual(['warning useless-key: wikidir=nowhere']);
  });

  test('without readData, only the dictionary is needed or must exist', () => {
    expect(check('readData=false\ndictfile=dict.tsv\nuseprefix=true')).toEqual([]);
    expect(check(`${lists}readData=false`, ['dict.es']).filter((each) => !each.startsWith('hint'))).toEqual([]);
    expect(check('readData=false\ndictfile=gone')).toEqual(['error missing-path: gone']);
  });
});

describe('parallel text', () => {
  const parallel = 'parallelsrc=src.txt\nparalleltrg=en.txt\n';

  test.each([
    [parallel, []],
    ['parallelsrc=src.txt', []],
    [`${parallel}dictfile=dict.tsv`, []],
    [`${parallel}${corpora}minfreq=5`, []],
    ['paralleltrg=en.txt', ['error needs-key: paralleltrg']],
    [`${parallel}minfreq=5`, [expect.stringMatching(/^hint .*minfreq/)]],
    ['parallelsrc=gone.txt', ['error missing-path: gone.txt']],
  ])('%j', (text, expected) => {
    expect(check(text)).toEqual(expected);
  });
});
