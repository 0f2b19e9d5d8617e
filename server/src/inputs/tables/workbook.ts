import path from 'node:path';
import { MAX_DICTIONARY_CELLS } from '../../base/files/limits';
import { InputError } from '../../base/input-error';
import { quote } from '../../base/quote';
import type { Reading } from '../reading/reading';
import type { SourceFile } from '../reading/source-file';
import { childElements, firstChild, rawTextOf, readXml, type XmlElement } from '../reading/xml';
import { type Table, tableTooLarge } from './table';

// read-excel-file is not used here: it pads each sheet to its last cell, so one stray cell can exhaust the memory.

interface Sheet extends Table {
  readonly name: string;
}

export function isWorkbook({ parts }: SourceFile): boolean {
  return parts?.has('xl/workbook.xml') ?? false;
}

/** Reads the sheet that the config names. Otherwise, the only one with two columns, or the only one that `isEvident`. */
export async function readSheet(
  file: SourceFile,
  reading: Reading,
  isEvident: (table: Table) => boolean,
): Promise<Table> {
  const sheets = await readSheets(file, reading);
  const filled = sheets.filter(({ rows }) => rows.some((cells) => cells.filter(Boolean).length > 1));
  if (filled.length === 0) return { rows: [], lines: [] };
  const likely = filled.filter(isEvident);
  const name = reading.choose(file, {
    key: 'sheet',
    noun: 'sheet',
    options: filled.map((sheet) => sheet.name),
    evident: likely.length === 1 ? likely[0].name : undefined,
  });
  return filled.find((sheet) => sheet.name === name) ?? filled[0];
}

async function readSheets(file: SourceFile, reading: Reading): Promise<Sheet[]> {
  const readPart = async (name: string, handlers: Parameters<typeof readXml>[2]): Promise<void> => {
    const part = file.parts?.get(name);
    if (!part)
      throw InputError.at({ file: file.path }, 'damaged-file', `This workbook is damaged: it lacks ${quote(name)}.`);
    reading.startPath();
    await readXml(part, reading, handlers);
  };

  const partsById = new Map<string | undefined, string>();
  const strings: string[] = [];
  let stringsPart: string | undefined;
  await readPart('xl/_rels/workbook.xml.rels', {
    Relationship({ attributes: { Id, Type, Target = '' } }) {
      const part = path.posix.resolve('/xl', Target).slice(1);
      if (Type?.endsWith('/worksheet')) partsById.set(Id, part);
      if (Type?.endsWith('/sharedStrings')) stringsPart = part;
    },
  });
  if (stringsPart) await readPart(stringsPart, { si: (item) => strings.push(stringOf(item)) });

  const listed: XmlElement[] = [];
  await readPart('xl/workbook.xml', { sheet: (sheet) => listed.push(sheet) });
  const sheets: Sheet[] = [];
  const partsRead = new Set<string>();
  let cellCount = 0;
  for (const { attributes } of listed) {
    const { name = '', state = 'visible' } = attributes;
    const part = partsById.get(Object.entries(attributes).find(([key]) => key.endsWith(':id'))?.[1]);
    if (!part || (state !== 'visible' && name !== reading.options.sheet)) continue;
    if (partsRead.has(part)) continue;
    partsRead.add(part);
    const [rows, lines]: [string[][], number[]] = [[], []];
    await readPart(part, {
      row(row) {
        const line = Number(row.attributes.r) || (lines.at(-1) ?? 0) + 1;
        const cells = cellsOf(row, strings);
        if ((cellCount += cells.length + 1) > MAX_DICTIONARY_CELLS)
          throw tableTooLarge({ file: file.path, line }, `${MAX_DICTIONARY_CELLS} cells`);
        reading.repeat({ file: file.path, line }, cells.filter(Boolean));
        rows.push(cells);
        lines.push(line);
      },
    });
    sheets.push({ name, rows, lines });
  }
  return sheets;
}

/** Empty cells are left out of the file, so each cell's reference gives its column. */
function cellsOf(row: XmlElement, strings: readonly string[]): string[] {
  const cells: string[] = [];
  let column = -1;
  for (const cell of childElements(row, 'c')) {
    const letters = /^[A-Z]{1,3}(?=\d)/.exec(cell.attributes.r ?? '')?.[0];
    column = letters ? [...letters].reduce((sum, letter) => 26 * sum + parseInt(letter, 36) - 9, 0) - 1 : column + 1;
    const text = valueOf(cell, strings);
    if (text === '') continue;
    while (cells.length < column) cells.push('');
    cells[column] = text;
  }
  return cells;
}

function valueOf(cell: XmlElement, strings: readonly string[]): string {
  const value = rawTextOf(firstChild(cell, 'v'));
  switch (cell.attributes.t) {
    case 's':
      return value === '' ? '' : (strings[Number(value)] ?? '');
    case 'inlineStr':
      return stringOf(firstChild(cell, 'is'));
    case 'b':
      // Excel turns the typed words "true" and "false" into booleans.
      return value === '1' ? 'true' : 'false';
    case 'e':
      return '';
    default:
      return value;
  }
}

/** Joins the runs of rich text, without their phonetic guides. Excel writes a control character as `_x000D_`. */
function stringOf(item: XmlElement | undefined): string {
  const texts = childElements(item).flatMap((child) =>
    child.name === 'r' ? childElements(child, 't') : child.name === 't' ? child : [],
  );
  return texts
    .map((text) => rawTextOf(text))
    .join('')
    .replace(/_x([\dA-F]{4})_/gi, (_, code: string) => String.fromCharCode(parseInt(code, 16)))
    .replace(/\r\n?/g, '\n');
}
