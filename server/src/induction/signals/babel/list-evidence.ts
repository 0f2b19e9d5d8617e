import { Vocabulary } from '../../../base/collections/vocabulary';
import { toNormalForm } from '../../../base/normal-form';
import type { OnProgress } from '../../../base/progress';
import { shareWithWorkers } from '../../../base/threads/shared-memory';
import { mapInOrder, type Workers } from '../../../base/threads/task';
import { readScoredFileTask, type ScoredList } from '../../../inputs/babel/scored-file';
import { readBurstFile, readWordList } from '../../../inputs/babel/word-tables';
import { frequencyBins } from '../../../settings/list-layout';
import type { TrainSettings } from '../../../settings/train-settings';
import type { RankedLists } from '../../similarity/ranked-lists';
import type { Evidence, FrequencyBin, Signal, WordTable } from '../evidence';
import { emptyFileWarning, findIncompleteLists } from './incomplete-lists';
import { burstFilesOf, listFilesOf, wordListsOf, type ListFile } from './list-files';
import { toRankedLists } from './list-ids';
import { createListScorer } from './list-scores';

type ReadList = ListFile & ScoredList;
type SignalList = RankedLists & Pick<ListFile, 'signal' | 'proposes'>;

/** Reads a workspace in Babel's layout. */
export async function readListEvidence(
  settings: TrainSettings,
  workers: Workers,
  onProgress: OnProgress,
): Promise<Evidence> {
  const { encoding } = settings.config;
  const read = await readLists(listFilesOf(settings), encoding, workers, onProgress);
  const respell = spellerOf(read.flatMap(({ foreignClasses }) => foreignClasses.flat()));
  const [ordering, ...others] = (
    await Promise.all(wordListsOf(settings).map((file) => readWordList(file, { encoding })))
  ).map((words) => new Set(Array.from(words.keys(), respell)));

  const foreign = new Vocabulary([ordering, ...others].flatMap((words) => [...words]));
  const english = new Vocabulary();
  for (const { foreignClasses, englishClasses, proposes } of read) {
    if (!proposes) continue;
    for (const word of foreignClasses.flat()) foreign.add(word);
    for (const words of englishClasses) for (const word of words) english.add(word);
  }
  const lists = read.map((list) => ({
    signal: list.signal,
    proposes: list.proposes,
    ...shareWithWorkers(toRankedLists(list, foreign, english)),
  }));
  const signals = signalsOf(lists, workers);
  const hasCandidates = (word: number): boolean =>
    lists.some(({ proposes, rowOfWord, scores: { start } }) => {
      const row = rowOfWord[word];
      return proposes && row >= 0 && start[row + 1] > start[row];
    });
  const inEveryWordList = [...ordering].filter((word) => others.every((words) => words.has(word)));
  const [foreignBurst, englishBurst] = burstFilesOf(settings);

  const tables = {
    foreign: await readWordTable(foreignBurst, foreign, encoding),
    english: await readWordTable(englishBurst, english, encoding),
  };
  const emptyTables = [
    ...(tables.foreign.totalCount === 0 ? [foreignBurst] : []),
    ...(tables.english.totalCount === 0 ? [englishBurst] : []),
  ];

  return {
    ...tables,
    rankable: Int32Array.from(foreign.words.keys()).filter(hasCandidates),
    measurable: Int32Array.from(inEveryWordList, (word) => foreign.idOf(word)),
    corpora: [],
    frequencyBins: settings.config.byfreq ? await binsOf(read, settings) : undefined,
    warnings: [...findIncompleteLists(read), ...emptyTables.map(emptyFileWarning)],
    // Babel chose its own seed dictionary when it wrote the lists.
    signals: () => signals,
  };
}

/** Reads only the lists that come in frequency bins. */
export async function readFrequencyBins(settings: TrainSettings, workers: Workers): Promise<FrequencyBin[]> {
  const files = listFilesOf(settings).filter(({ bin }) => bin !== undefined);
  return binsOf(await readLists(files, settings.config.encoding, workers, () => undefined), settings);
}

/** A signal may come in several files: one for each frequency bin, or the edit lists of both folders. */
function signalsOf(all: SignalList[], workers: Workers): Signal[] {
  const listScores = createListScorer(workers);
  return [...new Set(all.map(({ signal }) => signal))].map((name) => {
    const lists = all.filter(({ signal }) => signal === name);
    return {
      name,
      proposes: lists[0].proposes,
      lists: () => Promise.resolve(lists),
      score: (pairs) => listScores(lists, pairs, NaN),
      scoreOrZero: (pairs) => listScores(lists, pairs, 0),
    };
  });
}

async function readLists(
  files: ListFile[],
  encoding: string,
  workers: Workers,
  onProgress: OnProgress,
): Promise<ReadList[]> {
  const read: ReadList[] = [];
  const lists = mapInOrder(files, 2 * workers.threads, ({ file }) =>
    workers.run(readScoredFileTask, { file, encoding }),
  );
  for await (const list of lists) {
    read.push({ ...files[read.length], ...list });
    onProgress(read.length / files.length);
  }
  return read;
}

async function readWordTable(burstFile: string, vocabulary: Vocabulary, encoding: string): Promise<WordTable> {
  const [count, burstiness, idf] = [0, 1, 2].map(() => new Float64Array(vocabulary.size));
  const respell = spellerOf(vocabulary.words);
  let totalCount = 0;
  for (const row of await readBurstFile(burstFile, { encoding })) {
    totalCount += row.count;
    const id = vocabulary.idOf(respell(row.word));
    if (id >= 0) [count[id], burstiness[id], idf[id]] = [row.count, row.burstiness, row.idf];
  }
  return { vocabulary, spellings: vocabulary.words, count, burstiness, idf, totalCount };
}

/** Returns a function that maps a word to its spelling in `known`, if the two differ only in Unicode normalization. */
function spellerOf(known: readonly string[]): (word: string) => string {
  const exact = new Set(known);
  const byComposed = new Map(Array.from(exact, (word) => [toNormalForm(word), word]));
  return (word) => (exact.has(word) ? word : (byComposed.get(toNormalForm(word)) ?? word));
}

async function binsOf(lists: ReadList[], { config }: TrainSettings): Promise<FrequencyBin[]> {
  const { frcrawlswords, encoding } = config;
  const listed = frcrawlswords === undefined ? [] : await readWordList(frcrawlswords, { encoding });
  const countOf = new Map([...listed].map(([word, count]) => [toNormalForm(word), count]));
  return frequencyBins.map((bin) => {
    const words = new Set(lists.filter((list) => list.bin === bin).flatMap((list) => list.foreignClasses.flat()));
    const counts = [...words].flatMap((word) => countOf.get(toNormalForm(word)) ?? []);
    return { words, meanCount: counts.reduce((sum, count) => sum + count, 0) / (counts.length || 1) };
  });
}
