import { expect, test } from 'vitest';
import { format } from './fixture';

test.each([
  ['', ''],
  [
    '\n\nimport"a";int[]  a={ 1,2, } ;\n\n\n\nb=Rose ( name = "x",soil( Loam( ) ) );',
    'import "a";\nint[] a = {1, 2,};\n\nb = Rose(name = "x", soil(Loam()));\n',
  ],
  ['b = Border(\nwidth(1), plants({Fern(),\nFern()}));', 'b = Border(\n  width(1),\n  plants({Fern(), Fern()})\n);\n'],
  [
    'b = Border(plants({Fern(), // why\n\n\n// more\nFern()}));',
    'b = Border(\n  plants({\n    Fern(), // why\n\n    // more\n    Fern()\n  })\n);\n',
  ],
  ['a = // why\n1;   // and\n   // end', 'a = // why\n  1; // and\n// end\n'],
  ['Fern( )\n  // end', 'Fern()\n// end\n'],
  ['a = {\r\n"x\ny",2};\r\nb=1;', 'a = {\r\n  "x\ny",\r\n  2\r\n};\r\nb = 1;\r\n'],
])('%j is formatted as %j', (before, after) => {
  expect(format(before)).toBe(after);
});

test('what is too long gets a line for each item, but numbers fill their lines', () => {
  const name = `"${'x'.repeat(80)}"`;
  expect(format(`p = Rose(name(${name}), height(1.0));`, '\t')).toBe(
    `p = Rose(\n\tname(${name}),\n\theight(1.0)\n);\n`,
  );
  const line = (count: number) => Array(count).fill('100').join(', ');
  expect(format(`a = {${line(25)}};`)).toBe(`a = {\n  ${line(19)},\n  ${line(6)}\n};\n`);
});

test.each(['a  =  Rose(;', 'a  =  1', '/* why */  a = 1;'])('the broken file %j gets no edits', (text) => {
  expect(format(text)).toBe(text);
});
