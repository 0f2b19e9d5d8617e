import { InputHashes } from '../../base/cache/input-hashes';
import { InputError } from '../../base/input-error';
import type { OnProgress } from '../../base/progress';
import { corpusFilesOf, foreignTextOf, parallelFilesOf, readOptionsOf } from '../../inputs/counts/configured-corpora';
import { Dictionary } from '../../inputs/dictionary/dictionary';
import { EntryTable } from '../../inputs/dictionary/entry-table';
import { deriveEntries } from '../../inputs/dictionary/pairs';
import { learnOrthography, readDictionaryWithText, samplerOf } from '../../inputs/load/learn-orthography';
import type { LoadedDictionary } from '../../inputs/load/load-dictionary';
import { Reading } from '../../inputs/reading/reading';
import { normalizeWord } from '../../inputs/words/normalize-word';
import { ReviewFile, reviewFileOf } from '../../results/review/review-file';
import type { Config } from '../../settings/config-options';
import { dictionaryPlaceOf, type TrainSettings } from '../../settings/train-settings';
import { createDataServices, createLanguageContext } from '../authoring/services';
import { dictionaryMatrix } from '../features/labels';
import { readListEvidence } from '../signals/babel/list-evidence';
import { burstFilesOf, listFilesOf, wordListsOf } from '../signals/babel/list-files';
import { readCorpusEvidence } from '../signals/corpora/corpus-evidence';
import type { Evidence, WordTable } from '../signals/evidence';
import { withGlossHeads } from '../signals/parallel/gloss-heads';
import { withVectors } from '../signals/user-vectors';
import { findCutWords } from './cut-words';
import { checkInputsAgree } from './input-agreement';
import { describeUnusedReaders, withReadBy } from './read-by';
import type { Recipe } from './recipe';
import { withAccepted, withoutAccepted } from './reviewed-words';
import { featureContext, type LanguageStart, type RunHost } from './run-context';
import { seedDictionary, type Split, splitWords } from './split';
import type { TrainingPlan } from './training-plan';

/** One for each third. */
const MIN_WORDS = 3;

export interface OpenLanguage {
  readonly evidence: Evidence;
  readonly split: Split;
  readonly recipe: Recipe;
}

/**
 * Reads the dictionary and the review file. The result's settings include what was learned from it and the text: a code page, and which signs are
 * letters. The caller disposes of the result's `context`.
 */
export async function startLanguage(
  plan: Pick<TrainingPlan, 'settings' | 'recipe'>,
  host: RunHost,
  hashes = new InputHashes(host.workers),
): Promise<LanguageStart> {
  const context = createLanguageContext(plan.settings.language, host.context);
  return readStart(plan, { host, hashes, context }).catch(async (error: unknown) => {
    await context.dispose().catch(() => undefined);
    throw error;
  });
}

async function readStart(
  plan: Pick<TrainingPlan, 'settings' | 'recipe'>,
  { host, hashes, context }: Pick<LanguageStart, 'host' | 'hashes' | 'context'>,
): Promise<LanguageStart> {
  const parts = plan.recipe.open(context);
  const readers = await parts.readers();
  const given = await withReadBy(plan.settings, readers);
  const reading = new Reading({
    ...readOptionsOf(given),
    readers,
    usesPhrases: given.config.parallelsrc !== undefined,
  });
  const known = await readKnownWords(given.config, reading);
  const reviewFile = reviewFileOf(given);
  const { review, text: reviewText } = await ReviewFile.read(reviewFile);
  const warnings = reading.notes;
  const { encoding, extraLetters, wordBreaks } = reading.options;
  const settings = { ...given, config: { ...given.config, encoding, extraLetters, wordBreaks } as Config };
  const warn = (code: string, message: string): void => {
    const isNew = !warnings.some((warning) => warning.code === code);
    if (isNew) warnings.push({ file: settings.configFile, severity: 'warning', code, message });
  };
  for (const message of describeUnusedReaders(settings, readers))
    warnings.push({
      file: settings.config.spec ?? settings.configFile,
      severity: 'hint',
      code: 'unused-reader',
      message,
    });
  return {
    settings,
    dictionary: withoutAccepted(known.dictionary, review),
    phrases: review.withoutAccepted(known.phrases),
    entries: plan.recipe.needsData ? deriveEntries(known.entries, known.glossLanguage, extraLetters) : [],
    review,
    parts,
    readers,
    context,
    host,
    hashes,
    dictionaryFiles: [
      ...new Set([given.config.dictfile ?? [], ...reading.companions, reviewText === '' ? [] : reviewFile].flat()),
    ],
    warnings,
    warn,
  };
}

/** Reads the corpora or Babel's lists, splits the dictionary's words, and constructs the recipe. */
export async function openLanguage(start: LanguageStart, onProgress: OnProgress): Promise<OpenLanguage> {
  const { evidence, split } = await readLanguage(start, onProgress);
  const features = featureContext(start, evidence, seedDictionary(start.dictionary, split, evidence), () => undefined);
  start.context.addServices(createDataServices(features, start.entries));
  return { evidence, split, recipe: await start.parts.recipe() };
}

/** The part of `openLanguage` that constructs only the recipe's tokenizer. */
export async function readLanguage(
  start: LanguageStart,
  onProgress: OnProgress,
): Promise<Omit<OpenLanguage, 'recipe'>> {
  const { settings, host, parts } = start;
  const { config, input } = settings;
  const tokenizer = await parts.tokenizer();
  if (tokenizer && input === 'lists')
    start.warn('unused-tokenizer', "The spec's tokenizer is not used, because Babel's lists hold no text.");
  const read =
    input === 'corpora'
      ? await readCorpusEvidence(settings, host.workers, onProgress, {
          tokenizer,
          readers: start.readers,
          hashes: start.hashes,
        })
      : await readListEvidence(settings, host.workers, onProgress);
  const evidence = await withVectors(read, config, host.workers);
  start.warnings.push(...evidence.warnings, ...checkInputsAgree(evidence, start.dictionary, config));
  if (input === 'corpora' && !tokenizer) start.warnings.push(...(await findCutWords(start, evidence)));

  if (evidence.parallel) start.dictionary = withGlossHeads(start.dictionary, start.phrases, evidence.english);
  const split = addReviewedWords(
    splitWords(dictionaryWords(evidence, start), evidence, config.trainAmount, config.seed),
    evidence,
    start,
  );
  host.onLog(
    `${evidence.rankable.length} foreign words can be ranked, against ${evidence.english.count.length} possible translations.`,
  );
  host.onLog(
    `Dictionary words: ${split.train.length} to train, ${split.test.length} test, ${split.blind.length} blind.`,
  );
  return { evidence, split };
}

/** The files that `openLanguage` reads. */
export function evidenceFilesOf(settings: TrainSettings): string[] {
  const { config, input } = settings;
  const vectors = config.vecsrc && config.vectrg ? [config.vecsrc, config.vectrg] : [];
  if (input === 'corpora') {
    const pairs = [parallelFilesOf(config) ?? [], corpusFilesOf(config).map(({ files }) => files)].flat();
    return [...new Set(pairs.flatMap(({ foreign, english }) => [foreign, english])), ...vectors];
  }
  return [
    ...listFilesOf(settings).map(({ file }) => file),
    ...wordListsOf(settings),
    ...burstFilesOf(settings),
    ...vectors,
  ];
}

async function readKnownWords(
  config: Config,
  reading: Reading,
): Promise<Pick<LoadedDictionary, 'dictionary' | 'phrases' | 'entries' | 'glossLanguage'>> {
  const foreign = foreignTextOf(config);
  if (config.dictfile !== undefined) return readDictionaryWithText(config.dictfile, foreign, reading);
  if (foreign.texts.length > 0)
    await learnOrthography(foreign.texts[0], samplerOf(foreign.texts, reading.options), [], reading);
  return { dictionary: new Dictionary([]), phrases: [], entries: new EntryTable([]), glossLanguage: 'en' };
}

/** The dictionary words that a model can learn from and be measured on. */
export function learnableWords(
  words: Int32Array,
  evidence: Evidence,
  dictionary: Dictionary,
  minfreq: number,
): Int32Array {
  const { foreign, parallel } = evidence;
  const known = words.filter((word) => dictionary.has(foreign.vocabulary.words[word]));
  if (!parallel) return known;
  const judgeable = new Set(parallel.judgeable(known, dictionaryMatrix(dictionary, evidence)));
  // A word that the parallel text hardly has can still be judged by the comparable text.
  const isComparable = (word: number): boolean =>
    parallel.tokenCounts.foreign[word] <= 1 && foreign.count[word] - parallel.tokenCounts.foreign[word] >= minfreq;
  return known.filter((word) => judgeable.has(word) || isComparable(word));
}

/** Adds the accepted glosses to the run's dictionary, and their words to the training words. Held-out words get none. */
function addReviewedWords(split: Split, evidence: Evidence, start: LanguageStart): Split {
  if (start.review.decisions.length === 0) return split;
  const { words } = evidence.foreign.vocabulary;
  const withheld = new Set([...split.test, ...split.blind, ...split.unused].map((id) => normalizeWord(words[id])));
  start.dictionary = withAccepted(start.dictionary, start.review, evidence, withheld);
  const learnable = learnableWords(evidence.measurable, evidence, start.dictionary, start.settings.config.minfreq);
  return { ...split, train: learnable.filter((id) => !withheld.has(normalizeWord(words[id]))) };
}

function dictionaryWords(evidence: Evidence, { dictionary, settings, warnings }: LanguageStart): Int32Array {
  const { foreign, english } = evidence;
  const words = learnableWords(evidence.measurable, evidence, dictionary, settings.config.minfreq);
  const countFitting = (first: WordTable, second: WordTable): number =>
    first.vocabulary.words
      .flatMap((word) => dictionary.translationsOf(word))
      .filter((translation) => second.vocabulary.idOf(translation) >= 0).length;
  const [asWritten, swapped] = [countFitting(foreign, english), countFitting(english, foreign)];
  const file = dictionaryPlaceOf(settings);
  if (swapped >= MIN_WORDS && swapped > 2 * asWritten) {
    const message = `The columns seem to be swapped: ${swapped} pairs fit the data with the translation first, and ${asWritten} with the foreign word first. Put the foreign word first, or set wordColumn=2 and glossColumn=1.`;
    throw InputError.at({ file, line: 1 }, 'swapped-dictionary', message);
  }
  if (evidence.parallel && words.length < MIN_WORDS) {
    const cause =
      dictionary.size === 0
        ? 'there is no dictionary'
        : `the text uses the dictionary's translation of only ${words.length} of its words`;
    const message = `No accuracy is shown, because ${cause}, so no word can be held out and checked. Every word is still ranked.`;
    warnings.push({ file, severity: 'hint', code: 'no-accuracy', message });
    return new Int32Array();
  }
  if (words.length < MIN_WORDS) {
    const mismatch = warnings.find(({ code }) => code === 'dictionary-mismatch');
    const advice =
      mismatch?.message ??
      (settings.input === 'corpora' ? 'Add entries for frequent words, or lower minfreq.' : 'Add entries.');
    const message = `Training needs at least ${MIN_WORDS} dictionary words that can be ranked, and found ${words.length}. ${advice}`;
    throw InputError.at({ file }, 'too-few-words', message);
  }
  return words;
}
