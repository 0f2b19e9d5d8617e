import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Reading } from '../../../../server/src/inputs/reading/reading';
import { listFiles, openSource } from '../../../../server/src/inputs/reading/source-file';
import { formatCell, parseDelimited, quoteCell } from '../../../../server/src/inputs/tables/delimited';
import { readSheet } from '../../../../server/src/inputs/tables/workbook';
import { xlsxOf, xlsxOfXml, zipOf } from '../../../support/format-samples';
import { refusal, scratchFile } from '../../../support/input-files';
import { dictionaryOf } from '../../../support/reading';

const cellOf = (signs: string) => fc.string({ unit: fc.constantFrom(...`añ猫 ${signs}`), maxLength: 5 });

async function sheetOf(bytes: Uint8Array) {
  const [file] = await listFiles(scratchFile(bytes));
  return readSheet(await openSource(file), new Reading(), () => true);
}

test('any quoted table is read back, with its separator and the line of each row', () => {
  const table = fc.array(fc.array(cellOf(',;"\n'), { minLength: 2, maxLength: 4 }), { minLength: 1 });
  const property = fc.property(
    table,
    fc.constantFrom(...',;\t'),
    fc.constantFrom('\n', '\r\n', '\r'),
    (rows, separator, end) => {
      const write = (format: typeof formatCell) =>
        rows.map((cells) => cells.map((cell) => format(cell, separator)).join(separator));
      const written = write(quoteCell);
      const lines = rows.map((_, row) => [...written.slice(0, row), ''].join('\n').split('\n').length);
      expect(parseDelimited('', written.join('\n').replaceAll('\n', end), separator)).toEqual({
        rows,
        lines,
        separator,
      });
      if (separator !== '\t') expect(parseDelimited('', write(formatCell).join(end), separator).rows).toEqual(rows);
    },
  );
  fc.assert(property, { seed: 1, numRuns: 200 });
});

test('the separator of any quoted table is found', () => {
  const table = fc.array(fc.array(cellOf(',;|-'), { minLength: 2, maxLength: 4 }), { minLength: 1 });
  const property = fc.property(table, fc.constantFrom(...',;\t'), (rows, separator) => {
    expect(parseDelimited('', rows.map((cells) => cells.map(quoteCell).join(separator)).join('\n')).separator).toBe(
      separator,
    );
  });
  fc.assert(property, { seed: 1, numRuns: 200 });
});

test('a stray quote is text', () => {
  expect(parseDelimited('', '"a\tb\nc\td"').rows).toEqual([
    ['"a', 'b'],
    ['c', 'd"'],
  ]);
});

test('any sheet is read back', () => {
  const row = fc.array(cellOf('<&"\n'), { maxLength: 30, size: 'max' }).map((cells) => [...cells, 'x', 'y']);
  const property = fc.asyncProperty(fc.array(row, { minLength: 1, maxLength: 4 }), async (rows) => {
    expect((await sheetOf(xlsxOf({ Words: rows }))).rows).toEqual(rows);
  });
  return fc.assert(property, { seed: 1, numRuns: 20 });
});

test('a cell of each type gives its text', async () => {
  const cells =
    '<c t="s"><v>0</v></c><c t="inlineStr"><is><t>a_x000D_b</t></is></c><c t="b"><v>1</v></c><c t="e"><v>#N/A</v></c><c t="str"><f>A1</f><v>c</v></c><c><v>7</v></c>';
  const richText = '<si><r><t>te</t></r><r><t>pi</t></r><rPh><t>guide</t></rPh></si>';
  expect(await sheetOf(xlsxOfXml({ Words: `<row r="9">${cells}</row>` }, richText))).toMatchObject({
    rows: [['tepi', 'a\nb', 'true', '', 'c', '7']],
    lines: [9],
  });
});

test('a hidden sheet is read only if it is named', async () => {
  const bytes = xlsxOf({ _old: [['a', 'old']], Now: [['a', 'new']] });
  expect((await dictionaryOf(bytes)).pairs).toEqual(['a=new']);
  expect((await dictionaryOf(bytes, { sheet: '_old' })).pairs).toEqual(['a=old']);
});

test('a workbook that lacks a part is refused', async () => {
  expect(await refusal(sheetOf(zipOf({ 'xl/workbook.xml': '<workbook/>' })))).toMatchObject({ code: 'damaged-file' });
});
