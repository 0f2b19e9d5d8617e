import type { Declaration } from '../declarations';
import { Sources } from './sources/sources';
import { storeFile, type StoredFile } from './sources/stored-file';
import { declareTypes } from './types/declare-types';

export function isCppFile(name: string): boolean {
  return /\.(h|hh|hpp|hxx|h\+\+|inl|ipp|tcc|cc|cpp|cxx|c\+\+)$/i.test(name) || name.endsWith('.C');
}

/**
 * Finds the InFact types that a set of C++ files declares. Any file can be relevant, through a macro or a base class,
 * so every file is stored compressed, with the hashes of its words. A file is parsed only if a type registration needs
 * it.
 */
export class CppTypeIndex {
  private readonly files = new Map<string, StoredFile>();
  private latest: { searches: ReadonlySet<number>; declarations: readonly Declaration[] } | undefined;

  setFile(file: string, text: string): void {
    const stored = storeFile(file, text);
    if (this.files.get(file)?.compressed.equals(stored.compressed)) return;
    this.removeFile(file);
    this.files.set(file, stored);
    this.invalidateIfRelevant(stored);
  }

  removeFile(file: string): void {
    const stored = this.files.get(file);
    this.files.delete(file);
    if (stored) this.invalidateIfRelevant(stored);
  }

  /** Returns the same array until a relevant file changes. The order in which files were added has no effect. */
  declarations(): readonly Declaration[] {
    if (!this.latest) {
      const sources = new Sources(this.files.values());
      this.latest = { declarations: declareTypes(sources), searches: sources.searches };
    }
    return this.latest.declarations;
  }

  private invalidateIfRelevant(file: StoredFile): void {
    const searches = this.latest?.searches;
    if (searches && file.keys.some((key) => searches.has(key))) this.latest = undefined;
  }
}
