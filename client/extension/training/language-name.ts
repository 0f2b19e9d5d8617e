/** Says what is wrong with a language's name, if anything. The name becomes a folder's, on any platform. */
export function checkLanguageName(name: string): string | undefined {
  if (name === '') return 'Type a name, such as es.';
  if (name === '.' || name === '..' || /[\\/:*?"<>|]/.test(name)) return 'A folder cannot have this name.';
  return undefined;
}
