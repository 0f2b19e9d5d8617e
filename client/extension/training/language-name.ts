/** Returns an error message, or undefined if the name is valid. It must be a valid folder name on every platform. */
export function validateLanguageName(name: string): string | undefined {
  if (name === '') return 'Type a name, such as es.';
  if (name === '.' || name === '..' || /[\\/:*?"<>|]/.test(name)) return 'A folder cannot have this name.';
  return undefined;
}
