import { describe, expect, test } from 'vitest';
import { gardenTypes, spade } from '../../../support/garden-types';
import { check, checkFix, findings } from './fixture';

test.each([
  '',
  'a = 1; b = -2.5e3; c = "two\nlines"; d = true; // why',
  'int[] a = {}; Plant p = nullptr; Plant[] q = {nullptr, p,}; Plant::Soil s = Loam(ph = 6.5,);',
  'a = 1; a = "again"; string b = a;',
  'Rose r = Rose(height(1.), name = "x"); Plant p = r;',
  'b = Border(label("x"), width(2), plants({Rose(name(label)), Fern(fronds({width}))}));',
  'Rose(name("alone"))',
  '// why\nRose(name("alone"));',
  'größe = 1; 語 = größe;',
])('accepts %j', (text) => {
  expect(check(text)).toEqual([]);
});

describe('one mistake gives one diagnostic', () => {
  test.each([
    ['a = 1\nb = a;', 'missing-semicolon: 1'],
    ['a = \nb = 1;', 'syntax: ='],
    ['a = Rose(name("x")\nb = a;', 'syntax: )'],
    ['a = Rose(\nint b = 1;', 'syntax: ('],
    ['a = {1, 2\nb = a;', 'syntax: 2'],
    ['a = Rose(name("x"), height(1.0)));', 'syntax: )'],
    ['a = Rose("x");', 'syntax: "x"'],
    ['a = Rose(name "x");', 'syntax: "x"'],
    ['a = Rose(name("x));\nb = "y";', 'unclosed-string: "x'],
    ['import lib;', 'syntax: lib'],
    ['a = 1 / 2;', 'syntax: /'],
    ['true = 1;', 'syntax: true'],
    ['a = b; int c = a;', 'unknown-variable: b'],
    ['a = Rose(name("x")); b = name;', 'unknown-variable: name'],
    ['a = Rose(name(colour), colour("red"));', 'unknown-variable: colour'],
    ['a = Tulip(name("x"));', 'unknown-type: Tulip'],
    ['a = Plant();', 'unknown-type: Plant'],
    ['Tulip a = nullptr;', 'unknown-type: Tulip'],
    ['a = Rose(nme("x"));', 'unknown-member: nme'],
    ['a = Border();', 'missing-member: Border'],
    ['Rose = 1;', 'reserved-name: Rose'],
    ['int = 1;', 'reserved-name: int'],
    ['Plant = 1;', 'reserved-name: Plant'],
    ['int int = 1;', 'reserved-name: int'],
    ['int Rose = 1; x = Rose;', 'reserved-name: Rose'],
    ['a = {1, 2.0};', 'wrong-type: 2.0'],
    ['Plant a = Loam();', 'wrong-type: Loam'],
    ['int a = {1};', 'wrong-type: {1}'],
    ['int a = nullptr;', 'wrong-type: nullptr'],
    ['Plant[] a = nullptr;', 'wrong-type: nullptr'],
    ['a = {};', 'needs-type: {}'],
    ['a = {nullptr, Fern()};', 'needs-type: nullptr'],
    ['a = {{1}};', 'nested-list: {1}'],
    ['v = {1}; w = {v};', 'nested-list: v'],
    ['a = 1; Fern();', 'lone-spec: Fern'],
    ['a = Loam(ph(14.5));', 'bad-value: 14.5'],
    ['v = {1, 0}; a = Fern(fronds(v));', 'bad-value: v'],
    ['a = Rose(name("x"), colour("blue"));', 'bad-value: "blue"'],
    ['a = Border(width(1), plants({nullptr}));', 'bad-value: nullptr'],
    ['a = Fern(notes("gone.txt"));', 'missing-file: "gone.txt"'],
  ])('%j', (text, expected) => {
    expect(check(text)).toEqual([`error ${expected}`]);
  });
});

test("all of a file's errors are reported, and a declared type applies even after a bad value", () => {
  expect(check('int a = "x";\nb = Fern(\nstring c = a;\nd = e;')).toEqual([
    'error wrong-type: "x"',
    'error syntax: (',
    'error wrong-type: a',
    'error unknown-variable: e',
  ]);
});

test.each([
  ['1e-5', 'the int 1.'],
  ['12abc', 'the int 12.'],
  ['0x10', 'the int 0.'],
  ['99999999999', 'the int 1215752191.'],
  ['-', 'the int 0.'],
  ['1.5.2', 'the double 1.5.'],
  ['0x1.8z', 'the double 1.5.'],
])('says what C++ reads for %s', (number, reading) => {
  expect(findings(`x = ${number};`)).toMatchObject([
    { severity: 'warning', code: 'misread-number', message: expect.stringContaining(reading) },
  ]);
});

test.each([
  ['a = "a\\tb\\\\\\"";', 'useless-escape: \\t'],
  ['name = "n"; r = Rose(name("name"));', 'misread-string: "name"'],
  ['a = {"a", "}"};', 'misread-string: "}"'],
  ['Plant a = NULL;', 'null-spelling: NULL'],
  ['Rose a = Fern();', 'other-concrete-type: Rose'],
  ['a = Fern(hardy(true), hardy(false));', 'repeated-member: hardy'],
  ['a.b = 1;', 'odd-name: a.b'],
])('warns about %j', (text, expected) => {
  expect(check(text)).toEqual([`warning ${expected}`]);
});

test('a no-break space is part of a name, and the message shows it', () => {
  expect(findings('a\u00a0= 1;')[0].message).toContain('a<U+00A0>');
});

test('an expected variable of another type is an error only if the file uses a built-in type', () => {
  expect(check('bed = Fern();')).toEqual(['error wrong-type: bed']);
  expect(check('bed = Spade();', {}, [...gardenTypes, spade])).toEqual(['hint unexpected-type: bed']);
  expect(check('seedlings = Fern(); seedlings = {seedlings};')).toEqual([]);
});

test('a C++ type hides a built-in one, and may take any value or a null pointer', () => {
  const types = [...gardenTypes, spade, { ...spade, name: 'Rose' }];
  expect(check('Tool t = Rose(grip({}), spare({nullptr, Spade(grip(1.0))}));', {}, types)).toEqual([]);
  expect(check('t = Spade(other(1));', {}, [{ ...spade, hasUnknownMembers: true }])).toEqual([]);
});

test('after a type, a variable may have the name of an abstract or a concrete type', () => {
  expect(check('int Plant = 1; x = Plant; int[] y = {x, Plant}; Plant p = Fern();')).toEqual([]);
  expect(check('int Fern = 1; Plant p = Fern();')).toEqual([]);
  checkFix('Plant = 1;', 'int Plant = 1;');
});

test('very deep nesting is an error, not a crash', () => {
  expect(check(`a = ${'Rose(soil('.repeat(50_000)}`)).toContain('error syntax: Rose');
});
