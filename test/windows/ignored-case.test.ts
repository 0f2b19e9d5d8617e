import path from 'node:path';
import { expect, test } from 'vitest';
import { isSameFile, isStoredIn } from '../../server/src/base/files/file-identity';
import { refusal } from '../support/input-files';
import { rerank } from '../support/run-cli';
import { contentsOf, scratchFolder } from '../support/scratch';
import { corporaConfig, toyLanguage } from '../support/toy-language';
import { train } from '../support/training';

const { files } = toyLanguage({ words: 12, documents: 12 });

test.each([
  ['the dictionary', corporaConfig.replace('dict.tsv', 'out/xx/Lexicon.tsv'), 'overwrites-input'],
  ['the dictionary, in another case', corporaConfig.replace('dict.tsv', 'OUT/XX/LEXICON.TSV'), 'overwrites-input'],
  ['not an input', corporaConfig, 'cannot-write'],
])('Lexicon.tsv in the run folder is kept when it is %s', async (_, config, code) => {
  const folder = scratchFolder({ ...files, 'out/xx/Lexicon.tsv': files['dict.tsv'] });
  expect((await refusal(train(folder, config))).code).toBe(code);
  expect(contentsOf(path.join(folder, 'out/xx'))).toEqual({ 'Lexicon.tsv': files['dict.tsv'] });
});

test('case does not tell files apart, whether they exist or not', () => {
  const at = (name: string) => path.join(folder, name);
  const folder = scratchFolder({ 'Texts/a.txt': '' });
  expect(isSameFile(at('Texts/a.txt'), at('TEXTS/A.TXT'))).toBe(true);
  expect(isSameFile(at('Texts/new.txt'), at('TEXTS/NEW.TXT'))).toBe(true);
  expect(isStoredIn(at('TEXTS/A.TXT'), at('texts'))).toBe(true);
});

test.each(['count src.jsonl -o SRC.jsonl', 'count src.jsonl --dictionary dict.tsv -o Dict.tsv', 'sample .'])(
  '%s overwrites nothing',
  async (command) => {
    const before = { ...files, 'readme.MD': 'mine' };
    const cwd = scratchFolder(before);
    const { code, stderr } = await rerank(command.split(' '), { cwd });
    expect([code, stderr]).toEqual([1, expect.stringMatching(/would overwrite|already holds/)]);
    expect(contentsOf(cwd)).toEqual(before);
  },
);
