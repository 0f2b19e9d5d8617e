import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { runOptionEntries } from '../../../../server/src/core/nbest/run/run-options';

test("the manual's table of options is as they are declared", () => {
  const page = fs.readFileSync(path.resolve(import.meta.dirname, '../../../../docs/reranking.md'), 'utf8');
  const rows = page.split('\n').map((line) =>
    line
      .split('|')
      .slice(1, -1)
      .map((cell) => cell.trim()),
  );
  const declared = runOptionEntries.map(([name, option]) => [
    `\`${option.type.name} ${name}\``,
    `\`${option.flags.replace(/ <.*/, '')}\``,
    String(option.default ?? ''),
    option.description,
  ]);
  expect(rows.filter((cells) => cells.length === 4).slice(2)).toEqual(declared);
});
