import { Registry } from '../factory/registry';
import { lookUp } from '../factory/value';
import { readerVariables } from '../inputs/reading/authored-readers';
import type { FileAccess } from '../languages/file-access';
import { evaluate } from '../languages/infact/semantics/evaluate';
import { ParseCache } from '../languages/infact/syntax/source-file';
import type { InputRole } from '../protocol/input-summary';

const variableOfRole: Record<InputRole, keyof typeof readerVariables> = {
  dictionary: 'dictionary_reader',
  text: 'text_reader',
  parallel: 'text_reader',
};

/** The roles for which the spec sets a reader. Only the user's code knows which files that reads, and it is not run. */
export function rolesWithReaders(spec: string, files: FileAccess, workingDirectory: string): InputRole[] {
  const cache = new ParseCache();
  const open = (file: string): ReturnType<ParseCache['open']> => cache.open(file, files);
  const source = open(spec);
  if (!source) return [];
  // Without types, each object evaluates to a placeholder.
  const registry = new Registry([]);
  const { scope } = evaluate(source, {
    registry,
    expectedVariables: [],
    files,
    workingDirectory,
    recording: 'variables',
    open,
  });
  return (Object.keys(variableOfRole) as InputRole[]).filter((role) => {
    const value = lookUp(scope, variableOfRole[role])?.value;
    return value?.kind === 'null' && value.isErrorPlaceholder;
  });
}
