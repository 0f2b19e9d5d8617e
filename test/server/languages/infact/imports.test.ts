import { expect, test } from 'vitest';
import { at, check, checkFix, findings } from './fixture';

test('an import shares the environment, and is tried from its own folder, then from the working directory', () => {
  const files = {
    'lib/a.infact': 'int b = a; import "b.infact"; import "c.infact";',
    'lib/b.infact': 'near = 1;',
    '/cwd/b.infact': 'near = "no";',
    '/cwd/c.infact': 'far = 1;',
  };
  expect(check('a = 1; import "lib/a.infact"; int[] all = {b, near, far};', files)).toEqual([]);
});

test('an error is reported in its own file, and at each import that leads to it', () => {
  const files = { 'a.infact': 'import "b.infact";', 'b.infact': '\nint b = 1.0; c = 1e5;' };
  expect(check('import "a.infact";', files)).toEqual([
    'error import-has-errors: "a.infact"',
    'a.infact error import-has-errors: "b.infact"',
    'b.infact error wrong-type: 1.0',
    'b.infact warning misread-number: 1e5',
  ]);
  const [{ message, causes }] = findings('import "a.infact";', files);
  expect(message).toContain('b.infact, line 2');
  expect(causes).toMatchObject([{ source: { file: at('b.infact') } }]);
});

test('a cycle is an error, and importing twice is not', () => {
  expect(check('import "a.infact";', { 'a.infact': 'import "./main.infact";' })).toEqual([
    'error import-has-errors: "a.infact"',
    'a.infact error import-cycle: "./main.infact"',
  ]);
  expect(check('import "a.infact"; import "a.infact";', { 'a.infact': 'a = 1e5;' })).toEqual([
    'a.infact warning misread-number: 1e5',
  ]);
});

test('unknown variables are not reported after a missing import', () => {
  expect(check('import "gone.infact"; a = b;')).toEqual(['error missing-import: "gone.infact"']);
});

test('a lone spec cannot be imported', () => {
  expect(check('import "a.infact";', { 'a.infact': 'Fern()' })).toContain('a.infact error lone-spec: Fern');
});

test('imports that double at each level stop at the limit', () => {
  const levels = Array.from({ length: 40 }, (_, n) => [`${n}.infact`, `import "${n + 1}.infact";`.repeat(2)]);
  const found = check('import "0.infact";', { ...Object.fromEntries(levels), '40.infact': '' });
  expect(found.join('\n')).toContain('too-many-imports');
});

test("a file may use its importer's variables, and does not show its importer's errors", () => {
  const files = { 'top.infact': 'n = 1; import "middle.infact"; oops', 'middle.infact': 'import "main.infact";' };
  expect(check('int a = n; int b = m2;', files)).toEqual(['error unknown-variable: m2', 'hint borrowed-variable: n']);
});

test('a path with backslashes gets the hint that they escape, and a fix', () => {
  const files = { 'lib/new/a.infact': '' };
  checkFix(String.raw`import "lib\new\a.infact";`, 'import "lib/new/a.infact";', files);
  checkFix(String.raw`import "lib\\new\a.infact";`, 'import "lib/new/a.infact";', files);
  expect(findings(String.raw`import "lib\a.infact";`)[0].message).toContain('a backslash escapes');
  expect(findings(String.raw`import "\\host\a.infact";`)[0].message).toContain('"//host/a.infact"');
  const member = findings(String.raw`p = Fern(notes("lib\a.txt"));`).find(({ code }) => code === 'missing-file');
  expect(member?.message).toContain('"lib/a.txt"');
});

test.skipIf(process.platform === 'win32')('doubled backslashes are explained where they separate nothing', () => {
  checkFix(String.raw`import "lib\\a.infact";`, 'import "lib/a.infact";', { 'lib/a.infact': '' });
});
