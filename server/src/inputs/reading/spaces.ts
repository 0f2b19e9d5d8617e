/** Puts a text on one line, with single spaces. No-break and thin spaces stay, because they can be part of a word. */
export function collapseSpaces(text: string): string {
  if (!/[ \t\r\n]/.test(text)) return text;
  return text.replace(/[ \t\r\n]{2,}|[\t\r\n]/g, ' ').replace(/^ | $/g, '');
}
