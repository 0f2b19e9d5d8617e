import { InputError } from '../../problems/input-error';
import { readText } from './text-input';

/** A kind of file that we write and later read. Raise `version` only with a reader for the older ones. */
export interface StoredFormat {
  readonly name: string;
  readonly version: number;
}

/** `content` as JSON that starts with its format and version. */
export function toStoredJson({ name, version }: StoredFormat, content: object): string {
  return `${JSON.stringify({ format: `rerank-lab ${name}`, version, ...content }, undefined, 2)}\n`;
}

export async function readStoredJson<Content>(file: string, format: StoredFormat): Promise<Content> {
  const text = await readText(file);
  let stored: { format?: unknown; version?: unknown } | null;
  try {
    stored = JSON.parse(text) as typeof stored;
  } catch {
    throw damaged(file, format);
  }
  if (stored?.format !== `rerank-lab ${format.name}`) throw notOurs(file, format);
  checkVersion(file, format, stored.version);
  return stored as Content;
}

export function checkVersion(file: string, format: StoredFormat, version: unknown): void {
  if (typeof version !== 'number' || !Number.isInteger(version)) throw damaged(file, format);
  if (version <= format.version) return;
  const message = `This ${format.name} file has format version ${version}, and this Rerank Lab reads up to ${format.version}. Update Rerank Lab.`;
  throw InputError.at({ file }, 'newer-format', message);
}

export function damaged(file: string, { name }: StoredFormat): InputError {
  return InputError.at({ file }, 'damaged-file', `This ${name} file is cut short or damaged.`);
}

export function notOurs(file: string, { name }: StoredFormat): InputError {
  return InputError.at({ file }, 'wrong-format', `This is not a Rerank Lab ${name} file.`);
}
