import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { checkTextIsServed } from '../../../../server/src/fronts/http/served-texts';
import { scratchFolder } from '../../../support/scratch';

test('a text is served only if every file that is read for it is in an allowed folder', async () => {
  const names = [
    'texts/a.txt',
    'texts/plain/deep/a.txt',
    'texts/linked/deep/a.txt',
    'texts/bible/a.txt',
    'texts/loop/a.txt',
  ];
  const folder = scratchFolder(Object.fromEntries([...names, 'texts-not/b.txt'].map((name) => [name, 'text'])));
  const at = (name: string) => `${folder}${path.sep}${name}`;
  const links = {
    'texts/inside.txt': 'texts/a.txt',
    'texts/outside.txt': 'texts-not/b.txt',
    'texts/linked/deep/b.txt': 'texts-not/b.txt',
    'texts/bible/vref.txt': 'texts-not/b.txt',
    'texts/loop/again': 'texts/loop',
  };
  for (const [name, target] of Object.entries(links)) fs.symlinkSync(at(target), at(name));

  for (const name of ['a.txt', 'inside.txt', 'plain'])
    await expect(checkTextIsServed(at(`texts/${name}`), [at('texts')]), name).resolves.toBeUndefined();
  for (const name of ['outside.txt', 'linked', 'bible/a.txt', 'loop', '../texts-not/b.txt', 'missing.txt'])
    await expect(checkTextIsServed(at(`texts/${name}`), [at('texts')]), name).rejects.toThrow('outside the folders');
  await expect(checkTextIsServed(at('texts/a.txt'), [])).rejects.toThrow('start rerank serve with --examples');
});
