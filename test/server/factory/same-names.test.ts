import { expect, test } from 'vitest';
import { Registry } from '../../../server/src/factory/registry';
import { builtInTypes } from '../../../server/src/induction/authoring/built-in-types';
import { modelType } from '../../../server/src/learning/models/model-type';
import { evaluateSpec, loadSpec, problemsOf } from '../../../server/src/project/spec-file';
import { indexOf } from './cpp/fixture';

const declare = (name: string, base: string, fields: string, additions: string) => `
  class ${name} : public ${base} { void RegisterInitializers(Initializers &initializers) { ${additions} } ${fields} };
  REGISTER_NAMED(${name}, ${name}, ${base})`;
const model = 'class Model {}; IMPLEMENT_FACTORY(Model)';
/** ReFr's perceptron, with a member and a model that its user has added. */
const refr =
  model +
  declare(
    'PerceptronModel',
    'Model',
    'string name_; double step_size_; int passes_;',
    'INFACT_ADD_REQUIRED_PARAM_(name); INFACT_ADD_PARAM_(step_size); INFACT_ADD_PARAM_(passes);',
  ) +
  declare('Winnow', 'Model', '', '');

const registryOf = (source: string) => new Registry([...indexOf(source).declarations(), ...builtInTypes]);
async function codes(source: string, text: string) {
  const program = await evaluateSpec(
    { text, name: 'a' },
    { workingDirectory: '/project', registry: registryOf(source) },
  );
  return problemsOf(program).map(({ code }) => code);
}

test("ReFr's sources leave our types built in, and give them a definition to go to", async () => {
  const registry = registryOf(refr);
  const text = 'model = PerceptronModel(name("m"), kernel(NormalizedDotProduct()));';
  const spec = await loadSpec({ text, name: 'a' }, { workingDirectory: '/project', registry });
  expect(await spec.get('model', modelType)).toMatchObject({ spec: expect.stringContaining('NormalizedDotProduct') });
  expect(await codes(refr, 'model = PerceptronModel(name("m"), step_size(-1.0));')).toEqual(['bad-value']);
  expect(await codes(refr, 'modle = PerceptronModel(name("m"));')).toEqual(['unused-variable']);
  expect(registry.concreteTypes.filter(({ name }) => name === 'PerceptronModel')).toMatchObject([
    { origin: 'built-in', location: { line: 2 } },
  ]);
});

test('what only the C++ has can still be used', async () => {
  expect(await codes(refr, 'model = Winnow();')).toEqual([]);
  expect(await codes(refr, 'model = PerceptronModel(name("m"), passes(2));')).toEqual([]);
  expect(await codes(refr, 'model = PerceptronModel(name("m"), passes(2.5));')).toEqual(['wrong-type']);
});

test("another program's type that only shares a name is checked as its source declares it", async () => {
  const source = model + declare('LinearModel', 'Model', 'int l2_;', 'INFACT_ADD_PARAM_(l2);');
  expect(await codes(source, 'mine = LinearModel(l2(1));')).toEqual([]);
  expect(await codes(source, 'mine = LinearModel(l1(1.0));')).toEqual(['unknown-member']);
});

test('types of one name for different abstract types can both be used', async () => {
  const source = 'class Wave {}; IMPLEMENT_FACTORY(Wave)' + declare('Signal', 'Wave', '', '');
  expect(await codes(source, 'wave = Signal(); Wave same = wave;')).toEqual([]);
  expect(await codes(source, 'Feature[] features = {Signal(name("wiki-topic"))};')).toEqual([]);
});
