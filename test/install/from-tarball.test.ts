import fs from 'node:fs';
import { expect, test } from 'vitest';
import { packedTarball, projectWith } from './project';
import { worksAsInstalled } from './works-as-installed';

const project = projectWith(packedTarball);

worksAsInstalled(project);

test('the interpreter checks, evaluates and constructs', async () => {
  expect(await project.run('node', project.add('interpret.cjs'))).toEqual({ stdout: 'done\n', stderr: '' });
});

test('sample overwrites nothing, and writes nothing if it cannot write all', async () => {
  project.write({ 'taken/rerank.config': 'mine', 'shared/notes.txt': 'mine' });
  const refusal = { code: 1, stderr: expect.stringContaining('already holds rerank.config') };
  await expect(project.run('rerank', 'sample', 'taken')).rejects.toMatchObject(refusal);
  await expect(project.run('rerank', 'sample', 'taken/rerank.config')).rejects.toThrow('a file is in the way');
  expect(fs.readdirSync(project.path('taken'))).toEqual(['rerank.config']);
  expect(project.read('taken/rerank.config')).toBe('mine');

  await project.run('rerank', 'sample', 'shared');
  expect(fs.readdirSync(project.path('shared'))).toEqual(expect.arrayContaining(['notes.txt', 'rerank.config']));
});

test("Neovim works with the manual's set-up", async () => {
  await project.run('rerank', 'sample', 'edited');
  project.write({ 'init.lua': project.snippets('editor.md', 'lua')[0] });
  const folders = ['CONFIG', 'DATA', 'CACHE', 'STATE'].map((kind) => `XDG_${kind}_HOME=${project.path('neovim')}`);
  const neovim = [
    'nvim',
    '--headless',
    '-n',
    '-u',
    'init.lua',
    '-c',
    `luafile ${project.add('neovim.lua')}`,
    '-c',
    'cquit',
  ];
  expect((await project.run('env', ...folders, ...neovim)).stdout).toBe('done\n');
});
