import path from 'node:path';
import { expect, test } from 'vitest';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { URI } from 'vscode-uri';
import { gardenTypes, spade } from '../../../support/garden-types';
import { at, open, type Files } from './fixture';

const types = [...gardenTypes, spade];

/** Returns each location as `file line:column`. */
function ask(request: 'definition' | 'references', marked: string, others: Files = {}): string[] {
  const { service, source, offset } = open(marked, others, types);
  return service[request](source, offset).map(
    ({ uri, range: { start } }) => `${path.basename(uri)} ${start.line + 1}:${start.character + 1}`,
  );
}

/** Returns the texts of all files after the rename, or the reason that it was refused. */
function rename(marked: string, newName: string, others: Files = {}): string[] | string {
  const { service, source, offset, texts } = open(marked, others);
  const result = service.rename(source, offset, newName);
  if ('refusal' in result) return result.refusal;
  return [...texts].map(([file, text]) => {
    const own = result.filter(({ uri }) => uri === URI.file(file).toString());
    const edits = own.map(({ range }) => ({ range, newText: newName }));
    return TextDocument.applyEdits(TextDocument.create('', '', 0, text), edits);
  });
}

function hover(marked: string): string | undefined {
  const { service, source, offset } = open(marked, {}, types);
  return service.hover(source, offset)?.contents.value;
}

function activeParameter(marked: string): string | undefined {
  const { service, source, offset } = open(marked);
  const help = service.signatureHelp(source, offset);
  return help?.signatures[0].label.slice(...help.signatures[0].parameters[help.activeParameter].label);
}

test('a definition is the latest assignment, a member, a declaration or a file', () => {
  expect(ask('definition', 'a = 1;\na = 2;\na = $0a;')).toEqual(['main.infact 2:1']);
  expect(ask('definition', 'import "a.infact"; b = $0a;', { 'a.infact': '\nint a = 1;' })).toEqual(['a.infact 2:5']);
  expect(ask('definition', 'name = "x";\nr = Rose(name("y"), colour($0name));')).toEqual(['main.infact 2:10']);
  expect(ask('definition', 't = $0Spade();')).toEqual(['tools.h 3:7']);
  expect(ask('definition', 'import "a$0.infact";', { 'a.infact': '' })).toEqual(['a.infact 1:1']);
  expect(ask('definition', 't = $0Rose();')).toEqual([]);
});

test('references to a type or a member are found in every file', () => {
  const others = { 'other.infact': 'Rose r = Rose(name("x"), colour(name)); name = 1;' };
  expect(ask('references', 'r = $0Rose();', others)).toEqual([
    'main.infact 1:5',
    'other.infact 1:1',
    'other.infact 1:10',
  ]);
  expect(ask('references', 'r = Rose($0name(""));', others)).toEqual([
    'main.infact 1:10',
    'other.infact 1:15',
    'other.infact 1:33',
  ]);
});

test('rename follows imports both ways, and leaves other variables of the same name', () => {
  const others = {
    'lib.infact': 'import "base.infact"; n = n;',
    'base.infact': 'n = 1; // n',
    'sibling.infact': 'import "lib.infact"; m = {n};',
    'empty.infact': '',
    'unrelated.infact': 'import "empty.infact"; n = 2;',
  };
  expect(rename('import "lib.infact"; import "empty.infact"; s = "n"; b = $0n;', 'size', others)).toEqual([
    'import "lib.infact"; import "empty.infact"; s = "n"; b = size;',
    'import "base.infact"; size = size;',
    'size = 1; // n',
    'import "lib.infact"; m = {size};',
    '',
    others['unrelated.infact'],
  ]);
});

test('rename leaves a member of the same name', () => {
  expect(rename('$0name = "red"; r = Rose(name(name), colour(name));', 'n')).toEqual([
    'n = "red"; r = Rose(name(n), colour(name));',
  ]);
});

test.each([
  ['$0a = 1;', '1a', 'digit'],
  ['$0a = 1;', 'true', 'keyword'],
  ['$0a = 1;', 'Rose', 'is a type'],
  ['$0a = 1;\nb = 2;', 'b', 'main.infact, line 2'],
  ['$0a = "red"; r = Rose(name("x"), colour(a));', 'name', 'would hide'],
  ['r = Rose($0name("x"));', 'n', 'Only variables'],
])('rename in %j to %s is refused', (marked, newName, reason) => {
  expect(rename(marked, newName)).toContain(reason);
});

test('hover shows types, values and documentation', () => {
  expect(hover('// How many.\nint n = 2;\nm = $0n;')).toBe('```infact\nint n = 2\n```\n\nHow many\\.');
  expect(hover('$0seedlings = {Fern(hardy = true)};')).toMatch(
    /Plant\[\] seedlings = \{Fern\(hardy\(true\)\)\}.*What to plant/s,
  );
  expect(hover('$0Plant p = nullptr;')).toMatch(/\*\*grows\*\*.*`Rose`, `Fern`/s);
  expect(hover('p = $0Rose();')).toMatch(/\[string colour = "red"\].*thorny/s);
  expect(hover('s = Loam($0ph(1.0));')).toMatch(/double ph = 7.0.*Acidity.*from 0 to 14/s);
  expect(hover('x = $01e-5;')).toContain('int 1');
  expect(hover('import "$0a.infact";')).toContain(`${at('a.infact')}\` (not found)`);
});

test("a user's text stays text in a hover", () => {
  expect(hover('t = $0Spade();')).toContain('\\!\\[x\\]\\(y\\.png\\) \\<b\\>');
  expect(hover('$0s = "\n```\n";')).toMatch(/^````infact\n.*\n````$/s);
});

test('signature help follows the member at the cursor, in the innermost spec', () => {
  expect(activeParameter('p = Rose($0')).toBe('string name');
  expect(activeParameter('p = Rose(name("x"), $0\nq = 1;')).toBe('[double height]');
  expect(activeParameter('p = Rose(colour("r$0"));')).toBe('[string colour = "red"]');
  expect(activeParameter('p = Rose(soil(Loam($0)));')).toBe('[double ph = 7.0]');
  expect(activeParameter('p = Rose(soil(Loam()$0));')).toBe('[Plant::Soil soil = Loam()]');
  expect(activeParameter('p = Rose()$0;')).toBeUndefined();
});
