import fs from 'node:fs';
import { expect, test } from 'vitest';
import { gitRepository, projectWith } from './project';
import { worksAsInstalled } from './works-as-installed';

const project = projectWith(gitRepository);

worksAsInstalled(project);

test('a global install from git gives a command that outlives the temporary clone', async () => {
  await project.run('npm', 'install', '--global', '--prefix', project.path('global'), gitRepository());
  expect(fs.lstatSync(project.path('global/lib/node_modules/rerank-lab')).isDirectory()).toBe(true);
  await project.run(project.path('global/bin/rerank'), 'sample', 'from-global');
  expect(fs.existsSync(project.path('from-global/rerank.config'))).toBe(true);
}, 600_000);
