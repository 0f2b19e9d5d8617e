import { expect, test } from 'vitest';
import { checkConfig } from '../../../../server/src/languages/config/check';
import { completeConfig } from '../../../../server/src/languages/config/complete';
import { hoverConfig } from '../../../../server/src/languages/config/hover';
import { resolveConfig } from '../../../../server/src/languages/config/resolve';
import { check, messages, modelOf } from './fixture';

const plain = 'dictionary=dict.tsv\nText=src.txt\ntranslation=en.txt\n';

test('plain keys give the same values as the original ones', () => {
  const original = 'dictfile=dict.tsv\nparallelsrc=src.txt\nparalleltrg=en.txt\n';
  expect(check(plain)).toEqual([]);
  expect(resolveConfig(modelOf(plain), 'es')).toEqual(resolveConfig(modelOf(original), 'es'));
});

test('messages use the names that the config uses', () => {
  expect(messages('translation=en.txt')).toEqual(['"translation" needs "text", which is not set.']);
  expect(messages(`${plain}dictfile=dict.tsv`)[0]).toContain('on line 1, as "dictionary"');
  expect(messages('txet=src.txt')).toEqual(['Unknown key "txet". Did you mean "text"?']);
});

test('completion offers both names until one is set, and hover gives the other', () => {
  const labels = completeConfig(modelOf('dictionary=a\n'), 13).map(({ label }) => label);
  expect(labels.filter((label) => /^(dict|text$|parallelsrc)/.test(label))).toEqual(['text', 'parallelsrc']);
  expect(JSON.stringify(hoverConfig(modelOf(plain), 2))).toContain('**dictionary** (also `dictfile`)');
});

test('a language must be a plain name', () => {
  expect(check(`${plain}language=../es`)).toEqual(['error bad-value: ../es']);
});

test.each(['${LANG}', '$LANG', '%lang%', '{LANG}'])('%s is fixed to $LANG$', (variable) => {
  const [{ fixes }] = checkConfig(modelOf(`text=${variable}/a.txt`));
  expect(fixes?.[0].edits[0].newText).toBe('$LANG$/a.txt');
});

test('a list of paths is explained', () => {
  expect(messages('text=[src.txt, en.txt]')).toEqual([expect.stringContaining('one path, not a list')]);
});
