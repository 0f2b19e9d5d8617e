/** Without the spaces around them. Not `trim`, which would also cut a no-break space from a word. */
export function tabbedCells(line: string): string[] {
  return line.split('\t').map((cell) => cell.replace(/^ +|(?<! ) +$/g, ''));
}
