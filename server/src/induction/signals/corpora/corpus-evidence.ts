import { changeStampOf, InputHashes } from '../../../base/cache/input-hashes';
import { memoize, memoizeWeakly } from '../../../base/collections/memoize';
import { range } from '../../../base/collections/ordering';
import { InputError } from '../../../base/input-error';
import { type OnProgress, splitProgress } from '../../../base/progress';
import { shareWithWorkers } from '../../../base/threads/shared-memory';
import type { Workers } from '../../../base/threads/task';
import { corpusFilesOf, countOptionsOf, parallelFilesOf } from '../../../inputs/counts/configured-corpora';
import { countCorpus, countCorpusTask, holdsCounts } from '../../../inputs/counts/count-corpus';
import type { Dictionary } from '../../../inputs/dictionary/dictionary';
import { hashOfVref } from '../../../inputs/text/ebible';
import { awaitSides, mapSides } from '../../../inputs/words/sides';
import type { LineTokenizer } from '../../../inputs/words/tokenizer-type';
import type { TrainSettings } from '../../../settings/train-settings';
import { type CountedPair, pairCorpora } from '../corpus-pairs';
import type { Evidence } from '../evidence';
import { findLinkedSentences } from '../parallel/linked-sentences';
import { ParallelText } from '../parallel/parallel-text';
import { extendParallelText, readParallelText } from '../parallel/read-parallel-text';
import { editSignal } from './edit-signal';
import { cosineSignals, LIST_LENGTH } from './paper-signals';
import { buildSpellingSpace } from './spelling';
import { tabulateWords } from './word-statistics';

export interface CorpusReading {
  /** The spec's tokenizer, which replaces the built-in one. */
  readonly tokenizer?: LineTokenizer;
  readonly hashes?: InputHashes;
}

export async function readCorpusEvidence(
  settings: TrainSettings,
  workers: Workers,
  onProgress: OnProgress,
  { tokenizer, hashes = new InputHashes(workers) }: CorpusReading = {},
): Promise<Evidence> {
  const { config } = settings;
  const parallelFiles = parallelFilesOf(config);
  const [comparable, given] = await Promise.all([
    countPairs(settings, workers, onProgress, hashes, tokenizer),
    parallelFiles && readParallelText(settings, parallelFiles, tokenizer),
  ]);
  const asDocuments: CountedPair[] = given
    ? [{ collection: 'wiki', isParallel: true, files: given.files, counts: shareWithWorkers(given.counts) }]
    : [];
  // The sentences that are found are counted already, as part of their documents.
  const text =
    given && !tokenizer
      ? extendParallelText(given, await findLinkedSentences(settings, given.segments, workers), settings)
      : given;
  const counted = [...comparable, ...asDocuments];
  const tables = mapSides(counted[0].files, (file, side) => {
    const corpora = counted.map(({ counts }) => counts[side]);
    const table = tabulateWords(corpora, config.minfreq, text?.counts[side].words);
    if (table.vocabulary.size > 0) return table;
    const message = `No word of this corpus occurs ${config.minfreq} times. Lower minfreq, or add text.`;
    throw InputError.at({ file }, 'no-frequent-words', message);
  });
  const words = mapSides(tables, ({ vocabulary }) => vocabulary.words);
  const corpora = (comparable.length > 0 ? comparable : asDocuments).map((pair) => pairCorpora(pair, words));
  const parallel =
    text &&
    new ParallelText(
      text,
      mapSides(tables, ({ vocabulary }) => vocabulary),
      workers,
    );
  const edit = memoize(() => editSignal(shareWithWorkers(buildSpellingSpace(words)), LIST_LENGTH, workers));
  const everyWord = range(words.foreign.length);

  return {
    ...tables,
    rankable: everyWord,
    measurable: everyWord,
    corpora,
    parallel,
    warnings: [
      ...(text?.warnings ?? []),
      ...corpora.flatMap(({ counts, documentSignal, isParallel }) =>
        isParallel
          ? []
          : [...(counts.foreign.notes ?? []), ...(counts.english.notes ?? []), ...documentSignal.warnings],
      ),
    ],
    // Usually only the baseline needs these vectors, so they are freed after it.
    signals: memoizeWeakly((seed: Dictionary) => [
      ...corpora.flatMap((pair) => cosineSignals(pair, seed, config, workers)),
      edit(undefined),
    ]),
  };
}

function countPairs(
  settings: TrainSettings,
  workers: Workers,
  onProgress: OnProgress,
  hashes: InputHashes,
  tokenizer: LineTokenizer | undefined,
): Promise<CountedPair[]> {
  const pairs = corpusFilesOf(settings.config);
  const reporters = splitProgress(onProgress, 2 * pairs.length);
  return Promise.all(
    pairs.map(async (pair) => {
      const counting = mapSides(pair.files, async (corpus, side) => {
        const options = countOptionsOf(settings, side);
        if (tokenizer) {
          const message = "This is a counts file, but the spec's tokenizer needs the text. Name the corpus itself.";
          if (await holdsCounts(corpus)) throw InputError.at({ file: corpus }, 'counted-already', message);
          // The user's code may read anything, so it runs on this thread and is not cached.
          return countCorpus(corpus, { ...options, onProgress: reporters.pop() }, (line) =>
            tokenizer.wordsOf(line, side),
          );
        }
        const stamp = await changeStampOf(corpus);
        const hash = (await hashes.of(corpus)) + (await hashOfVref(corpus));
        return workers.run(countCorpusTask, { corpus, hash, stamp, ...options }, reporters.pop());
      });
      return { ...pair, counts: shareWithWorkers(await awaitSides(counting)) };
    }),
  );
}
