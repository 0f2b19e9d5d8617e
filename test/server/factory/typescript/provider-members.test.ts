import { expect, test } from 'vitest';
import { createGlobalContext, createLanguageContext } from '../../../../server/src/induction/authoring/services';
import { evaluateSpec, loadSpec, problemsOf } from '../../../../server/src/project/spec-file';
import { scratchFolder } from '../../../support/scratch';
import { thing, valueOf } from './fixture';

const code = `${thing}
/** @provider @context global */
export class Stemmer { constructor(/** @pipes lowercase */ readonly suffixes = ['s'], /** @pipes range(1, 5) */ readonly size = 2) {} }
/** @provider @context global */
export class Index { constructor(readonly stemmer: Stemmer) {} }
/** @factory Thing */
export const Uses = (index: Index): Thing => ({ value: index.stemmer });`;

test('a spec sets the members of a provider, however deep it is injected, and the last setting counts', async () => {
  expect(await valueOf(code, 'Uses()')).toEqual({ suffixes: ['s'], size: 2 });
  const spec = 'Uses(); own = Stemmer(suffixes({"AN"})); providers = {Stemmer(size(4)), own}';
  expect(await valueOf(code, spec)).toEqual({ suffixes: ['an'], size: 2 });
});

test('runs share a global provider only if its dependencies have the same members', async () => {
  const [workingDirectory, global] = [scratchFolder({ 'a.factory.ts': code }), createGlobalContext()];
  const stemmerOf = async (size: number) => {
    const text = `thing = Uses(); providers = {Stemmer(size(${size}))};`;
    const spec = await loadSpec({ text, name: 'a.infact' }, { workingDirectory });
    const made = await spec.within(createLanguageContext('xx', global)).get('thing', { name: 'Thing' });
    return (made as { value: { size: number } }).value;
  };
  const [first, other, again] = [await stemmerOf(3), await stemmerOf(4), await stemmerOf(3)];
  expect([first.size, other.size, again === first]).toEqual([3, 4, true]);
});

test.each([
  ['providers = {Stemmer(size(9))};', 'bad-value'],
  ['providers = {Stemmer(size(1.0))};', 'wrong-type'],
  ['providers = {Stemmer(sizes(1))};', 'unknown-member'],
  ['providers = {Stemer()};', 'unknown-type'],
  ['providers = Stemmer();', 'wrong-type'],
  ['provider = {Stemmer()};', 'unused-variable'],
])('%s gives %s', async (text, expected) => {
  const workingDirectory = scratchFolder({ 'a.factory.ts': code });
  const program = await evaluateSpec(
    { text: `model = LinearModel(); ${text}`, name: 'a.infact' },
    { workingDirectory },
  );
  expect(problemsOf(program).map((problem) => problem.code)).toEqual([expected]);
});

test('a provider may have the name of a variable, a built-in type or a factory', async () => {
  const named = `${thing}
    /** @provider */ export const limit = (size = 1) => size;
    /** @provider */ export class Model { kind = 'own'; }
    /** @provider @factory Thing */ export class Both { constructor(readonly value = 1) {} }`;
  const spec =
    'Both(); limit = 3; Model model = LinearModel(); providers = {Both(value(2))}; thing = Both(value(limit))';
  expect(await valueOf(named, spec)).toBe(3);
});
