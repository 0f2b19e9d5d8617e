import { getOrCompute } from '../../../base/collections/memoize';
import { baseName, hasKey, keyOf, keyKinds, textOf, type KeyKind, type StoredFile } from './stored-file';

/** Searches the stored files. Results are sorted by path. */
export class Sources {
  /** The keys searched for so far. A file that has none of these keys has not affected any result. */
  readonly searches = new Set<number>();
  private readonly files: readonly StoredFile[];
  private readonly found = new Map<number, readonly string[]>();
  private readonly byPath: ReadonlyMap<string, StoredFile>;
  private readonly byName = new Map<string, string[]>();

  constructor(files: Iterable<StoredFile>) {
    this.files = [...files].sort((a, b) => (a.path < b.path ? -1 : 1));
    this.byPath = new Map(this.files.map((file) => [file.path, file]));
    for (const { path } of this.files) getOrCompute(this.byName, baseName(path), () => []).push(path);
  }

  mentioning(word: string): readonly string[] {
    return this.search(keyKinds.mentions, word);
  }

  declaring(name: string): readonly string[] {
    return this.search(keyKinds.declares, name);
  }

  constructing(className: string): readonly string[] {
    return this.search(keyKinds.constructs, className);
  }

  /** Guesses the file that an `#include` refers to, because the compiler's search path is unknown. */
  included(spelling: string, from: string): string | undefined {
    const ending = `/${spelling.replace(/^(\.\.?\/)+/, '')}`;
    this.searches.add(keyOf(keyKinds.isNamed, baseName(spelling)));
    const matches = this.byName.get(baseName(spelling)) ?? [];
    const fitting = matches.filter((path) => `/${path.replaceAll('\\', '/')}`.endsWith(ending));
    return nearest(fitting, from, (path) => path);
  }

  text(path: string): string {
    const file = this.byPath.get(path);
    return file ? textOf(file) : '';
  }

  private search(kind: KeyKind, word: string): readonly string[] {
    const key = keyOf(kind, word);
    this.searches.add(key);
    return getOrCompute(this.found, key, () => this.files.filter((file) => hasKey(file, key)).map(({ path }) => path));
  }
}

/** Returns the candidate whose file is the fewest folders away from `from`. Candidates in `from` itself come first. */
export function nearest<T>(candidates: readonly T[], from: string, fileOf: (candidate: T) => string): T | undefined {
  return byDistance(candidates, from, fileOf)[0];
}

export function byDistance<T>(candidates: readonly T[], from: string, fileOf: (candidate: T) => string): readonly T[] {
  if (candidates.length < 2) return candidates;
  const origin = from.split(/[/\\]/);
  const measured = candidates.map((candidate) => {
    const parts = fileOf(candidate).split(/[/\\]/);
    const shared = parts.findIndex((part, index) => part !== origin[index]);
    return { candidate, foldersUp: shared < 0 ? 0 : origin.length - shared, depth: parts.length };
  });
  return measured.sort((a, b) => a.foldersUp - b.foldersUp || a.depth - b.depth).map(({ candidate }) => candidate);
}
