import type { Vocabulary } from '../../../base/collections/vocabulary';
import { Dictionary } from '../../../inputs/dictionary/dictionary';
import type { Pair } from '../../../inputs/dictionary/pairs';
import { piecesOf } from '../../../inputs/words/tokenizer';

/**
 * Adds glosses of several words to a dictionary, each with its head word, so that they can teach and be counted as right.
 * The head is taken to be the gloss's rarest word in the text, as `priest` is in "the priest".
 */
export function withGlossHeads(
  dictionary: Dictionary,
  phrases: readonly Pair[],
  english: { vocabulary: Vocabulary; count: Float64Array },
): Dictionary {
  const added = phrases.flatMap(([word, gloss]): Pair[] => {
    const ids = piecesOf(gloss).flatMap((piece) =>
      piece.word === undefined ? [] : english.vocabulary.idOf(piece.word),
    );
    // A long gloss is a description, and no single word stands for it.
    if (ids.length === 0 || ids.length > 4 || ids.includes(-1)) return [[word, gloss]];
    const head = ids.reduce((rarest, id) => (english.count[id] <= english.count[rarest] ? id : rarest));
    return [
      [word, gloss],
      [word, english.vocabulary.words[head]],
    ];
  });
  return dictionary.with(added);
}
