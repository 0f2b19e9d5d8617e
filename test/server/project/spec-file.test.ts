import path from 'node:path';
import { Readable } from 'node:stream';
import { expect, test, vi } from 'vitest';
import { abstractType, concreteType } from '../../../server/src/factory/declare-type';
import { member } from '../../../server/src/factory/member';
import { Registry } from '../../../server/src/factory/registry';
import { listOf, primitive } from '../../../server/src/factory/type-token';
import { loadSpec } from '../../../server/src/project/spec-file';
import { Bed, gardenTypes, Plant, spade } from '../../support/garden-types';
import { memoryFiles } from '../../support/memory-files';
import { scratchFolder } from '../../support/scratch';

const registry = new Registry(gardenTypes);
const load = (text: string, types = gardenTypes) =>
  loadSpec({ text, name: 'text' }, { workingDirectory: path.resolve('/cwd'), registry: new Registry(types) });

test('variables are constructed with their defaults, and an object only once', async () => {
  const spec = await load(
    'r = Rose(name("x"), soil(nullptr)); b = Border(width(2), plants({r, r})); v = {1.5}; Bed none = nullptr;',
  );
  const { r, b, ...rest } = await spec.getMany({
    r: Plant,
    b: Bed,
    v: listOf(primitive.double),
    none: Bed,
    unset: primitive.int,
  });
  expect(r).toEqual({ rose: { name: 'x', colour: 'red', soil: { loam: { ph: 7 } } } });
  expect(b.border.plants.map((plant) => plant === r)).toEqual([true, true]);
  expect(rest).toStrictEqual({ v: [1.5], none: undefined, unset: undefined });
});

test('a variable of another type is an error at its last assignment', async () => {
  const spec = await load('a = 1.0;\nint a = 1;');
  await expect(spec.get('a', primitive.double)).rejects.toMatchObject({
    problems: [{ line: 2, column: 5, code: 'wrong-type' }],
  });
  expect(spec.placeOf('a')).toMatchObject({ line: 2, column: 5 });
});

test('post-init gets temporaries, its spec text, and the environment as it was then', async () => {
  const postInit = vi.fn();
  const Seed = concreteType(Plant, 'Seed', {
    description: '',
    members: { kept: member.int({ required: true, description: '' }) },
    temporaries: { soak: member.int({ default: 3, description: '' }) },
    create: async (members) => members,
    async postInit(instance, { temporaries, specText, environment }) {
      postInit(
        instance,
        temporaries,
        specText,
        await environment.getMany({ year: primitive.int, soak: primitive.int }),
      );
    },
  });
  const spec = await load('year = 1; s = Seed(soak(5),  kept = 2); year = 2; unused = Seed(kept(0));', [Seed]);
  await spec.get('s', Plant);
  expect(postInit.mock.calls).toEqual([[{ kept: 2 }, { soak: 5 }, 'Seed(soak(5),  kept = 2)', { year: 1, soak: 5 }]]);
});

test('a type can refuse a member, at its place', async () => {
  const Weed = concreteType(Plant, 'Weed', {
    description: '',
    members: { size: member.int({ description: '' }) },
    create(_, context) {
      throw context.errorAt('size', 'Too big.');
    },
  });
  await expect((await load('w = Weed(\nsize(9));', [Weed])).get('w', Plant)).rejects.toThrow(':2:1: error: Too big.');
});

test('what cannot be constructed says so', async () => {
  const spec = await load('t = Spade(); Plant[] p = {nullptr};', [...gardenTypes, spade]);
  await expect(spec.get('t', abstractType('Tool', ''))).rejects.toMatchObject({
    problems: [{ code: 'not-constructible' }],
  });
  await expect(spec.get('p', listOf(Plant))).rejects.toThrow('nullptr');
});

test('a lone spec is constructed if it has the type', async () => {
  const spec = await load('Fern(hardy(true))');
  expect(await spec.getLone(Plant)).toEqual({ fern: { hardy: true } });
  await expect(spec.getLone(Bed)).rejects.toThrow('must be of type Bed');
  expect(await (await load('a = 1;')).getLone(Plant)).toBeUndefined();
});

test('a file reports its warnings and imports, and a path starts at the file that spells it', async () => {
  const workingDirectory = scratchFolder({
    'specs/main.infact': 'import "lib/a.infact"; f = Fern(notes(near)); far = "far.txt";',
    'specs/lib/a.infact': Buffer.from('\ufeffnear = "care.txt";\r\nx = 1e5;', 'utf16le'),
    'specs/lib/care.txt': '',
    'far.txt': '',
  });
  const at = (name: string) => path.join(workingDirectory, name);
  const spec = await loadSpec({ file: 'specs/main.infact' }, { workingDirectory, registry });
  expect(spec.filesRead).toEqual([at('specs/main.infact'), at('specs/lib/a.infact')]);
  expect(spec.warnings).toMatchObject([
    { code: 'misread-encoding' },
    { file: at('specs/lib/a.infact'), line: 2, code: 'misread-number' },
  ]);
  expect(await spec.getMany({ f: Plant, far: primitive.file })).toEqual({
    f: { fern: { notes: at('specs/lib/care.txt') } },
    far: at('far.txt'),
  });
});

test('all errors are thrown together, with that of an import that is not text', async () => {
  const workingDirectory = scratchFolder({
    'a.infact': 'x = 1\nimport "b.infact";',
    'b.infact': Buffer.from([0x73, 0xe9]),
  });
  await expect(loadSpec({ file: 'a.infact' }, { workingDirectory })).rejects.toMatchObject({
    problems: [
      { code: 'missing-semicolon', line: 1, column: 5 },
      { code: 'missing-import', message: expect.stringContaining('UTF-8') },
    ],
  });
});

test('the input may be a stream, and the file reader may be replaced', async () => {
  const workingDirectory = path.resolve('/nowhere');
  const files = memoryFiles(new Map([[path.join(workingDirectory, 'a'), 'a = "é";']]));
  const stream = Readable.from([Buffer.from('import "a"; b'), Buffer.from(' = a;')]);
  const spec = await loadSpec({ stream, name: 'input' }, { workingDirectory, files });
  expect(await spec.get('b', primitive.string)).toBe('é');
  expect((await loadSpec({ file: 'a' }, { workingDirectory, files })).filesRead).toHaveLength(1);
});
