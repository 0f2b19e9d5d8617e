import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { printSignature } from '../../../../server/src/factory/print';
import { evaluateSpec, problemsOf } from '../../../../server/src/project/spec-file';
import { refusal } from '../../../support/input-files';
import { scratchFolder } from '../../../support/scratch';
import { checkProblems, project, read, thing, valueOf } from './fixture';

const feature = (parameters: string) => `/** @factory Feature */
  export class F { constructor(${parameters}) {} score() { return 1; } }`;
const signatures = (text: string) =>
  read(text).declarations.flatMap((type) => (type.kind === 'concrete' ? printSignature(type) : []));

test.each([
  ['power = 1.0', '[double power = 1.0]'],
  ['size = -3', '[int size = -3]'],
  ['size: number = 3', '[double size = 3.0]'],
  ['rate = 1e-7', '[double rate = 1.0e-7]'],
  ['size: int', 'int size'],
  ['sizes = [1, 2]', '[int[] sizes = {1, 2}]'],
  ['weights: readonly number[]', 'double[] weights'],
  ['name?: string', '[string name]'],
  ['private exact = true', '[bool exact = true]'],
  [`end: 'start' | 'end' = 'end'`, '[string end = "end"]'],
  ['others: Feature[]', 'Feature[] others'],
  ['order: Comparator', 'Candidate::Comparator order'],
  ['counts: CorpusCounts, pattern = /a/', ''],
])('the parameter %s is the member %s', (parameter, member) => {
  expect(signatures(feature(parameter))).toEqual([`F(${member})`]);
});

test('comments become documentation, and names have locations', () => {
  const [type] = read(`/**
 * Counts letters.
 * @param size - How many.
 * @factory Feature
 */
export function Letters(size: int, /** Which end. */ end: 'start' | 'end'): Feature { return { score: () => size }; }`).declarations;
  expect(type).toMatchObject({
    description: 'Counts letters.',
    location: { line: 6, column: 17 },
    members: [
      { description: 'How many.', location: { line: 6, column: 25 } },
      { description: 'Which end.', choices: ['start', 'end'] },
    ],
  });
});

test('a class takes the constructor that it inherits', () => {
  const base = 'abstract class Base<T> { constructor(size: T) {} score() { return 1; } }';
  expect(signatures(`${base}\n/** @factory Feature */ export class F extends Base<string> {}`)).toEqual([
    'F(string size)',
  ]);
});

test('reading and checking run nothing', async () => {
  const folder = scratchFolder({ 'a.infact': 'features = {F()};' });
  const trace = path.join(folder, 'ran');
  const code = `import fs from 'node:fs'; fs.writeFileSync(${JSON.stringify(trace)}, '');\n${feature('')}`;
  fs.writeFileSync(path.join(folder, 'a.factory.ts'), code);
  expect(problemsOf(await evaluateSpec({ file: 'a.infact' }, { workingDirectory: folder }))).toEqual([]);
  expect(fs.existsSync(trace)).toBe(false);
});

test("functions, arrows and classes are all factories, of the user's own abstract type", async () => {
  const code = `${thing}
    /** @factory Thing */ export function Sum(terms: Thing[]) { return { value: terms.map((each) => each.value) }; }
    /** @factory Thing */ export const Slow = async (n: int) => ({ value: await Promise.resolve(n) });
    /** @factory Thing */ export default class Plain { value = this.text + '!'; constructor(private text = 'a') {} }`;
  expect(await valueOf(code, 'Sum(terms({Slow(n(2)), Plain(), Plain(text("b"))}))')).toEqual([2, 'a!', 'b!']);
});

test('a feature passed to another user-defined object is not adapted', async () => {
  const code = `${thing}${feature('')}
    /** @factory Thing */ export const Use = (feature: Feature) => ({ value: feature.score('a', 'b') });`;
  expect(await valueOf(code, 'Use(feature(F()))')).toBe(1);
  expect(await refusal(project(code, 'Use(feature(IdenticalWords()))'))).toMatchObject({
    code: 'wrong-type',
    column: 21,
  });
});

test.each([
  ['/** @factory Feature */ class F { score() { return 1; } }', 'not-exported', 'F'],
  ['/** @factory Feature */ export class F { score() { return "a"; } }', 'not-implemented', 'F'],
  ['/** @factory Feture */ export class F {}', 'bad-tag', '@factory Feture'],
  ['/** @factory */ export class F {}', 'bad-tag', '@factory'],
  ['/** @factroy Feature */ export class F {}', 'unknown-tag', '@factroy'],
  ['// @factory Feature\nexport class F {}', 'unknown-tag', '@factory'],
  ['/** @provider */\n/** Prose. */\nexport class F {}', 'unknown-tag', '@provider'],
  ['/** Prose.@provider */ export class F {}', 'unknown-tag', '@provider'],
  ['export class F { a = 1; /** @init */ load() {} }', 'unknown-tag', '@init'],
  [feature('/** @pipe range(0, 1) */ x = 0.5'), 'unknown-tag', '@pipe'],
  [feature('').replace('Feature', 'Feature @scope prototype'), 'unknown-tag', '@scope'],
  [feature('').replace('Feature', 'Feature @wrap timed(1)'), 'bad-tag', '@wrap timed(1)'],
  [feature('').replace('class', 'abstract class'), 'not-implemented', 'F'],
  ['export class F {\n/** @init */ load(log: Logger) {} }', 'bad-parameter', 'log'],
  ['import { a } from "./missing";', 'cannot-load', '"./missing"'],
  ['export const a = await 1;', 'cannot-load', 'await 1'],
  ['export const a = () => import.meta.url;', 'cannot-load', 'import.meta'],
  ['/** @factory Feature */ export class Signal { score() { return 1; } }', 'name-taken', 'Signal'],
  ['/** @provider @scope each */ export class P {}', 'bad-tag', '@scope each'],
  ['/** @wrapper */ export function w(size: number) {}', 'not-implemented', 'w'],
  ['export const a = ;', 'typescript-syntax', ';'],
  [feature('size'), 'bad-parameter', 'size'],
  [feature('stemmer: Stemer'), 'bad-parameter', 'stemmer'],
  [feature('{ size = 1 }'), 'bad-parameter', '{ size = 1 }'],
  [feature('/* 😀 */ ...sizes: number[]'), 'bad-parameter', 'sizes'],
])('%s is %s', (text, code, underlined) => checkProblems(text, [code, underlined]));

test('a feature with wrappers, or one that scores batches, is given as a Scoring', async () => {
  const code = `${thing}/** @wrapper */ export const twice = (next: Scoring): Scoring => async (batch) => [2 * (await next(batch))[0]];
    /** @factory Feature @wrap twice */ export const Batch = (): BatchFeature => ({ scoreBatch: () => [3] });
    /** @factory Thing */ export const Plain = (inner: Feature) => ({ value: inner });
    /** @factory Thing */ export const Use = async (inner: Scoring) => ({ value: await inner({ feature: '', words: ['a'], candidates: ['b'] }) });`;
  expect(await valueOf(code, 'Use(inner(Batch()))')).toEqual([6]);
  expect(await refusal(valueOf(code, 'Plain(inner(Batch()))'))).toMatchObject({ code: 'wrong-type', line: 4 });
});

test('a wrong signature is spelled out, and a forgotten export is explained in the spec', async () => {
  const [{ message }] = read(feature('').replace('score', 'async score')).problems;
  expect(message).toMatch(/its score is \(\) => Promise<number>.*scoreBatch/);
  expect((await refusal(project(feature('').replace('export', ''), 'F()'))).message).toContain('exported');
});

test('JSON, and a package that is only an ES module, can be imported', async () => {
  const files = {
    'a.factory.ts': `import data from './data.json'; import { size } from 'esm';
      ${thing}/** @factory Thing */ export const Use = () => ({ value: [data.k, size] });`,
    'data.json': '{"k": 1}',
    'node_modules/esm/package.json': '{"type": "module", "exports": {".": {"import": "./index.js"}}}',
    'node_modules/esm/index.js': 'export const size = 2;',
  };
  expect(await valueOf(files, 'Use()')).toEqual([1, 2]);
});

test("a class's @param documents its member, and no provider is injected into an options object", () => {
  const text = feature('n = 2, options: { verbose?: boolean } = {}').replace(
    '@factory',
    '@param n The size.\n@factory',
  );
  const { declarations, problems } = read(
    `${text}\n/** @provider */ export class A {}\n/** @provider */ export class B {}`,
  );
  expect(problems).toEqual([]);
  expect(declarations[0]).toMatchObject({ members: [{ description: 'The size.' }] });
});

test('an error stops only the types that depend on it', async () => {
  const files = {
    'a.factory.ts': `${thing}/** @factory Thing */ export const Good = () => ({ value: 1 });
      /** @factory Thing */ export const Bad = (date: Date) => ({ value: date });`,
    'b.factory.ts': `import './broken';\n${feature('')}`,
    'broken.ts': 'let a = ;',
  };
  expect(await valueOf(files, 'Good()')).toBe(1);
  expect(await refusal(project(files, 'Bad()'))).toMatchObject({
    code: 'type-has-errors',
    message: expect.stringContaining('a.factory.ts:3:49'),
  });
  expect((await refusal(project(files, 'F()'))).message).toContain('broken.ts:1:9');
});

test('each copy of an experiment uses its own types and providers', async () => {
  const copy = (name: string) => `${thing}export class Label { text = '${name}'; }
    /** @provider */ export const label = () => new Label();
    /** @factory Thing */ export const Named = (any: { text: string }) => ({ value: '${name}' + any.text });`;
  expect(await valueOf({ 'a/a.factory.ts': copy('far'), 'z.factory.ts': copy('near') }, 'Named()')).toBe('nearnear');
  checkProblems({ 'a.factory.ts': feature(''), 'b.factory.ts': feature('') }, ['name-taken', 'F']);
});

test('an old copy of the typings changes nothing', () => {
  const reference = '/// <reference path="./rerank.d.ts" />\n';
  checkProblems({ 'rerank.d.ts': 'interface Feature { old(): void }', 'a.factory.ts': reference + feature('') });
});
