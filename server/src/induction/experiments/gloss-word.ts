import { existsSync } from 'node:fs';
import type { Problem } from '../../base/problem';
import { readOptionsOf } from '../../inputs/counts/configured-corpora';
import type { Dictionary } from '../../inputs/dictionary/dictionary';
import { readDictionary } from '../../inputs/load/load-dictionary';
import type { Gloss } from '../../protocol/experiments';
import { glossKey, Review } from '../../results/review/decisions';
import { ReviewFile, reviewFileOf } from '../../results/review/review-file';
import type { StoredRun } from '../../results/runs/stored-run';
import type { WordIndex } from '../../results/runs/words/word-index';
import { SameStartIndex } from './same-start';

/** What the user's own files say now. Without a dictionary, the translations that the run stored are used. */
export interface UsersGlosses {
  readonly dictionary?: Dictionary;
  readonly review?: Review;
  readonly warnings: Problem[];
}

/** Kept, because a server glosses many short texts with one run. */
const lexiconStarts = new WeakMap<WordIndex, SameStartIndex>();

export async function readUsersGlosses(run: StoredRun): Promise<UsersGlosses> {
  if (!run.record) return { warnings: run.summary.warnings };
  const fault = await run.projectFault();
  if (fault) return { warnings: [fault] };
  const { settings } = run.record;
  const { review } = await ReviewFile.read(reviewFileOf(settings));
  const file = settings.config.dictfile;
  if (file === undefined) return { review, warnings: [] };
  if (!existsSync(file)) {
    const message = "The run's dictionary no longer exists, so only its entries for the words of the corpus are used.";
    return { review, warnings: [{ file, severity: 'warning', code: 'missing-dictionary', message }] };
  }
  if (settings.readBy?.dictionary !== undefined) {
    const message = `Only your reader ${settings.readBy.dictionary} can read this dictionary, so only the entries that the run stored are used.`;
    return { review, warnings: [{ file, severity: 'hint', code: 'needs-reader', message }] };
  }
  const { dictionary } = await readDictionary(file, readOptionsOf(settings));
  return { dictionary, review, warnings: [] };
}

/** Returns a function that glosses a word, with at most `k` induced translations. */
export function createGlosser(
  index: WordIndex,
  { dictionary, review = new Review([]) }: UsersGlosses,
  k: number,
): (word: string) => Gloss {
  let usersStarts: SameStartIndex | undefined;

  /** Leaves out what was rejected for `word`, or for the word that it stands in for. */
  function ownGloss(word: string, standsFor = word): Gloss {
    const { accepted, rejected } = review.of(word);
    const id = index.idOf(word);
    const count = k + rejected.length + review.of(standsFor).rejected.length;
    const ranking = id === undefined ? undefined : index.ranking(id, count);
    const isKept = (gloss: string): boolean => !review.rejects(word, gloss) && !review.rejects(standsFor, gloss);
    const acceptedKeys = new Set(accepted.map(glossKey));
    const known = dictionary?.translationsOf(word) ?? ranking?.translations ?? [];
    const induced = ranking?.candidates.map((candidate) => candidate.word) ?? [];
    return {
      word,
      dictionary: [...accepted, ...known.filter((gloss) => !acceptedKeys.has(gloss))].filter(isKept),
      induced: induced.filter(isKept).slice(0, k),
    };
  }

  /** The longest shared start wins. Among equals, a dictionary word wins over an induced one. */
  function sameStartOf(word: string): Gloss | undefined {
    usersStarts ??= new SameStartIndex([...(dictionary?.words ?? []), ...review.words]);
    const fromLexicon = lexiconStarts.get(index) ?? new SameStartIndex(index.rankings.words);
    lexiconStarts.set(index, fromLexicon);
    const found = [...usersStarts.find(word), ...fromLexicon.find(word)].sort((a, b) => b.shared - a.shared);
    let best: { gloss: Gloss; shared: number } | undefined;
    for (const { word: other, shared } of found) {
      if (best && shared < best.shared) break;
      const gloss = ownGloss(other, word);
      if (gloss.dictionary.length > 0) return gloss;
      if (gloss.induced.length > 0) best ??= { gloss, shared };
    }
    return best?.gloss;
  }

  return (word) => {
    const gloss = ownGloss(word);
    // A name needs no gloss.
    if (gloss.dictionary.length + gloss.induced.length > 0 || review.of(word).mark === 'name') return gloss;
    const sameStart = sameStartOf(word);
    return sameStart ? { ...gloss, sameStart } : gloss;
  };
}
