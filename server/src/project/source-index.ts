import fs from 'node:fs';
import path from 'node:path';
import { setImmediate } from 'node:timers/promises';
import { isWithin, walk } from '../base/files/walk';
import { InputError } from '../base/input-error';
import { CppTypeIndex, isCppFile } from '../factory/cpp/cpp-type-index';
import type { Catalog } from '../factory/injection/component';
import { Registry } from '../factory/registry';
import type { CatalogReader } from '../factory/typescript/read-catalog';
import { builtInTypes } from '../induction/authoring/built-in-types';
import { hasSharedEnding, isInfactText } from '../languages/infact/syntax/recognise';
import { isFactoryFile, loadCatalogReader } from './authored-types';
import { disk, encodingOf } from './disk';

/** In bytes. Larger sources are generated tables. */
const MAX_SOURCE_SIZE = 8 << 20;

export function isInfactFile(name: string): boolean {
  return path.extname(name).toLowerCase() === '.infact';
}

/** True also for an ending with which the content decides. */
export function mayBeInfactFile(name: string): boolean {
  return isInfactFile(name) || hasSharedEnding(name);
}

export function isTypeScriptFile(name: string): boolean {
  return /\.[cm]?ts$/.test(name);
}

export function isIndexedFile(name: string): boolean {
  return isCppFile(name) || mayBeInfactFile(name) || isFactoryFile(name);
}

/** The built-in types, and those that the sources in these folders or files declare. */
export async function readRegistry(paths: readonly string[]): Promise<Registry> {
  const index = new SourceIndex();
  for (const file of paths.map((each) => path.resolve(each))) {
    if (disk.kindOf(file) === undefined)
      throw InputError.at({ file }, 'cannot-read', 'This source folder does not exist.');
    await index.refresh(file);
  }
  return index.registry;
}

/** Indexes folders for InFact: the types that their sources declare, and their InFact files. */
export class SourceIndex {
  /** The text of each InFact file, by path. */
  readonly infactFiles = new Map<string, string>();
  private readonly cppFiles = new Set<string>();
  private readonly cppTypes = new CppTypeIndex();
  private readonly factoryFiles = new Set<string>();
  private readCatalog: CatalogReader | undefined;
  private currentCatalog: Catalog | undefined;
  /** The files that the latest catalog was read from. */
  private typescriptFiles: readonly string[] = [];
  private current: Registry | undefined;

  /** `unsavedText` returns a file's text in the editor, which takes precedence over the text on disk. */
  constructor(private readonly unsavedText: (file: string) => string | undefined = () => undefined) {}

  get registry(): Registry {
    return (this.current ??= new Registry([
      ...(this.catalog?.declarations ?? []),
      ...this.cppTypes.declarations(),
      ...builtInTypes,
    ]));
  }

  /** Undefined if there is no `*.factory.ts`. */
  get catalog(): Catalog | undefined {
    if (this.factoryFiles.size === 0) return undefined;
    const textOf = (file: string): string | undefined => this.unsavedText(file) ?? disk.textOf(file);
    this.currentCatalog ??= this.readCatalog?.([...this.factoryFiles].sort(), textOf);
    this.typescriptFiles = this.currentCatalog?.files ?? [];
    return this.currentCatalog;
  }

  /**
   * Reads a file or a whole folder, or removes it if it no longer exists. Returns whether any indexed file was
   * affected.
   */
  async refresh(target: string): Promise<boolean> {
    const kind = disk.kindOf(target);
    if (kind === undefined) return this.remove(target);
    if (kind === 'file') return isIndexedFile(target) ? this.read(target) : this.noteImportable(target);
    let found = false;
    for await (const file of walk(target, isIndexedFile)) {
      found = (await this.read(file)) || found;
      // Let the server answer requests between files.
      await setImmediate();
    }
    return found;
  }

  /** Removes a file or a whole folder from the index. Returns whether any indexed file was affected. */
  remove(target: string): boolean {
    const gone = [...this.infactFiles.keys(), ...this.cppFiles, ...this.factoryFiles, ...this.typescriptFiles].filter(
      (file) => file.startsWith(target) && isWithin(file, target),
    );
    for (const file of gone) this.forget(file);
    return gone.length > 0;
  }

  /** Resets the catalog if a `*.factory.ts` imports this file, or if the catalog has errors that the file might fix. */
  private noteImportable(file: string): boolean {
    if (this.factoryFiles.size === 0 || !isTypeScriptFile(file)) return false;
    const lacksImports = this.currentCatalog?.problems.some(({ severity }) => severity === 'error') ?? true;
    if (!lacksImports && !this.typescriptFiles.includes(file)) return false;
    this.current = this.currentCatalog = undefined;
    return true;
  }

  private async read(file: string): Promise<boolean> {
    const text = this.unsavedText(file) ?? readSource(file);
    if (text === undefined) return this.remove(file);
    if (mayBeInfactFile(file)) {
      if (!isInfactFile(file) && !isInfactText(text)) return this.remove(file);
      this.infactFiles.set(file, text);
      return true;
    }
    if (isFactoryFile(file)) {
      this.readCatalog ??= await loadCatalogReader();
      this.factoryFiles.add(file);
      this.current = this.currentCatalog = undefined;
      return true;
    }
    this.cppFiles.add(file);
    this.cppTypes.setFile(file, text);
    this.current = undefined;
    return true;
  }

  private forget(file: string): void {
    this.infactFiles.delete(file);
    this.factoryFiles.delete(file);
    if (isTypeScriptFile(file)) this.current = this.currentCatalog = undefined;
    if (!this.cppFiles.delete(file)) return;
    this.cppTypes.removeFile(file);
    this.current = undefined;
  }
}

/** Tolerates invalid bytes: old sources have comments in many encodings, and we still want their types. */
function readSource(file: string): string | undefined {
  try {
    const stats = fs.statSync(file);
    if (!stats.isFile() || stats.size > MAX_SOURCE_SIZE) return undefined;
    const bytes = fs.readFileSync(file);
    return new TextDecoder(encodingOf(bytes)).decode(bytes);
  } catch {
    return undefined;
  }
}
