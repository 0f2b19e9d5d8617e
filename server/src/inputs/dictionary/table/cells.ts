/** Not `trim`, which would also cut no-break and thin spaces: those can be part of a word. */
const AROUND_AN_ENTRY = /^[ .,?]+|(?<![ .,?])[ .,?]+$/g;
/** Neither inside a number, nor inside a note in parentheses. */
const BETWEEN_TRANSLATIONS = /(?:;|(?<!\d),|,(?!\d))(?![^()]{0,100}\))/;
const BLANK = /^[ \t]*$/;
/** Each takes room on the stack of the regular expression. */
const MOST_QUOTES_IN_CELL = 1000;

/** What at least half of the lines hold: tabs, else semicolons, else commas; failing those, spaces. */
export function separatorOf(lines: readonly string[]): string {
  const filled = lines.filter((line) => !BLANK.test(line)).map((line) => line.replace(/"[^"\t]*"/g, ''));
  const isUsual = (pattern: RegExp): boolean => 2 * filled.filter((line) => pattern.test(line)).length >= filled.length;
  if (isUsual(/\t/)) return '\t';
  // In `chat,cat; tomcat` the semicolon only divides a cell.
  if (isUsual(/;/) && !isUsual(/^[^,;]*,[^;]*; /)) return ';';
  return isUsual(/,/) ? ',' : ' ';
}

/** The foreign word, then its translations. Some may be empty. */
export function cellsOf(line: string, separator: string): string[] {
  let cells = splitOutsideQuotes(line, separator);
  if (separator === ' ') {
    // With nothing but spaces, a third word cannot be told from the rest of a phrase.
    const [foreign = '', ...english] = splitOutsideQuotes(line.replaceAll('\t', ' '), ' ').filter(
      (cell) => cell !== '',
    );
    cells = [foreign, english.join(' ')];
  }
  return cells.map((cell) => unquoted(cell.replace(AROUND_AN_ENTRY, '')).replace(AROUND_AN_ENTRY, ''));
}

/** A cell may list several, as in `net, network; grid`. */
export function translationsIn(cell: string): string[] {
  return cell
    .split(BETWEEN_TRANSLATIONS)
    .map((part) => part.replace(AROUND_AN_ENTRY, ''))
    .filter((part) => part !== '');
}

/** A quote counts only around a whole cell, as crowdsourced lists are full of stray ones. No quoted cell holds a tab. */
export function splitOutsideQuotes(line: string, separator: string): string[] {
  if (separator === '\t' || !line.includes('"')) return line.split(separator);
  const padding = separator === ' ' ? '' : ' *';
  const cell = new RegExp(
    `(?<=^|${separator})(?:${padding}"[^"]*(?:""[^"]*){0,${MOST_QUOTES_IN_CELL}}"${padding}(?=${separator}|$)|[^${separator}]*)`,
    'g',
  );
  return Array.from(line.matchAll(cell), ([text]) => text);
}

function unquoted(cell: string): string {
  return /^".*"$/.test(cell) ? cell.slice(1, -1).replaceAll('""', '"') : cell;
}
