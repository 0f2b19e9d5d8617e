import { InputError } from '../../../problems/input-error';
import type { Config } from '../../../settings/config-options';
import type { TrainSettings } from '../../../settings/train-settings';
import { range } from '../../collections/ordering';
import { mapCells, multiply, type SparseMatrix } from '../../collections/sparse-matrix';
import type { CorpusCounts } from '../../corpus/corpus-counts';
import { countCorpusTask } from '../../corpus/count-corpus';
import type { Dictionary } from '../../corpus/dictionary';
import type { OnProgress } from '../../formats/byte-input';
import { shareWithWorkers } from '../../parallel/shared-memory';
import { runInOrder, type Workers } from '../../parallel/task';
import { affixesOf } from '../affix-settings';
import { inBlocks, type Evidence, type WordTable } from '../evidence';
import { corpusFilesOf, documentSignalOf, type CorpusPair, type DocumentSignal } from './corpus-pairs';
import { buildCosineSpace } from './cosine-space';
import { contextProjection, mapSides, type Sides } from './projections';
import { scoreWordsTask, type CosineSignal } from './score-words';
import { buildSpellingSpace } from './spelling';
import { groupWords } from './word-classes';
import { tabulateWords } from './word-statistics';

/** Counts the config's corpora, and prepares the signals that need no dictionary. */
export async function readCorpusEvidence(
  { config }: TrainSettings,
  workers: Workers,
  onProgress: OnProgress,
): Promise<Evidence> {
  const pairs = await countPairs(config, workers, onProgress);
  const tables = mapSides(pairs[0].files, (file, side) => {
    const corpora = pairs.map(({ counts }) => counts[side]);
    const table = tabulateWords(corpora, config.minfreq);
    if (table.vocabulary.size > 0) return table;
    const message = `No word of this corpus occurs ${config.minfreq} times. Lower minfreq, or add text.`;
    throw InputError.at({ file }, 'no-frequent-words', message);
  });
  const spelling = shareWithWorkers(buildSpellingSpace(mapSides(tables, ({ vocabulary }) => vocabulary.words)));
  const collections = pairs.map((pair) => prepareCollection(pair, tables, config));
  const words = range(tables.foreign.vocabulary.size);

  return {
    ...tables,
    rankable: words,
    measurable: words,
    candidatePool: 'any',
    warnings: collections.flatMap(({ warnings }) => warnings),
    signals(seed) {
      const cosines = collections.flatMap((collection) => collection.cosines(seed));
      return (wanted) => {
        const jobs = Array.from(inBlocks(wanted), (block) => ({ cosines, spelling, words: block }));
        return runInOrder(workers, scoreWordsTask, jobs);
      };
    },
  };
}

async function countPairs(config: Config, workers: Workers, onProgress: OnProgress): Promise<CorpusPair[]> {
  const pairs = corpusFilesOf(config);
  const files = pairs.flatMap(({ files: { foreign, english } }) => [foreign, english]);
  const counted: CorpusCounts[] = [];
  for await (const counts of runInOrder(workers, countCorpusTask, files)) {
    onProgress(counted.push(counts) / files.length);
  }
  return pairs.map((pair, i) => ({ ...pair, counts: { foreign: counted[2 * i], english: counted[2 * i + 1] } }));
}

interface PreparedCollection extends Pick<DocumentSignal, 'warnings'> {
  cosines(seed: Dictionary): CosineSignal[];
}

function prepareCollection(pair: CorpusPair, tables: Sides<WordTable>, config: Config): PreparedCollection {
  const { collection, counts } = pair;
  const groupings = [{ affix: undefined, proposes: true }, ...affixesOf(config)].map(({ affix, proposes }) => {
    const classes = mapSides(counts, ({ words }, side) => groupWords(tables[side].vocabulary.words, words, affix));
    return { affix, proposes, classes };
  });
  const signalsOf = (
    name: DocumentSignal['name'] | `${typeof collection}-context`,
    vectors: Sides<SparseMatrix>,
  ): CosineSignal[] =>
    groupings.map(({ affix, proposes, classes }) => ({
      name: affix ? `${affix}-${name}` : name,
      proposes,
      space: shareWithWorkers(buildCosineSpace(vectors, classes)),
    }));

  const { name, projection, warnings } = documentSignalOf(pair);
  const byDocument = projection && mapSides(projection, (shared, side) => multiply(counts[side].byDocument, shared));
  const documentSignals = byDocument ? signalsOf(name, byDocument) : [];
  // A word is not its own context: through its dictionary entry, that would give a training word's answer away.
  const neighbours = mapSides(counts, (side) =>
    mapCells(side.neighbours, (n, row, column) => (row === column ? 0 : n)),
  );

  return {
    warnings,
    cosines(seed) {
      const contexts = mapSides(contextProjection(counts, seed), (shared, side) => multiply(neighbours[side], shared));
      return [...signalsOf(`${collection}-context`, contexts), ...documentSignals];
    },
  };
}
