import { remember } from '../remember';
import { baseName, hasKey, keyOf, roles, textOf, type Role, type StoredFile } from './stored-file';

/** Searches the stored files. Every answer is in the order of their paths. */
export class Sources {
  /** The keys searched for so far. A file with none of them has had no bearing on any answer. */
  readonly searches = new Set<number>();
  private readonly files: readonly StoredFile[];
  private readonly found = new Map<number, readonly string[]>();
  private readonly byPath: ReadonlyMap<string, StoredFile>;

  constructor(files: Iterable<StoredFile>) {
    this.files = [...files].sort((a, b) => (a.path < b.path ? -1 : 1));
    this.byPath = new Map(this.files.map((file) => [file.path, file]));
  }

  mentioning(word: string): readonly string[] {
    return this.search(roles.mentions, word);
  }

  declaring(name: string): readonly string[] {
    return this.search(roles.declares, name);
  }

  /** The file that `#include "spelling"` most likely means, since we do not know the compiler's search path. */
  included(spelling: string, from: string): string | undefined {
    const ending = `/${spelling.replace(/^(\.\.?\/)+/, '')}`;
    const matches = this.search(roles.isNamed, baseName(spelling));
    const fitting = matches.filter((path) => `/${path.replaceAll('\\', '/')}`.endsWith(ending));
    return nearest(fitting, from, (path) => path);
  }

  text(path: string): string {
    const file = this.byPath.get(path);
    return file ? textOf(file) : '';
  }

  private search(role: Role, word: string): readonly string[] {
    const key = keyOf(role, word);
    this.searches.add(key);
    return remember(this.found, key, () => this.files.filter((file) => hasKey(file, key)).map(({ path }) => path));
  }
}

/** The candidate whose file is the fewest folders away from `from`; a file's own candidates come first. */
export function nearest<T>(candidates: readonly T[], from: string, fileOf: (candidate: T) => string): T | undefined {
  if (candidates.length < 2) return candidates[0];
  const origin = from.split(/[/\\]/);
  const distances = candidates.map((candidate) => {
    const parts = fileOf(candidate).split(/[/\\]/);
    const shared = parts.findIndex((part, index) => part !== origin[index]);
    return shared < 0 ? 0 : (origin.length - shared) * 1000 + parts.length;
  });
  return candidates[distances.indexOf(distances.reduce((a, b) => Math.min(a, b)))];
}
