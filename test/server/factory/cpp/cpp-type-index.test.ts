import fc from 'fast-check';
import { expect, test } from 'vitest';
import { isCppFile } from '../../../../server/src/factory/cpp/cpp-type-index';
import { filter, indexOf, registers, signatures } from './fixture';

const project = {
  'plug.h': '#define PLUG(T) REGISTER_NAMED(T, T, Filter)\nstruct Filter {};',
  'old/echo.h': 'struct Echo : Filter { string taps_; };',
  'echo.h':
    '#include "plug.h"\nstruct Echo : Filter { Echo(); Count taps_; void RegisterInitializers(Initializers &); };',
  'count.h': 'using Count = int;',
  'echo.cc':
    '#include "echo.h"\nPLUG(Echo)\nvoid Echo::RegisterInitializers(Initializers &i) { i.Add("taps", &taps_); }',
  'make.cc': '#include "echo.h"\nEcho::Echo() : taps_(2) {}',
};

test('C++ files are recognised by their extensions', () => {
  const names = ['a.h', 'a.H', 'a.hpp', 'a.cc', 'a.C', 'a.cpp', 'a.cxx'];
  expect([...names, 'a.c', 'a.html', 'cpp'].filter(isCppFile)).toEqual(names);
});

test('the order of the files makes no difference', () => {
  expect(signatures(project)).toEqual(['Filter', 'Filter Echo(int taps = 2)']);
  const entries = Object.entries(project);
  const expected = indexOf(project).declarations();
  const property = fc.property(fc.shuffledSubarray(entries, { minLength: entries.length }), (shuffled) => {
    expect(indexOf(Object.fromEntries(shuffled)).declarations()).toEqual(expected);
  });
  fc.assert(property, { seed: 1, numRuns: 30 });
});

test('after any changes, the declarations are those of a new index', () => {
  const change = fc.tuple(
    fc.constantFrom(...Object.keys(project)),
    fc.constantFrom(undefined, '', ...Object.values(project)),
  );
  const property = fc.property(fc.array(change, { maxLength: 6 }), (changes) => {
    const files = new Map(Object.entries(project));
    const index = indexOf(project);
    for (const [name, text] of changes) {
      index.declarations();
      if (text === undefined) {
        files.delete(name);
        index.removeFile(`/project/${name}`);
      } else {
        files.set(name, text);
        index.setFile(`/project/${name}`, text);
      }
      expect(index.declarations()).toEqual(indexOf(Object.fromEntries(files)).declarations());
    }
  });
  fc.assert(property, { seed: 2, numRuns: 60 });
});

test('an unrelated file, or the same text again, leaves the declarations as they are', () => {
  const index = indexOf(project);
  const before = index.declarations();
  index.setFile('/project/other.cc', 'class Other { int size; };');
  index.removeFile('/project/other.cc');
  index.setFile('/project/echo.h', project['echo.h']);
  expect(index.declarations()).toBe(before);
});

test('no edit of a source makes it throw', () => {
  const source = filter(
    `Echo() : a_(1) {} ${registers('Base<int>::RegisterInitializers(initializers); ADD(a); initializers.Add("b", (int *)&a_, true);')}
     /// \\link A \\endlink\n using T = vector<int>; T a_ = {1};`,
    '\n#define ADD(x, ...) initializers.Add(#x, &x##_)\nnamespace n { template <class T> struct Base : T {}; }',
  ).split(/(\W)/);
  const piece = fc.oneof(
    fc.constantFrom(
      ...source,
      '\n#if 0\n',
      '\n#else\n',
      '\n#define ',
      'R"(',
      '/*',
      '::',
      'typedef ',
      'this->',
      'operator',
    ),
    fc.string({ unit: 'binary', maxLength: 3 }),
  );
  const edit = fc.tuple(fc.nat(source.length), fc.nat(6), fc.array(piece, { maxLength: 4 }));
  const property = fc.property(fc.array(edit, { maxLength: 8 }), (edits) => {
    const text = edits.reduce((all, [at, count, added]) => all.toSpliced(at, count, ...added), source).join('');
    const lines = text.split('\n');
    for (const { location } of indexOf(text).declarations()) {
      expect(location!.column).toBeLessThanOrEqual(lines[location!.line - 1].length);
    }
  });
  fc.assert(property, { seed: 3, numRuns: 1000 });
});

const doubling = Array.from({ length: 40 }, (_, n) => `#define M${n + 1} M${n} M${n}\n`).join('');

test.each([
  ['macros that double', `${doubling}M40;`],
  ['deeply nested macro calls', `#define F(x) x x\n${'F('.repeat(5000)}${')'.repeat(5000)};`],
  ['deeply nested blocks', `${'namespace a {'.repeat(20_000)}${'}'.repeat(20_000)}`],
  ['deeply nested templates', `${'vector<'.repeat(20_000)}int${'>'.repeat(20_000)} x;`],
  [
    'a method that calls itself',
    `struct Loop { ${registers('Loop::RegisterInitializers(initializers);'.repeat(2000))} }; REGISTER_NAMED(Loop, Loop, Filter)`,
  ],
  ['cycles of aliases', 'using Echo2 = Echo3; using Echo3 = Echo2; REGISTER_NAMED(Echo2, Loop, Filter)'],
])('it survives %s', (_, text) => {
  expect(signatures(`${filter('')}\n${text}`)).toContain('Filter Echo()');
});
