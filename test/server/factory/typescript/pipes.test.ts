import path from 'node:path';
import { expect, test } from 'vitest';
import { refusal } from '../../../support/input-files';
import { checkProblems, project, thing, valueOf } from './fixture';

const use = (pipes: string, type: string) => `${thing}
  /** @pipe */ export const mark = (text: string, sign = '!') => text + sign;
  /** @pipe */ export const isEven = (value: number) => value % 2 === 0;
  /** @pipe */ export function even(value: number) { if (value % 2) throw new Error(value + ' is odd'); }
  /** @factory Thing */ export const Use = (/** @pipes ${pipes} */ x: ${type}) => ({ value: x });`;

test.each([
  ['trim, lowercase', 'string', '" Ab "', 'ab'],
  ['lowercase', `'up' | 'down'`, '"UP"', 'up'],
  ['lowercase', 'string[]', '{"A", "B"}', ['a', 'b']],
  ['range(-1, 1)', 'number', '-1.0', -1],
  ['mark("), "), mark', 'string', '"a"', 'a), !'],
  ['even', 'int', '0', 0],
])('%s turns the %s %s into %j', async (pipes, type, given, expected) => {
  expect(await valueOf(use(pipes, type), `Use(x(${given}))`)).toEqual(expected);
});

test('an existing path becomes absolute', async () => {
  const { run, folder } = await project(use('trim existingPath', 'string'), 'Use(x(" a.infact"))');
  expect(await run()).toBe(path.join(folder, 'a.infact'));
});

test("the file's pipes come first, then the type's, then the member's, each where it fits", async () => {
  const code = `/** @file @pipes mark("f") */
    ${use('mark("m")', 'string, n: int').replace('@factory Thing', '@factory Thing @pipes mark("t"), even')}`;
  expect(await valueOf(code, 'Use(x("-"), n(2))')).toBe('-ftm');
  expect((await refusal(valueOf(code, 'Use(x("-"), n(3))'))).message).toContain('3 is odd');
});

test.each([
  ['range(0, 1)', 'number', '1.5'],
  ['trim, nonEmpty', 'string', '" "'],
  ['existingPath', 'string', '"nowhere"'],
  ['lowercase', `'up' | 'down'`, '"LEFT"'],
])('the checker runs %s', async (pipes, type, given) => {
  const problem = await refusal(project(use(pipes, type), `Use(x(${given}))`));
  expect(problem).toMatchObject({ code: 'bad-value', line: 1, column: 15 });
});

test("the user's pipes, and those after them, wait for training", async () => {
  const { run } = await project(use('even, range(0, 1)', 'int'), 'Use(x(4))');
  expect(await refusal(run())).toMatchObject({ column: 15, message: '"x" must be from 0 to 1, not 4.' });
});

test.each([
  ['lowercas', 'string', 'bad-tag'],
  ['range(1)', 'number', 'bad-tag'],
  ['range(2, 1)', 'number', 'bad-tag'],
  ['isEven', 'number', 'bad-tag'],
  ['range(0, ', 'number', 'bad-tag'],
  ['even(2)', 'number', 'bad-tag'],
  ['lowercase', 'number', 'bad-parameter'],
  ['trim', 'Logger', 'bad-parameter'],
])('@pipes %s on a %s is %s', (pipes, type, code) => checkProblems(use(pipes, type), [code, `@pipes ${pipes}`.trim()]));
