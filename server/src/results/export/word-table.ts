import { setImmediate } from 'node:timers/promises';
import { InputError } from '../../base/input-error';
import type { RankedCandidate, WordRanking, WordView } from '../../protocol/run';
import type { TableFormat } from '../../protocol/word-queries';
import type { WordIndex } from '../runs/words/word-index';
import { DEFAULT_K } from '../runs/words/word-views';
import { BYTE_ORDER_MARK, spreadsheetLines, type Cell } from './spreadsheet';

/** The table is sent as one message. This limit keeps it to about 100 MB. */
const MAX_CANDIDATES = 5_000_000;
const CANDIDATES_PER_BATCH = 5000;

const columns: Record<string, (word: WordRanking) => Cell> = {
  word: ({ word }) => word,
  frequency: ({ frequency }) => frequency,
  dictionary: ({ translations }) => translations.join(' '),
  rank: ({ rank }) => rank,
  baseline_rank: ({ baselineRank }) => baselineRank,
  confidence: ({ confidence }) => confidence,
};

type CandidateColumns = Record<string, keyof Omit<RankedCandidate, 'correct'>>;

const scoreColumns: CandidateColumns = { candidate: 'word', score: 'score' };
const detailColumns: CandidateColumns = { probability: 'probability', phrase: 'phrase' };

/** One row for each word of the view, with its `k` best candidates. `folder` is the run folder, for error messages. */
export async function wordTable(
  index: WordIndex,
  view: WordView,
  format: TableFormat,
  folder: string,
): Promise<string> {
  const ids = index.idsIn(view);
  const { start } = index.rankings;
  const k = Math.min(
    view.k ?? DEFAULT_K,
    ids.reduce((most, id) => Math.max(most, start[id + 1] - start[id]), 1),
  );
  if (ids.length * k > MAX_CANDIDATES) {
    const message = `${ids.length} words with ${k} candidates each are too many for one table. Choose a smaller k, or filter the words.`;
    throw InputError.at({ file: folder }, 'table-too-large', message);
  }

  const places = Array.from({ length: k }, (_, place) => place);
  // Probabilities and phrases come last, so that the other columns have the same positions for every run.
  const groups = index.calibration ? [scoreColumns, detailColumns] : [scoreColumns];
  const candidateColumns = groups.flatMap((group) =>
    places.flatMap((place) => Object.entries(group).map(([name, field]) => ({ name, field, place }))),
  );
  const heading = [...Object.keys(columns), ...candidateColumns.map(({ name, place }) => `${name}_${place + 1}`)];
  const rowOf = (word: WordRanking): Cell[] => [
    ...Object.values(columns).map((cellOf) => cellOf(word)),
    ...candidateColumns.map(({ field, place }) => word.candidates.at(place)?.[field]),
  ];

  let text = BYTE_ORDER_MARK + spreadsheetLines([heading], format);
  const step = Math.ceil(CANDIDATES_PER_BATCH / k);
  for (let first = 0; first < ids.length; first += step) {
    const rows = Array.from(ids.subarray(first, first + step), (id) => rowOf(index.ranking(id, k)));
    text += spreadsheetLines(rows, format);
    // Lets the server answer other requests.
    await setImmediate();
  }
  return text;
}
