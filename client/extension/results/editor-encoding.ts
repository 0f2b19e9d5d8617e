const otherNames: Partial<Record<string, string>> = { macintosh: 'macroman', big5: 'big5hkscs' };

/** VS Code's name for a code page of the config's `encoding`. Given a name that it lacks, it silently takes its default. */
export function editorEncodingOf(codePage: string): string {
  return otherNames[codePage] ?? codePage.replace(/^ibm/, 'cp').replace(/[-_]/g, '');
}
