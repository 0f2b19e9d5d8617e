import { existsSync } from 'node:fs';
import path from 'node:path';
import { peekBytes } from '../../base/files/byte-input';
import { filesIn, isFolder, isSystemFile } from '../../base/files/folders';
import { type InputFile, inputFile } from '../../base/files/input-file';
import { utf16Encoding } from '../../base/files/text-encoding';
import { isZip, readZip } from '../../base/files/zip';
import { withoutOwnFiles } from './own-files';

const HEAD_BYTES = 1 << 16;

/** A file that has not been opened yet. */
export interface ListedFile extends InputFile {
  /** Relative to the folder or archive that the user named, and without the ending of a compression. */
  readonly name: string;
  /** Another file of the same folder or archive, by its relative path. */
  sibling(name: string): InputFile | undefined;
}

/** A file, with what is needed to recognise its format. */
export interface SourceFile extends ListedFile {
  /** The first bytes, as Latin-1. */
  readonly magic: string;
  /** The first 64 kB, as text with LF line ends. The last line may be incomplete. */
  readonly head: string;
  /** The name of the first element, without its prefix, if the file starts like XML or HTML. */
  readonly rootElement?: string;
  /** The parts of a zipped document, such as .docx or .xlsx. */
  readonly parts?: ReadonlyMap<string, InputFile>;
}

/** The files in a folder or a zip archive, or else the one file. */
export async function listFiles(location: string): Promise<ListedFile[]> {
  const onDisk = (file: string, name: string): ListedFile => ({
    ...inputFile(file),
    name: withoutCompressionEnding(name),
    sibling(other) {
      const sibling = path.join(path.dirname(file), other);
      return existsSync(sibling) ? inputFile(sibling) : undefined;
    },
  });
  if (!(await isFolder(location))) return unpack(onDisk(location, path.basename(location)), '');

  const files: ListedFile[][] = [];
  for (const name of withoutOwnFiles(await filesIn(location))) {
    const file = onDisk(path.join(location, name), name);
    // Opening every file to look for archives would be slow in a large folder.
    files.push(/\.zip$/i.test(name) ? await unpack(file, `${name}/`) : [file]);
  }
  return files.flat();
}

export async function openSource(file: ListedFile): Promise<SourceFile> {
  const bytes = (await peekBytes(file)).subarray(0, HEAD_BYTES);
  const magic = bytes.toString('latin1', 0, 512);
  if (isZip(bytes)) return { ...file, magic, head: '', parts: await readZip(file) };
  const head = new TextDecoder(utf16Encoding(bytes)).decode(bytes).replace(/\r\n?/g, '\n');
  return { ...file, magic, head, rootElement: rootElementOf(head) };
}

/** The share of the first lines that match, among those that are not blank. */
export function shareOfLines({ head }: SourceFile, pattern: RegExp): number {
  const lines = head.split('\n', 200).filter((line) => line.trim() !== '');
  return lines.filter((line) => pattern.test(line)).length / (lines.length || 1);
}

async function unpack(file: ListedFile, prefix: string): Promise<ListedFile[]> {
  if (!isZip(await peekBytes(file))) return [file];
  const members = await readZip(file);
  const isDocument =
    members.has('[Content_Types].xml') ||
    members.has('mimetype') ||
    members.has('xl/workbook.xml') ||
    members.has('word/document.xml');
  if (isDocument) return [file];

  const kept = [...members]
    .filter(([name]) => !name.split('/').some(isSystemFile))
    .sort(([a], [b]) => (a < b ? -1 : 1));
  // Zipping a folder adds its name to every path. Without that name, ids are the same as in the folder itself.
  const top = /^[^/]*\//.exec(kept.at(0)?.[0] ?? '')?.[0] ?? '';
  const skipped = kept.every(([name]) => name.startsWith(top)) ? top.length : 0;
  return kept.map(([name, member]) => ({
    ...member,
    name: prefix + withoutCompressionEnding(name.slice(skipped)),
    sibling: (other) => members.get(path.posix.join(path.posix.dirname(name), other)),
  }));
}

function withoutCompressionEnding(name: string): string {
  return name.replace(/\.(gz|xz|bz2|zst)$/i, '');
}

function rootElementOf(head: string): string | undefined {
  const prolog = /\s*(?:<\?[^>]*>|<!--[^]*?-->|<!DOCTYPE[^[>]*(?:\[[^]*?\]\s*)?>)/iy;
  let start = 0;
  while (prolog.test(head)) start = prolog.lastIndex;
  const [, prefix = '', name, attribute] =
    /^\s*<([\w.-]+:)?([a-z_][\w.-]*)(?:(\s+[\w:.-]+\s*=)|\s*\/?>)/i.exec(head.slice(start)) ?? [];
  // A text may start with a token such as `<unk>`, which has no attribute and is never closed.
  const isMarkup =
    start > 0 || attribute !== undefined || head.includes(`</${prefix}${name}>`) || /^\s*<\w+>\s*<\w/.test(head);
  return isMarkup ? (name ?? '') : undefined;
}
