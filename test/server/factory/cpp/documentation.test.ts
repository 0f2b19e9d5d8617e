import { expect, test } from 'vitest';
import { concrete, filter, indexOf, registers } from './fixture';

test.each([
  ['/// Repeats\n/// a sound.\n///\n/// Twice.', 'Repeats a sound.\n\nTwice.'],
  ['// Repeats a sound.', 'Repeats a sound.'],
  ['/**\r\n * @brief Repeats @p input.\r\n * @note Slow.\r\n */', 'Repeats input.\n\nNote: Slow.'],
  ['/// \\class Echo\n///\n/// Repeats.\n', 'Repeats.'],
  [
    '/// A \\link audio::Filter\n/// Filter \\endlink, like \\link Hum\\endlink.\n/// \\see Hum',
    'A Filter, like Hum.\n\nSee Hum',
  ],
  ['/// The room&rsquo;s <tt>List\\<T\\></tt>, a vector<int>.', 'The room’s List<T>, a vector<int>.'],
  ['/// Steps:\n/// <ol>\n/// <li>wait\n/// <li>play\n/// </ol>', 'Steps:\n- wait\n- play'],
  ['/// Use:\n/// \\code\n/// Echo(\n///   taps(2))\n/// \\endcode', 'Use:\n\nEcho(\n  taps(2))'],
  ['// About something else.\n', undefined],
  ['/// \\file\n/// Effects.\n', undefined],
  ['int other;  // About other.', undefined],
])('the comment %j above a class', (comment, description) => {
  expect(concrete(filter('', comment), 'Echo').description).toBe(description);
});

test.each([
  ['/// Above.\nint a_, b_;', ['Above.', 'Above.']],
  ['int a_;  ///< First,\n         ///< and more.\nint b_;  // Second.', ['First, and more.', 'Second.']],
  ['int a_ = 1,  /**< First. */\n    b_;  //!< Second.', ['First.', 'Second.']],
  ['// data members\nint a_;\n// data members\n/// Second.\nint b_;', [undefined, 'Second.']],
])('the comments of the fields %j', (fields, descriptions) => {
  const { members } = concrete(filter(registers('INFACT_ADD_PARAM_(a); INFACT_ADD_PARAM_(b);') + fields), 'Echo');
  expect(members.map(({ description }) => description)).toEqual(descriptions);
});

test('a member is described where it is added, or in a table above RegisterInitializers', () => {
  const table = `/// <table><tr><th>Name</th><th>Type</th><th>Description</th></tr>
    /// <tr><td><tt>taps</tt></td><td>int</td><td>How many
    ///     repeats.</td></tr></table>\n`;
  const add = registers('INFACT_ADD_PARAM_(taps);\n// In seconds.\nINFACT_ADD_TEMPORARY(double, delay);');
  const { members } = concrete(filter(`${table}${add}int taps_;`), 'Echo');
  expect(members.map(({ description }) => description)).toEqual(['How many repeats.', 'In seconds.']);
});

test('types and members are located at their names in the header', () => {
  const [base, echo] = indexOf({
    'echo.h': '/// Shapes sound.\r\nclass Filter {};\r\n/* 😀 */ class Echo : Filter {\r\n  int a_, taps_;\r\n};',
    'echo.cc': `void Echo::RegisterInitializers(Initializers &initializers) {
INFACT_ADD_PARAM_(taps); INFACT_ADD_TEMPORARY(int, n); }
IMPLEMENT_FACTORY(Filter) REGISTER_NAMED(Echo, Echo, Filter)`,
  }).declarations();
  const file = '/project/echo.h';
  expect(base).toMatchObject({ origin: 'c++', description: 'Shapes sound.', location: { file, line: 2, column: 7 } });
  expect(echo).toMatchObject({
    location: { file, line: 3, column: 16 },
    members: [
      { location: { file, line: 4, column: 11 } },
      { location: { file: '/project/echo.cc', line: 2, column: 52 } },
    ],
  });
});
