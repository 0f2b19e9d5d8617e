import { expect, test } from 'vitest';
import { findFolderCycles } from '../../scripts/folder-cycles.mjs';

const cyclesOf = (imports) =>
  findFolderCycles(imports.map((step) => step.split(' -> '))).map((cycle) => cycle.map((step) => step.join(' -> ')));

test.each([
  ['two folders, through different files', ['a/x -> b/x', 'b/y -> a/y']],
  ['three folders', ['a/x -> b/x', 'b/y -> c/y', 'c/z -> a/z']],
  ['two folders, through different subfolders', ['src/a/one/x -> src/b/one/x', 'src/b/two/x -> src/a/two/x']],
  ['a folder and its subfolder', ['a/x -> a/sub/x', 'a/sub/y -> a/y']],
])('a cycle is found between %s', (_, imports) => {
  expect(cyclesOf(imports)).toEqual([imports]);
});

test('imports that go one way, or stay in one folder, form no cycle', () => {
  expect(
    cyclesOf(['a/x -> b/x', 'a/x -> c/x', 'b/x -> c/sub/x', 'c/sub/x -> c/x', 'c/x -> c/y', 'c/y -> c/x']),
  ).toEqual([]);
});
