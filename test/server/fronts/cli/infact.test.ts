import { expect, test } from 'vitest';
import { rerank } from '../../../support/run-cli';
import { scratchFolder } from '../../../support/scratch';
import { toolSources } from '../../../support/tool-sources';

test('eval --json gives each variable its abstract type, and the members that the spec gives', async () => {
  const cwd = scratchFolder({ ...toolSources, 'a.infact': '__proto__ = 1e-5; Tool[] t = {Rake(teeth(9)), nullptr};' });
  const { code, stdout } = await rerank(['eval', 'a.infact', '--types', 'src', '--json'], { cwd });
  const { variables, diagnostics } = JSON.parse(stdout);
  expect(Object.entries(variables)).toEqual([
    ['__proto__', { type: 'int', value: 1 }],
    ['t', { type: 'Tool[]', value: [{ type: 'Rake', members: { teeth: 9 } }, null] }],
  ]);
  expect([code, diagnostics]).toMatchObject([0, [{ severity: 'warning', line: 1, column: 13 }]]);
});

test('what eval prints evaluates to itself', async () => {
  const cwd = scratchFolder(toolSources);
  const evaluate = async (input: string) => (await rerank(['eval', '-', '--types', 'src'], { cwd, input })).stdout;
  const printed = await evaluate('s = "a\\"\\\\"; w = 0.0000001; r = Rake(weight = w, teeth = 2);');
  expect(printed).toBe('string s = "a\\"\\\\";\ndouble w = 1.0e-7;\nTool r = Rake(weight(1.0e-7), teeth(2));\n');
  expect(await evaluate(printed)).toBe(printed);
});

test.each([['a.infact'], ['gone.infact'], ['a.infact', '--types', 'gone']])(
  'eval %s fails with JSON',
  async (...args) => {
    const { code, stdout } = await rerank(['eval', ...args, '--json'], {
      cwd: scratchFolder({ 'a.infact': 'a = Rake();' }),
    });
    expect([code, JSON.parse(stdout)]).toMatchObject([1, { variables: {}, diagnostics: [{ severity: 'error' }] }]);
  },
);

test('check reports a mistake in a shared import once, and at each import', async () => {
  const importer = 'import "lib.infact";';
  const cwd = scratchFolder({
    ...toolSources,
    'a.infact': importer,
    'b.infact': importer,
    'lib.infact': 'r = Rake();',
  });
  const { code, stdout } = await rerank(['check', 'a.infact', 'b.infact', '--types', 'src'], { cwd });
  expect(stdout.match(/^\S+(?=: error)/gm)).toEqual(['a.infact:1:8', 'lib.infact:1:5', 'b.infact:1:8']);
  expect(code).toBe(1);
});

test('types lists what is registered, and describes one type', async () => {
  const cwd = scratchFolder(toolSources);
  const types = (...args: string[]) => rerank(['types', '--types', 'src', ...args], { cwd });
  expect((await types()).stdout).toContain('Tool\n  Rake(int teeth, [double weight])\n');
  expect((await types('Rake')).stdout).toMatch(/Gathers leaves.*tools\.h:5:7.*In kilograms/s);
  expect(JSON.parse((await types('Tool', '--json')).stdout).types).toMatchObject([{ name: 'Tool' }, { name: 'Rake' }]);
  expect(await types('Raek')).toMatchObject({ code: 1, stderr: expect.stringContaining('"Rake"') });
});
