import fs from 'node:fs';
import path from 'node:path';
import { setImmediate } from 'node:timers/promises';
import { builtInTypes } from '../core/built-in-types';
import { CppTypeIndex, isCppFile } from '../factory/cpp/cpp-type-index';
import { Registry } from '../factory/registry';
import { InputError } from '../problems/input-error';
import { disk, encodingOf } from './disk';
import { isWithin, walk } from './walk';

/** In bytes. Larger sources are generated tables. */
const largestSource = 8 << 20;

export function isInfactFile(name: string): boolean {
  return path.extname(name).toLowerCase() === '.infact';
}

export function isIndexedFile(name: string): boolean {
  return isCppFile(name) || isInfactFile(name);
}

/** The built-in types, and those that the sources in these folders or files declare. */
export async function readRegistry(paths: readonly string[]): Promise<Registry> {
  const index = new SourceIndex();
  for (const file of paths.map((each) => path.resolve(each))) {
    if (disk.kindOf(file) === undefined) throw InputError.at({ file }, 'cannot-read', 'No such folder of sources.');
    await index.refresh(file);
  }
  return index.registry;
}

/** What some folders hold for InFact: the types that their sources declare, and their InFact files. */
export class SourceIndex {
  /** Their texts, by their paths. */
  readonly infactFiles = new Map<string, string>();
  private readonly cppFiles = new Set<string>();
  private readonly cppTypes = new CppTypeIndex();
  private current: Registry | undefined;

  /** `unsavedText` gives what an editor holds for a file, which counts instead of what the disk does. */
  constructor(private readonly unsavedText: (file: string) => string | undefined = () => undefined) {}

  get registry(): Registry {
    return (this.current ??= new Registry([...this.cppTypes.declarations(), ...builtInTypes]));
  }

  /** Reads a file or a whole folder, or forgets one that is gone. Returns whether it held anything of ours. */
  async refresh(target: string): Promise<boolean> {
    const kind = disk.kindOf(target);
    if (kind === undefined) return this.remove(target);
    if (kind === 'file') return isIndexedFile(target) && this.read(target);
    let found = false;
    for await (const file of walk(target, isIndexedFile)) {
      found = this.read(file) || found;
      // Requests are answered between files.
      await setImmediate();
    }
    return found;
  }

  /** Forgets a file or a whole folder. Returns whether it held anything of ours. */
  remove(target: string): boolean {
    const gone = [...this.infactFiles.keys(), ...this.cppFiles].filter(
      (file) => file.startsWith(target) && isWithin(file, target),
    );
    for (const file of gone) this.forget(file);
    return gone.length > 0;
  }

  private read(file: string): boolean {
    const text = this.unsavedText(file) ?? readSource(file);
    if (text === undefined) return this.remove(file);
    if (isInfactFile(file)) {
      this.infactFiles.set(file, text);
      return true;
    }
    this.cppFiles.add(file);
    this.cppTypes.setFile(file, text);
    this.current = undefined;
    return true;
  }

  private forget(file: string): void {
    this.infactFiles.delete(file);
    if (!this.cppFiles.delete(file)) return;
    this.cppTypes.removeFile(file);
    this.current = undefined;
  }
}

/** Old sources have comments in all sorts of encodings, which must not hide their types. */
function readSource(file: string): string | undefined {
  try {
    const stats = fs.statSync(file);
    if (!stats.isFile() || stats.size > largestSource) return undefined;
    const bytes = fs.readFileSync(file);
    return new TextDecoder(encodingOf(bytes)).decode(bytes);
  } catch {
    return undefined;
  }
}
