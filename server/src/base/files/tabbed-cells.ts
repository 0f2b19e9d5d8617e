/** Splits at tabs and strips spaces. Avoids `trim`, which would also strip a word's no-break spaces. */
export function tabbedCells(line: string): string[] {
  return line.split('\t').map((cell) => cell.replace(/^ +|(?<! ) +$/g, ''));
}
