import type { ExperimentResult } from '../../protocol/experiments';
import type { Estimate } from '../../protocol/statistics';
import type { TableFormat } from '../../protocol/word-queries';
import { BYTE_ORDER_MARK, spreadsheetLines, type Cell } from './spreadsheet';

type Row = Record<string, Cell>;

/** All of an experiment's figures, for a spreadsheet. */
export function experimentTable(result: ExperimentResult, format: TableFormat): string {
  const rows = rowsOf(result);
  const heading = [...new Set(rows.flatMap((row) => Object.keys(row)))];
  return BYTE_ORDER_MARK + spreadsheetLines([heading, ...rows.map((row) => heading.map((name) => row[name]))], format);
}

function rowsOf(result: ExperimentResult): Row[] {
  switch (result.experiment) {
    case 'features':
      return result.features.map(({ name, columns, alone, without }) => ({
        feature: name,
        columns: columns.join(' '),
        ...cellsOf({ alone, without: without?.scores, change: without?.change }),
      }));
    case 'curve':
      return result.points.map(({ model, baseline, ...point }) => ({ ...point, ...cellsOf({ model, baseline }) }));
    case 'cross':
      return result.cells.map(({ test, blind, ...cell }) => ({ ...cell, ...cellsOf({ test, blind }) }));
    case 'sweep':
      return result.languages.flatMap(({ language, test, chosen, blind }) =>
        result.settings.map(({ spec, grid }, setting) => ({
          language,
          spec,
          l1: grid?.l1,
          l2: grid?.l2,
          nn: grid?.nn,
          chosen: Number(setting === chosen),
          ...cellsOf({
            test: test[setting],
            blind: { [result.overall]: blind.overall, [chosen]: blind.chosen }[setting],
          }),
        })),
      );
    case 'translate':
      return result.glossary.map(({ word, dictionary, induced, sameStart }) => ({
        word,
        dictionary: dictionary.join(' '),
        induced: induced.join(' '),
        ...(sameStart && {
          same_start: sameStart.word,
          same_start_dictionary: sameStart.dictionary.join(' '),
          same_start_induced: sameStart.induced.join(' '),
        }),
      }));
  }
}

/** `test_mrr`, `test_mrr_low`, and so on. */
function cellsOf(groups: Record<string, Record<string, Estimate> | undefined>): Row {
  const row: Row = {};
  for (const [group, estimates] of Object.entries(groups)) {
    for (const [metric, { value, ...bounds }] of Object.entries(estimates ?? {})) {
      row[`${group}_${metric}`] = value;
      for (const [bound, amount] of Object.entries(bounds)) row[`${group}_${metric}_${bound}`] = amount;
    }
  }
  return row;
}
