// Fails if folders of the source import each other in a cycle. ESLint finds only the cycles between files.
import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import ts from 'typescript';
import { findFolderCycles } from './folder-cycles.mjs';

process.chdir(path.resolve(import.meta.dirname, '..'));

const sources = ['client', 'server/src']
  .flatMap((root) => readdirSync(root, { recursive: true }).map((name) => `${root}/${name.replaceAll(path.sep, '/')}`))
  .filter((file) => /\.tsx?$/.test(file));
const imports = sources.flatMap((file) =>
  ts
    .preProcessFile(readFileSync(file, 'utf8'))
    .importedFiles.filter(({ fileName }) => fileName.startsWith('.'))
    .map(({ fileName }) => [file, path.posix.join(path.posix.dirname(file), fileName)]),
);

for (const cycle of findFolderCycles(imports)) {
  console.error(['These imports form a cycle of folders:', ...cycle.map((step) => step.join(' -> '))].join('\n  '));
  process.exitCode = 1;
}
