import { expect, test } from 'vitest';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { gardenTypes, spade } from '../../../support/garden-types';
import { open, type Files } from './fixture';

function labels(marked: string, others: Files = {}, types = gardenTypes): string[] {
  const { service, source, offset } = open(marked, others, types);
  return service.complete(source, offset).map(({ label }) => label);
}

function accept(marked: string, label: string, others: Files = {}): string {
  const { service, source, offset, document } = open(marked, others);
  const item = service.complete(source, offset).find((each) => each.label === label);
  return TextDocument.applyEdits(document, [item.textEdit]);
}

const variables = 'n = 1; d = 0.5; f = Fern(); fs = {f};\n';

test.each([
  ['Plant p = $0', ['f', 'Rose', 'Fern', 'nullptr']],
  ['Plant p = $0\nlater = Fern();', ['f', 'Rose', 'Fern', 'nullptr']],
  ['int i = $0;', ['n']],
  ['p = Rose(soil(L$0', ['Loam', 'nullptr']],
  ['p = Rose(soil = $0, name("x"));', ['Loam', 'nullptr']],
  ['p = Fern(hardy($0));', ['true', 'false']],
  ['p = Loam(ph($0));', ['7.0', 'd']],
  ['p = Rose(colour($0));', ['"red"', '"white"']],
  ['p = Rose(colour("$0"));', ['red', 'white']],
  ['b = Border(plants($0));', ['{', 'fs', 'Rose', 'Fern']],
  ['b = Border(plants({f, $0\nc = 1;', ['f', 'Rose', 'Fern']],
  ['b = Border(width(2), plants({Fern(fronds({$0}))}));', ['width', 'n']],
  ['v = {d, $0};', ['d']],
  ['Plant p = R$0(name("x"));', ['Rose', 'Fern']],
  ['bed = $0', ['Border']],
  ['seedlings = {$0};', ['f', 'Rose', 'Fern']],
])('only what fits is offered in %j', (marked, expected) => {
  expect(labels(variables + marked)).toEqual(expected);
});

test.each([
  ['b = Border($0);', ['plants', 'width', 'label']],
  ['b = Border(width(1), $0\nc = 1;', ['plants', 'label']],
  ['b = Border(\n  la$0\n  plants({})\n);', ['width', 'label']],
  ['b = Border(wi$0dth(1), label("x"));', ['plants', 'width']],
  ['b = Border(plants({Fern(hardy = true, $0', ['fronds', 'notes']],
])('only the members not yet given are offered in %j', (marked, expected) => {
  expect(labels(marked)).toEqual(expected);
});

test.each(['// a $0', 'a = "x$0";', 'a = 1$0', 'b = Border(/$0', 'a = Tulip($0)'])(
  'nothing is offered in %j',
  (marked) => {
    expect(labels(marked)).toEqual([]);
  },
);

test.each([
  ['b = Bo$0;', 'Border', 'b = Border(plants({$1}), width($2));'],
  ['p = $0', 'Rose', 'p = Rose(name("$1"))'],
  ['p = Fe$0rm(hardy(true));', 'Fern', 'p = Fern(hardy(true));'],
  ['seedlings = $0;', 'Fern', 'seedlings = {Fern($1)};'],
  ['p = Rose(c$0);', 'colour', 'p = Rose(colour("$1"));'],
  ['p = Rose(c$0 = "red");', 'colour', 'p = Rose(colour = "red");'],
  ['se$0\nb = 1;', 'seedlings', 'seedlings = {$1};\nb = 1;'],
  ['Plant::$0 s = Loam();', 'Plant::Soil', 'Plant::Soil s = Loam();'],
  ['a = "😀";\r\n$0\r\n', 'import', 'a = "😀";\r\nimport "$1";\r\n'],
])('%j with %s becomes %j', (marked, label, expected) => {
  expect(accept(marked, label)).toBe(expected);
});

test('a statement starts with an expected variable that is not yet set, an import or a type', () => {
  const types = ['Plant', 'Plant::Soil', 'Bed', 'bool', 'int', 'double', 'string'];
  expect(labels('$0\nbed = nullptr;\na = 1;')).toEqual(['seedlings', 'import', ...types]);
  expect(labels('Bed $0')).toEqual(['bed']);
  expect(labels('$0')).toContain('Border');
});

test("an expected variable's name does not hide the user's own types", () => {
  expect(labels('bed = $0', {}, [...gardenTypes, spade])).toContain('Spade');
});

test('variables come from imports, and from the importer', () => {
  const files = { 'a.infact': 'a = 1;', 'top.infact': 't = 1; import "main.infact";' };
  expect(labels('import "a.infact"; int i = $0', files)).toEqual(['a', 't']);
});

test('paths complete a segment at a time', () => {
  const files = { 'lib/a.infact': '', 'lib/notes.txt': '', '.git/x': '', '/cwd/far.infact': '' };
  expect(labels('import "$0";', files)).toEqual(['lib/', 'far.infact']);
  expect(labels('import "lib/$0', files)).toEqual(['a.infact']);
  expect(accept('import "l$0b/a.infact";', 'lib/', files)).toBe('import "lib/a.infact";');
  expect(accept('p = Fern(notes("lib/n$0"));', 'notes.txt', files)).toBe('p = Fern(notes("lib/notes.txt"));');
});

test('an import completes a .config file only if it holds InFact', () => {
  expect(labels('import "$0";', { 'a.config': 'n = 2;', 'b.config': 'minfreq=3' })).toEqual(['a.config']);
});
