import { expect, test } from 'vitest';
import { checkProblems, read, thing, valueOf } from './fixture';

const use = `${thing}/** @provider */ export class Mine implements Concordance { find() { return 'mine'; } }
  /** @factory Thing */ export const Use = (concordance: Concordance) => ({ value: concordance.find() });`;
const own = 'interface Concordance { find(): string }';

test.each([
  ['in the file', { 'a.factory.ts': `${own}\n${use}` }],
  ['in a global block', { 'a.factory.ts': `declare global { ${own} }\n${use}` }],
  ['in a .d.ts', { 'a.factory.ts': `/// <reference path="own.d.ts" />\n${use}`, 'own.d.ts': own }],
])("a user's type that has a service's name keeps its meaning %s", async (_, files) => {
  expect(await valueOf(files, 'Use()')).toBe('mine');
});

test("a newer service is not injected into a user's type of a similar shape", async () => {
  const code = `${thing}interface Text { segments: readonly unknown[] }
    /** @factory Thing */ export const Use = (parallelText: Text = { segments: [1] }) => ({ value: parallelText });`;
  expect(await valueOf(code, 'Use()')).toEqual({ segments: [1] });
});

test("a user's AnyFeature and ColumnFeature are their own types", async () => {
  const code = `${thing}export interface ColumnFeature { score(word: string): number }
    interface AnyFeature { size: number }
    /** @factory ColumnFeature */ export const One = (): ColumnFeature => ({ score: () => 1 });
    /** @provider */ export const two: AnyFeature = { size: 2 };
    /** @factory Thing */ export const Use = (a: ColumnFeature, b: AnyFeature) => ({ value: [a.score(''), b.size] });`;
  expect(await valueOf(code, 'Use(a(One()))')).toEqual([1, 2]);
  expect(read(code).declarations.find(({ name }) => name === 'One')).toMatchObject({ abstractType: 'ColumnFeature' });
});

test('a tokenizer cannot have the parallel text, which it helps to make', () => {
  const code =
    '/** @factory Tokenizer */ export const T = (text: ParallelText): Tokenizer => ({ tokenize: () => [] });';
  checkProblems(code, ['wrong-context', 'text']);
});
