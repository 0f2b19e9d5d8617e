import * as v from 'valibot';
import { InputError } from '../input-error';
import { quote } from '../quote';
import { readText } from './text-input';

/** A kind of file that we write and later read. Raise `version` only with a reader for the older ones. */
export interface StoredFormat {
  readonly name: string;
  readonly version: number;
}

export interface JsonFormat extends StoredFormat {
  /** The required fields. A file may have others too. */
  readonly shape: v.GenericSchema;
}

/** `content` as JSON that starts with its format and version. */
export function toStoredJson({ name, version }: StoredFormat, content: object): string {
  return `${JSON.stringify({ format: `rerank-lab ${name}`, version, ...content }, undefined, 2)}\n`;
}

export async function readStoredJson<Content>(file: string, format: JsonFormat): Promise<Content> {
  const text = await readText(file).catch((error: unknown) => {
    // We wrote the file as UTF-8, so other bytes are damage.
    const isUndecodable = error instanceof InputError && error.problems[0].code === 'bad-encoding';
    throw isUndecodable ? damagedFileError(file, format) : error;
  });
  let stored: { format?: unknown; version?: unknown } | null;
  try {
    stored = JSON.parse(text) as typeof stored;
  } catch {
    throw damagedFileError(file, format);
  }
  if (stored?.format !== `rerank-lab ${format.name}`) throw wrongFormatError(file, format);
  checkVersion(file, format, stored.version);
  checkShape(file, format, stored);
  return stored as Content;
}

/** The format and version at the start of a JSON text. They can be read even if the rest is damaged. */
export function declaredFormat(json: string): { format: string; version?: number } | undefined {
  const [, format, version] = /^\W*format": ?"(.*?)"(?:,\s*"version": ?(\d+))?/.exec(json) ?? [];
  return format === undefined ? undefined : { format, version: version === undefined ? undefined : Number(version) };
}

export function checkVersion(file: string, format: StoredFormat, version: unknown): void {
  if (typeof version !== 'number' || !Number.isInteger(version)) throw damagedFileError(file, format);
  if (version <= format.version) return;
  const message = `This ${format.name} file has format version ${version}, and this Rerank Lab reads up to ${format.version}. Update Rerank Lab.`;
  throw InputError.at({ file }, 'newer-format', message);
}

export function damagedFileError(file: string, { name }: StoredFormat): InputError {
  return InputError.at({ file }, 'damaged-file', `This ${name} file is cut short or damaged.`);
}

export function wrongFormatError(file: string, { name }: StoredFormat): InputError {
  return InputError.at({ file }, 'wrong-format', `This is not a Rerank Lab ${name} file.`);
}

function checkShape(file: string, format: JsonFormat, content: unknown): void {
  let issue;
  try {
    issue = v.safeParse(format.shape, content, { abortEarly: true }).issues?.[0];
  } catch {
    // Nested deeper than the stack allows.
    throw damagedFileError(file, format);
  }
  if (!issue) return;
  const field = v.getDotPath(issue);
  if (field === null) throw damagedFileError(file, format);
  const message = `This ${format.name} file is damaged: ${quote(field)} is missing or wrong.`;
  throw InputError.at({ file }, 'damaged-file', message);
}
