/** Almost every word list has some of these, and few are words of other languages. */
const BASIC_ENGLISH = new Set(
  `water fire moon earth stone tree leaf root seed bird fish snake house road night rain cloud smoke head eye ear nose mouth
  tooth tongue foot knee heart blood bone skin woman child mother father eat drink sleep walk swim hear know give stand
  black white green yellow small new good two three four five one dog sun book river mountain food`.split(/\s+/),
);
const MIN_BASIC_WORDS = 4;

/** Whether the first of two columns clearly holds the English words, and the second does not. */
export function holdsEnglishBeforeForeign(first: readonly string[], second: readonly string[]): boolean {
  const [inFirst, inSecond] = [first, second].map(
    (cells) => new Set(cells.map((cell) => cell.trim().toLowerCase()).filter((cell) => BASIC_ENGLISH.has(cell))).size,
  );
  return inFirst >= MIN_BASIC_WORDS && inFirst > 5 * inSecond;
}
