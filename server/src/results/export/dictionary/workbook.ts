import type { Cell } from '../spreadsheet';
import { dictionaryRows } from './dictionary-rows';
import type { ExportedDictionary } from './exported-dictionary';
import { escapeXml, XML_DECLARATION } from './xml-text';

const SCHEMAS = 'http://schemas.openxmlformats.org';
const MAIN = `${SCHEMAS}/spreadsheetml/2006/main`;
const RELATIONSHIPS = `${SCHEMAS}/officeDocument/2006/relationships`;
const CONTENT_TYPE = 'application/vnd.openxmlformats-officedocument.spreadsheetml';

/** Excel calls a workbook damaged if a cell is longer. */
const MAX_CELL_LENGTH = 32_767;
const COLUMN_WIDTH = { least: 14, most: 60 };
/** Indexes into `cellXfs` below. Excel's Text format, number 49, keeps a cell as text when the user edits it. */
const STYLE = { text: 1, heading: 2 };

const fixedParts = {
  '[Content_Types].xml': `<Types xmlns="${SCHEMAS}/package/2006/content-types">
<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>
<Default Extension="xml" ContentType="application/xml"/>
<Override PartName="/xl/workbook.xml" ContentType="${CONTENT_TYPE}.sheet.main+xml"/>
<Override PartName="/xl/worksheets/sheet1.xml" ContentType="${CONTENT_TYPE}.worksheet+xml"/>
<Override PartName="/xl/styles.xml" ContentType="${CONTENT_TYPE}.styles+xml"/>
</Types>`,
  '_rels/.rels': relationships({ officeDocument: 'xl/workbook.xml' }),
  'xl/_rels/workbook.xml.rels': relationships({ worksheet: 'worksheets/sheet1.xml', styles: 'styles.xml' }),
  'xl/workbook.xml': `<workbook xmlns="${MAIN}" xmlns:r="${RELATIONSHIPS}">
<bookViews><workbookView/></bookViews>
<sheets><sheet name="Dictionary" sheetId="1" r:id="rId1"/></sheets>
</workbook>`,
  'xl/styles.xml': `<styleSheet xmlns="${MAIN}">
<fonts count="2"><font><sz val="11"/><name val="Calibri"/></font><font><b/><sz val="11"/><name val="Calibri"/></font></fonts>
<fills count="2"><fill><patternFill patternType="none"/></fill><fill><patternFill patternType="gray125"/></fill></fills>
<borders count="1"><border><left/><right/><top/><bottom/><diagonal/></border></borders>
<cellStyleXfs count="1"><xf numFmtId="0" fontId="0" fillId="0" borderId="0"/></cellStyleXfs>
<cellXfs count="3">
<xf numFmtId="0" fontId="0" fillId="0" borderId="0" xfId="0"/>
<xf numFmtId="49" fontId="0" fillId="0" borderId="0" xfId="0" applyNumberFormat="1"/>
<xf numFmtId="49" fontId="1" fillId="0" borderId="0" xfId="0" applyNumberFormat="1" applyFont="1"/>
</cellXfs>
<cellStyles count="1"><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles>
</styleSheet>`,
};

/** An Excel workbook of one sheet, whose headings stay in view and have filters. */
export async function writeWorkbook(dictionary: ExportedDictionary): Promise<Uint8Array> {
  const { strToU8, zipSync } = await import('fflate');
  const parts = { ...fixedParts, 'xl/worksheets/sheet1.xml': sheetXml(dictionaryRows(dictionary)) };
  const files = Object.entries(parts).map(([name, xml]) => [name, strToU8(`${XML_DECLARATION}\n${xml}`)] as const);
  // With a fixed date, the same entries give the same file.
  return zipSync(Object.fromEntries(files), { mtime: new Date(2000, 0, 1) });
}

function sheetXml(rows: readonly Cell[][]): string {
  const columns = rows[0].map((_, column) => {
    const longest = rows.reduce((most, cells) => Math.max(most, `${cells[column] ?? ''}`.length), 0);
    const width = Math.min(COLUMN_WIDTH.most, Math.max(COLUMN_WIDTH.least, longest + 4));
    return `<col min="${column + 1}" max="${column + 1}" width="${width}" customWidth="1"/>`;
  });
  const rowsXml = rows.map((cells, row) => {
    const style = row === 0 ? STYLE.heading : STYLE.text;
    const cellsXml = cells.map((cell, column) => cellXml(cell, addressOf(row, column), style));
    return `<row r="${row + 1}">${cellsXml.join('')}</row>`;
  });
  return `<worksheet xmlns="${MAIN}">
<sheetViews><sheetView workbookViewId="0"><pane ySplit="1" topLeftCell="A2" activePane="bottomLeft" state="frozen"/></sheetView></sheetViews>
<cols>${columns.join('')}</cols>
<sheetData>${rowsXml.join('\n')}</sheetData>
<autoFilter ref="A1:${addressOf(rows.length - 1, columns.length - 1)}"/>
</worksheet>`;
}

function cellXml(cell: Cell, address: string, textStyle: number): string {
  if (typeof cell === 'number') return Number.isFinite(cell) ? `<c r="${address}"><v>${cell}</v></c>` : '';
  if (!cell) return '';
  // Excel reads `_x0041_` as `A`, unless its first underscore is escaped in the same way.
  const text = escapeXml(cell.slice(0, MAX_CELL_LENGTH)).replace(/_(?=x[\da-f]{4}_)/gi, '_x005F_');
  return `<c r="${address}" s="${textStyle}" t="inlineStr"><is><t>${text}</t></is></c>`;
}

/** The table has fewer than 27 columns, so one letter names each. */
function addressOf(row: number, column: number): string {
  return `${String.fromCharCode('A'.charCodeAt(0) + column)}${row + 1}`;
}

function relationships(targetsByType: Record<string, string>): string {
  const items = Object.entries(targetsByType).map(
    ([type, target], index) =>
      `<Relationship Id="rId${index + 1}" Type="${RELATIONSHIPS}/${type}" Target="${target}"/>`,
  );
  return `<Relationships xmlns="${SCHEMAS}/package/2006/relationships">${items.join('')}</Relationships>`;
}
