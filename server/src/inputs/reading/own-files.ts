import path from 'node:path';

const OWN_FILE = /^rerank.*\.config$|\.rerank(\.config)?$|\.review\.tsv$|\.infact$|\.factory\.ts$|^rerank\.d\.ts$/i;

/** Whether this is the name of a config, a spec or a review file. They may be kept beside a user's texts. */
export function isOwnFile(name: string): boolean {
  return OWN_FILE.test(name);
}

/** Whether this is the name of a file that describes the data beside it. */
export function isDocumentation(name: string): boolean {
  return /^(readme|sources?|copying)\.md$|^(readme|copying|([\w-]+[-_])?licen[cs]e)(\.(md|txt))?$/i.test(name);
}

/** Whether a folder with these entries is one that a run wrote. */
export function isRunFolder(names: readonly string[]): boolean {
  return names.includes('run.json');
}

/** Leaves out our own files and the run folders. `names` are relative paths with `/`. */
export function withoutOwnFiles(names: readonly string[]): string[] {
  const runFolders = names
    .filter((name) => name.includes('/') && isRunFolder([path.posix.basename(name)]))
    .map((name) => `${path.posix.dirname(name)}/`);
  return names.filter(
    (name) => !isOwnFile(path.posix.basename(name)) && !runFolders.some((folder) => name.startsWith(folder)),
  );
}
