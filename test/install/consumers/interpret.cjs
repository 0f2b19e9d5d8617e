/* eslint-disable @typescript-eslint/no-require-imports -- This is the test of `require`. */
const assert = require('node:assert/strict');
const fs = require('node:fs');
const path = require('node:path');
const { abstractType, check, concreteType, construct, evaluate, listOf, member, primitive } = require('rerank-lab');

// A name that a built-in type has too.
const Model = abstractType('Model');
const Paint = abstractType('Model::Paint');
const Grey = concreteType(Paint, 'Grey', { create: () => 'grey' });
const Ship = concreteType(Model, 'Ship', {
  members: {
    masts: member(primitive.int, { required: true, minimum: 1 }),
    paint: member(Paint, { default: Grey }),
    plan: member(primitive.file),
  },
  async create(members, { specText, get, errorAt }) {
    if (members.masts === 13) throw errorAt('masts', 'Unlucky.');
    return { ...members, specText, scale: await get('scale', primitive.double) };
  },
});
const options = { types: [Ship, Grey] };
const codes = async (text, given) => (await check({ text }, given)).map(({ code }) => code);

async function checks() {
  assert.deepEqual(await check({ file: 'sample/experiment.infact' }), []);
  assert.deepEqual(await codes('model = Ship(masts(3));', options), []);
  assert.deepEqual(await codes('model = LinearModel();', options), ['unknown-type']);
  for (const masts of ['0', 'nullptr', '1.5'])
    assert.equal((await codes(`a = Ship(masts(${masts}));`, options)).length, 1);
  const [{ file, line, column }] = await check({ text: '\nint a = "b";', name: 'a.infact' });
  assert.deepEqual([file, line, column], [path.resolve('a.infact'), 2, 9]);
  assert.equal((await check({ file: 'missing.infact' }))[0].code, 'cannot-read');
  await assert.rejects(check('a = 1;'), /TypeError: input must be/);
  await assert.rejects(check({ text: '' }, { types: [Grey, concreteType(Paint, 'Grey', {})] }), /Two of the types/);
  assert.throws(() => abstractType('two words'), TypeError);
}

async function evaluates() {
  assert.deepEqual(await evaluate({ text: 'sizes = {1, 2}; model = LinearModel(l1(0.5));' }), {
    variables: {
      sizes: { type: 'int[]', value: [1, 2] },
      model: { type: 'Model', value: { type: 'LinearModel', members: { l1: 0.5 } } },
    },
    problems: [],
  });
  const { spec } = await evaluate({ text: 'StemLength()' }, { types: [], typeFolders: ['sample'] });
  assert.deepEqual(spec, { type: 'Feature', value: { type: 'StemLength', members: {} } });
  await assert.rejects(evaluate({ text: 'a = b;' }), { name: 'InputError' });
}

async function constructs() {
  fs.writeFileSync('scale.infact', 'scale = 0.5;');
  const specText = 'Ship(masts(3), plan("scale.infact"))';
  const text = `import "scale.infact"; one = ${specText}; fleet = {one, one}; unwanted = Ship(masts(13));`;
  const { one, fleet, unset } = await construct({ text }, { one: Model, fleet: listOf(Model), unset: Model }, options);
  assert.deepEqual(one, { masts: 3, paint: 'grey', plan: path.resolve('scale.infact'), specText, scale: 0.5 });
  assert.ok(fleet[0] === one && fleet[1] === one && unset === undefined);
  assert.equal((await construct({ text: 'Ship(masts(2))' }, Model, options)).masts, 2);

  await assert.rejects(construct({ text }, { unwanted: Model }, options), /<text>:1:\d+: error: Unlucky/);
  await assert.rejects(construct({ text }, { scale: primitive.int }, options), /must be of type int/);
  await assert.rejects(construct({ text }, Model, options), /Expected one spec/);
  await assert.rejects(construct({ text: 'a = LinearModel();' }, { a: Model }), /Unknown type/);
}

checks()
  .then(evaluates)
  .then(constructs)
  .then(() => console.log('done'));
