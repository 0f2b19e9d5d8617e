import type { ListInput } from './list-format';

/** Files of lists, and the files of references and costs that go with them. */
export interface ListFiles {
  readonly files: readonly string[];
  readonly references?: readonly string[];
  readonly costs?: readonly string[];
}

/** One file serves every list. Several are divided among the lists, in order. */
export function inputsOf({ files, references = [], costs = [] }: ListFiles): ListInput[] {
  const shareOf = (all: readonly string[], index: number): readonly string[] => {
    const size = all.length / files.length;
    return all.length === 1 ? all : all.slice(index * size, (index + 1) * size);
  };
  return files.map((file, index) => ({
    file,
    references: shareOf(references, index),
    costs: shareOf(costs, index),
    sharesReferences: references.length < files.length || new Set(references).size < references.length,
  }));
}

/** Says why `inputsOf` could not divide the files, as the rest of a sentence about their option. */
export function validateShares(companions: readonly string[], lists: readonly string[]): string | undefined {
  if (companions.length <= 1 || lists.length === 0 || companions.length % lists.length === 0) return undefined;
  return `names ${companions.length} files for ${lists.length} lists. Name one file for all the lists, or the same number for each.`;
}
