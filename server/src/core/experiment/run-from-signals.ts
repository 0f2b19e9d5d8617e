import { InputError } from '../../problems/input-error';
import { dataServices } from '../authoring/services';
import { hashInputs } from '../cache/input-hashes';
import { corpusFilesOf } from '../signals/corpora/corpus-pairs';
import { readCorpusEvidence } from '../signals/corpora/corpus-evidence';
import type { Evidence } from '../signals/evidence';
import { readListEvidence } from '../signals/lists/list-evidence';
import { burstFilesOf, listFilesOf, wordListsOf } from '../signals/lists/list-files';
import { withVectors } from '../signals/user-vectors';
import { induceLexicon } from './induce-lexicon';
import { measureHeldOut } from './measure-held-out';
import { planStages, type RunOutcome, type RunStart } from './run-context';
import { seedDictionary, splitWords } from './split';

/** One for each third. */
const FEWEST_WORDS = 3;

/** The whole job, from corpora or Babel's lists to measured accuracy and a lexicon. */
export async function runFromSignals(start: RunStart): Promise<RunOutcome> {
  const { settings, host, parts } = start;
  const { config } = settings;
  const begin = planStages(host, {
    'Reading the data': 8,
    'Computing signals': 25,
    'Scoring the training words': 3,
    Learning: 12,
    Measuring: 5,
    'Computing signals from the whole dictionary': 20,
    'Scoring the whole dictionary': 4,
    'Learning again': 13,
    'Ranking every word': 10,
  });

  const fromCorpora = settings.input === 'corpora';
  const inputs = fromCorpora
    ? corpusFilesOf(config).flatMap(({ files }) => [files.foreign, files.english])
    : [...listFilesOf(settings).map(({ file }) => file), ...wordListsOf(settings), ...burstFilesOf(settings)];
  const read = fromCorpora ? readCorpusEvidence : readListEvidence;
  const tokenizer = await parts.tokenizer();
  if (tokenizer && !fromCorpora) start.warn('unused-tokenizer', "Babel's lists hold no text for the spec's tokenizer.");
  const evidence = await withVectors(
    await read(settings, host.workers, begin('Reading the data'), tokenizer),
    config,
    host.workers,
  );
  if (config.vecsrc && config.vectrg) inputs.push(config.vecsrc, config.vectrg);
  start.warnings.push(...evidence.warnings);

  const split = splitWords(dictionaryWords(evidence, start), config.trainAmount, config.seed);
  host.onLog(
    `${evidence.rankable.length} foreign words can be ranked, against ${evidence.english.count.length} English ones.`,
  );
  host.onLog(
    `Dictionary words: ${split.train.length} to train, ${split.test.length} test, ${split.blind.length} blind.`,
  );
  start.context.offer(dataServices(evidence, seedDictionary(start.dictionary, split, evidence)));
  const run = { ...start, recipe: await parts.recipe() };
  const measurement = await measureHeldOut(evidence, split, run, begin);
  const [lexicon, hashes] = await Promise.all([
    config.doClassification ? induceLexicon(evidence, run, begin) : null,
    hashInputs(inputs, host.workers),
  ]);
  return { ...measurement, lexicon, inputs: hashes };
}

function dictionaryWords({ foreign, english, measurable }: Evidence, { dictionary, settings }: RunStart): Int32Array {
  const words = measurable.filter((word) => dictionary.has(foreign.vocabulary.words[word]));
  const pairs = [...dictionary.pairs()];
  const fitting = (first: number, second: number): number =>
    pairs.filter((pair) => foreign.vocabulary.idOf(pair[first]) >= 0 && english.vocabulary.idOf(pair[second]) >= 0)
      .length;
  const [asWritten, swapped] = [fitting(0, 1), fitting(1, 0)];
  const file = settings.config.dictfile;
  if (swapped >= FEWEST_WORDS && swapped > 2 * asWritten) {
    const message = `The columns seem to be swapped: ${swapped} pairs fit the data with English first, and ${asWritten} with the foreign word first. Put the foreign word first.`;
    throw InputError.at({ file, line: 1 }, 'swapped-dictionary', message);
  }
  if (words.length < FEWEST_WORDS) {
    const advice = settings.input === 'corpora' ? 'Add entries for frequent words, or lower minfreq.' : 'Add entries.';
    const message = `Training needs at least ${FEWEST_WORDS} dictionary words that can be ranked, and found ${words.length}. ${advice}`;
    throw InputError.at({ file }, 'too-few-words', message);
  }
  return words;
}
