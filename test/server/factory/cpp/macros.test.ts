import { expect, test } from 'vitest';
import { membersOf, registers, signatures } from './fixture';

const classes = 'struct Filter {}; struct Echo : Filter {}; struct Hum : Filter {}; struct EchoFilter : Filter {};\n';

test.each([
  [
    'nested and over several lines',
    '#define AS(T, N) \\\n REGISTER_NAMED(T, \\\n N, Filter)\n#define R(T) AS(T, T)\nR(Echo)',
  ],
  ['with CRLF', '#define R(T) \\\r\n REGISTER_NAMED(T, T, Filter) // note\r\nR(Echo);\r\n'],
  ['object-like', '#define R REGISTER_NAMED\n#define BASE Filter\nR(Echo, Echo, BASE)'],
  ['pasting a class name', '#define R(N) REGISTER_NAMED(N##Filter, N, Filter)\nR(Echo)'],
  ['pasting an empty argument', '#define R(P, N) REGISTER_NAMED(Echo, P##N, Filter)\nR(, Echo)'],
  ['variadic', '#define R(...) REGISTER_NAMED(__VA_ARGS__, Filter)\nR(Echo, Echo)'],
  ['passed to a list', '#define R(T) REGISTER_NAMED(T, T, Filter)\n#define ALL(X) X(Echo)\nALL(R)'],
  [
    'switched off in one branch',
    '#ifdef ON\n#define R(T) REGISTER_NAMED(T, T, Filter)\n#else\n#define R(T)\n#endif\nR(Echo)',
  ],
  ['undefined later', '#define R(T) REGISTER_NAMED(T, T, Filter)\nR(Echo)\n#undef R\nR(Hum)'],
  ['defining the class', '#define D(T) class T##Impl : public Filter {}; REGISTER_NAMED(T##Impl, T, Filter)\nD(Echo)'],
  ['used in a function', '#define R(T) REGISTER_NAMED(T, T, Filter)\nvoid Link() { R(Echo); }'],
  ['after macros that recurse', '#define A B\n#define B A\nA;\nREGISTER_NAMED(Echo, Echo, Filter)'],
])('a wrapper macro: %s', (_, text) => {
  expect(signatures(classes + text)).toEqual(['Filter', 'Filter Echo()']);
});

test('wrappers are followed across files, even if the name is pasted or nothing includes them', () => {
  expect(
    signatures({
      'a.cc': 'plug(FILTER, Echo)',
      'b.h': '#define plug(KIND, T) PLUG_##KIND(T)\n#define PLUG_FILTER(T) NAMED_FILTER(T, T)',
      'c.h': '#define NAMED_FILTER(T, N) REGISTER_NAMED(T, N, Filter)',
      'd.h': classes,
    }),
  ).toEqual(['Filter', 'Filter Echo()']);
});

test('of two macros with one name, a file uses the one that it includes, or else the nearest', () => {
  expect(
    signatures({
      'audio/plug.h': '#define PLUG(T) REGISTER_NAMED(T, T, Filter)',
      'audio/near.cc': 'struct Near {}; PLUG(Near)',
      'audio/far.cc': '#include <video/plug.h>\nstruct Far {}; PLUG(Far)',
      'video/plug.h': '#define PLUG(T) REGISTER_NAMED(T, T, Codec)',
    }),
  ).toEqual(['Codec', 'Filter', 'Codec Far()', 'Filter Near()']);
});

test('a macro of an unrelated file does not rename a class', () => {
  const files = {
    'a.cc': `${classes}REGISTER_NAMED(Echo, Echo, Filter)`,
    'other.h': '#define Echo 8\n#define Filter 1',
  };
  expect(signatures(files)).toEqual(['Filter', 'Filter Echo()']);
});

test("the framework's own definitions declare nothing and hide nothing", () => {
  expect(
    signatures({
      'factory.h': `#define REGISTER_NAMED(T, N, B) static Maker<T, B> N##_maker(#N);
        #define IMPLEMENT_FACTORY(B) template <> const char *Factory<B>::label = #B;
        #define INFACT_ADD_PARAM_(p) initializers.Add(#p, &p##_)
        class FactoryConstructible { virtual void RegisterInitializers(Initializers &) {} };`,
      'echo.cc': `#include "factory.h"
        struct Filter : FactoryConstructible {};
        struct Echo : Filter { ${registers('INFACT_ADD_PARAM_(taps);')} int taps_; };
        IMPLEMENT_FACTORY(Filter) REGISTER_NAMED(Echo, Echo, Filter)`,
    }),
  ).toEqual(['Filter', 'Filter Echo(int taps)']);
});

test('macros of the same name in other frameworks are left alone', () => {
  expect(
    signatures('IMPLEMENT_FACTORY(Door, "door")\nIMPLEMENT_FACTORY(input) { add(); }\nREGISTER_NAMED(A, "a", B)'),
  ).toEqual([]);
});

test('wrappers may add members, by stringising and pasting', () => {
  const macros =
    '#define KNOB(n) do { initializers.Add(#n, &m_##n, true); } while (0)\n#define OPT(n) INFACT_ADD_PARAM_(n);';
  expect(membersOf(`${registers('KNOB(gain); OPT(taps)')} double m_gain; int taps_;`, macros)).toBe(
    'double gain*, int taps',
  );
});

test.each([
  ['line comments', '// REGISTER_NAMED(Hum, Hum, Filter) \\\nREGISTER_NAMED(Hum, Hum, Filter)'],
  ['block comments', '/* {\nREGISTER_NAMED(Hum, Hum, Filter) */'],
  ['strings', 'auto s = "\\" REGISTER_NAMED(Hum, Hum, Filter) /* {"; char c = \'"\', d = \'{\';'],
  ['raw strings', 'auto s = R"x( )" \n REGISTER_NAMED(Hum, Hum, Filter) { /* )x";'],
  ['digit separators', "int n = 1'000; /* ' \n REGISTER_NAMED(Hum, Hum, Filter) */"],
  ['#if 0', "#if 0\nit's {\n#ifdef X\n#else\nREGISTER_NAMED(Hum, Hum, Filter)\n#endif\n#endif"],
  [
    'the #else of #if 1',
    '#if 1\n#elif X\nREGISTER_NAMED(Hum, Hum, Filter)\n#else\nREGISTER_NAMED(Hum, Hum, Filter)\n#endif',
  ],
  ['an unused macro', '#define UNUSED REGISTER_NAMED(Hum, Hum, Filter)'],
])('nothing is read from %s', (_, text) => {
  expect(signatures(`${classes}${text}\nREGISTER_NAMED(Echo, Echo, Filter)`)).toEqual(['Filter', 'Filter Echo()']);
});

test('every branch of an undecided #if is read', () => {
  const text = '#ifdef A\nREGISTER_NAMED(Echo, Echo, Filter)\n#else\nREGISTER_NAMED(Hum, Hum, Filter)\n#endif';
  expect(signatures(classes + text)).toEqual(['Filter', 'Filter Echo()', 'Filter Hum()']);
});

test('of branches that open the same class, only the first is read', () => {
  const text = `#ifdef A\nclass Big : public Filter {\n#else\nclass Big : public Hum {\n#endif
    ${registers('INFACT_ADD_PARAM_(n);')} int n_; };\nREGISTER_NAMED(Big, Big, Filter)`;
  expect(signatures(classes + text)).toEqual(['Filter', 'Filter Big(int n)']);
});

test('of heads that share a body, only the first is read', () => {
  const text = `#ifndef DOXYGEN\nclass Big : public Hum\n#else\nclass Big : public Library\n#endif
    {};\nREGISTER_NAMED(Big, Big, Filter)`;
  expect(signatures(classes + text)).toEqual(['Filter', 'Filter Big()']);
});

test('a member that depends on build flags is optional, and its type may be unknown', () => {
  const add = registers('#ifdef GPU\nINFACT_ADD_REQUIRED_PARAM_(device);\n#endif\nINFACT_ADD_REQUIRED_PARAM_(gain);');
  expect(membersOf(`${add}int device_;\n#if WIDE\ndouble gain_;\n#else\nint gain_;\n#endif`)).toBe(
    'int device, ? gain*',
  );
});
