import { LRUCache } from 'lru-cache';
import { changeStampOf } from '../../base/cache/input-hashes';
import { getOrCompute } from '../../base/collections/memoize';
import { InputError } from '../../base/input-error';
import { readOptionsOf } from '../../inputs/counts/configured-corpora';
import { Dictionary } from '../../inputs/dictionary/dictionary';
import type { Pair } from '../../inputs/dictionary/pairs';
import { readDictionary } from '../../inputs/load/load-dictionary';
import type { TrainSettings } from '../../settings/train-settings';
import type { Rankings } from '../runs/rankings/rankings-file';
import type { StoredRun } from '../runs/stored-run';
import { ReviewFile, reviewFileOf } from './review-file';
import { ReviewedRun } from './reviewed-run';

/** Opens the review of a run. It keeps what it has read, and reads a file again only if that has changed. */
export class ReviewOpener {
  private readonly dictionaries = new LRUCache<string, Promise<Pair[] | undefined>>({ max: 4 });
  private readonly opened = new WeakMap<StoredRun, { stamp: string; reviewed: ReviewedRun }>();

  async open(run: StoredRun, folder: string): Promise<ReviewedRun> {
    const settings = reviewSettingsOf(run, folder);
    const index = await run.index('lexicon');
    if (!index) throw noLexicon(folder);
    const [reviewStamp, dictionaryStamp] = await Promise.all(
      [reviewFileOf(settings), settings.config.dictfile].map(stampOf),
    );
    const stamp = `${reviewStamp} ${dictionaryStamp}`;
    const known = this.opened.get(run);
    if (known?.stamp === stamp) return known.reviewed;

    const { review } = await ReviewFile.read(reviewFileOf(settings));
    const key = JSON.stringify([dictionaryStamp, readOptionsOf(settings)]);
    const current = await getOrCompute(this.dictionaries, key, () => readDictionaryPairs(settings));
    const pairs = settings.config.dictfile === undefined ? [] : (current ?? storedPairsOf(index.rankings));
    const reviewed = new ReviewedRun(run, settings, index, review, new Dictionary(review.withoutAccepted(pairs)));
    this.opened.set(run, { stamp, reviewed });
    return reviewed;
  }
}

/** The settings that say where a run's review file and dictionary are. Throws an `InputError` if the run cannot be reviewed. */
export function reviewSettingsOf({ record, summary }: StoredRun, folder: string): TrainSettings {
  if (!record || !summary.lexicon) throw noLexicon(folder);
  return record.settings;
}

function noLexicon(folder: string): InputError {
  const message = 'This run has no lexicon to review. Train with readData and doClassification true to make one.';
  return InputError.at({ file: folder }, 'no-lexicon', message);
}

/** With the glosses of several words. Undefined if the run has no dictionary, or if that can no longer be read. */
export async function readDictionaryPairs(settings: TrainSettings): Promise<Pair[] | undefined> {
  if (settings.config.dictfile === undefined) return undefined;
  try {
    const { pairs, phrases } = await readDictionary(settings.config.dictfile, {
      ...readOptionsOf(settings),
      usesPhrases: true,
    });
    return [...pairs, ...phrases];
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

function storedPairsOf({ words, translations }: Rankings): Pair[] {
  return words.flatMap((word, id) => translations[id].map((gloss): Pair => [word, gloss]));
}

async function stampOf(file: string | undefined): Promise<string> {
  return file === undefined ? '' : changeStampOf(file).catch(() => '');
}
