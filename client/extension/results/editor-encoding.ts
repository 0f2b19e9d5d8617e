const otherNames: Partial<Record<string, string>> = { macintosh: 'macroman', big5: 'big5hkscs' };

/** Returns VS Code's name for a config `encoding`. VS Code silently uses its default for a name it does not know. */
export function editorEncodingOf(codePage: string): string {
  return otherNames[codePage] ?? codePage.replace(/^ibm/, 'cp').replace(/[-_]/g, '');
}
