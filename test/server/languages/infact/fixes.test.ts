import { expect, test } from 'vitest';
import { at, checkFix, findings } from './fixture';

test.each([
  ['x = 1e-5;', 'x = 1.0e-5;'],
  ['double x = 1e-5;', 'double x = 1.0e-5;'],
  ['int x = 1e5;', 'int x = 100000;'],
  ['double d = 1;', 'double d = 1.0;'],
  ['s = Loam(ph(7));', 's = Loam(ph(7.0));'],
  ['d = .5;', 'd = 0.5;'],
  ['d = +3;', 'd = 3;'],
  ['int i = 2.0;', 'int i = 2;'],
  ['i = 0x10;', 'i = 16;'],
  ['i = 1_000;', 'i = 1000;'],
  ['d = 0.5f;', 'd = 0.5;'],
  ['i = 99999999999;', 'i = 99999999999.0;'],
])('a number is respelt: %s', (before, after) => checkFix(before, after));

test.each([
  ['count = 1; b = cuont;', 'count = 1; b = count;'],
  ['b = True;', 'b = true;'],
  ['x = [1, 2];', 'x = {1, 2};'],
  ['x = ["a]", "b"];', 'x = {"a]", "b"};'],
  ['x = [Loam(ph(7.0))];', 'x = {Loam(ph(7.0))};'],
  ['Plant p = null;', 'Plant p = nullptr;'],
  ['p = Fren();', 'p = Fern();'],
  ['Plnt[] p = {};', 'Plant[] p = {};'],
  ['p = Rose(nmae("x"));', 'p = Rose(name("x"));'],
  ['p = Rose(name("x"), colour("whit"));', 'p = Rose(name("x"), colour("white"));'],
])('the nearest name is offered: %s', (before, after) => checkFix(before, after));

test.each([
  ['b = Border();', 'b = Border(plants({}), width(0));'],
  ['p = Rose(height(1.0),);', 'p = Rose(height(1.0), name(""),);'],
  ['a = 1 // why\nb = 2;', 'a = 1; // why\nb = 2;'],
  ['a = {1 2};', 'a = {1, 2};'],
  ['p = Rose(name("x")\n  height(1.0));', 'p = Rose(name("x"),\n  height(1.0));'],
  ['p = Rose(name("x"); height(1.0));', 'p = Rose(name("x"), height(1.0));'],
  ['p = Rose(name("x");', 'p = Rose(name("x"));'],
  ['p = Rose(name("x));', 'p = Rose(name("x"));'],
  ['p Fern();', 'p = Fern();'],
  ['p = Fern;', 'p = Fern();'],
  ['a = 1;;', 'a = 1;'],
  ['int [] a = {};', 'int[] a = {};'],
  ['Rose[] a = {};', 'Plant[] a = {};'],
  ['Rose a = Fern();', 'Plant a = Fern();'],
  ['Plant a = NULL;', 'Plant a = nullptr;'],
  ['seedlings = {};', 'Plant[] seedlings = {};'],
  ['seedlings = Fern();', 'seedlings = {Fern()};'],
  ['p = Fern(hardy("true"));', 'p = Fern(hardy(true));'],
  ['p = Rose(name(Peace));', 'p = Rose(name("Peace"));'],
  ['s = “x”;', 's = "x";'],
  ['s = "C:\\data";', 's = "C:\\\\data";'],
  ['/* one\n * two\n   three */\na = 1;', '// one\n// two\n   //three\na = 1;'],
  ['a = /* why */ 1;', 'a = // why\n 1;'],
  ['# why\na = 1;', '// why\na = 1;'],
])('%j becomes %j', (before, after) => checkFix(before, after));

test('a missing import is respelt, or created', () => {
  checkFix('import "lib/comon.infact";', 'import "lib/common.infact";', { 'lib/common.infact': '' });
  expect(findings('import "lib/new.infact";', { 'lib/a.infact': '' })[0].fixes).toMatchObject([
    { newFile: at('lib/new.infact') },
  ]);
});
