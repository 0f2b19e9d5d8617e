import { LRUCache } from 'lru-cache';
import { changeStampOf } from '../../base/cache/input-hashes';
import { getOrCompute } from '../../base/collections/memoize';
import { InputError } from '../../base/input-error';
import { readOptionsOf } from '../../inputs/counts/configured-corpora';
import { Dictionary } from '../../inputs/dictionary/dictionary';
import type { Pair } from '../../inputs/dictionary/pairs';
import type { TrainSettings } from '../../settings/train-settings';
import { readDictionaryPairs, storedPairsOf } from '../runs/project/project-content';
import { ownSettingsOf, type StoredRun } from '../runs/stored-run';
import { Review } from './decisions';
import { ReviewFile, reviewFileOf } from './review-file';
import { ReviewedRun } from './reviewed-run';

/** Opens the review of a run. It keeps what it has read, and reads a file again only if that has changed. */
export class ReviewOpener {
  private readonly dictionaries = new LRUCache<string, Promise<Pair[] | undefined>>({ max: 4 });
  private readonly opened = new WeakMap<StoredRun, { stamp: string; reviewed: ReviewedRun }>();

  async open(run: StoredRun, folder: string): Promise<ReviewedRun> {
    const settings = run.record?.settings;
    const index = await run.index('lexicon');
    if (!settings || !index) throw noLexicon(folder);
    const fault = await run.projectFault();
    if (fault)
      return new ReviewedRun(
        run,
        settings,
        index,
        new Review([]),
        new Dictionary(storedPairsOf(index.rankings)),
        fault,
      );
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
export async function reviewSettingsOf(run: StoredRun, folder: string): Promise<TrainSettings> {
  const settings = await ownSettingsOf(run);
  if (!settings || !run.summary.lexicon) throw noLexicon(folder);
  return settings;
}

function noLexicon(folder: string): InputError {
  const message = 'This run has no lexicon to review. Train with readData and doClassification true to make one.';
  return InputError.at({ file: folder }, 'no-lexicon', message);
}

async function stampOf(file: string | undefined): Promise<string> {
  return file === undefined ? '' : changeStampOf(file).catch(() => '');
}
