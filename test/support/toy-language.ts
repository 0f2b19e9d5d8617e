import { Random } from '../../server/src/base/collections/random';

const letters = 'abcdefghijklmnopqrstuvwxyz';

/**
 * Linked, dated corpora of two made-up languages whose spellings are unrelated, so that only the way words are used can
 * pair them. Each foreign document retells about `overlap` of its English twin's lines.
 */
export function toyLanguage({ words = 90, documents = 60, overlap = 0.6 } = {}) {
  const random = new Random(7);
  const coin = () => Array.from({ length: 7 }, () => letters[random.below(letters.length)]).join('');
  const pairs = Array.from({ length: words }, () => [coin(), coin()] as const);
  const texts = Array.from({ length: documents }, () => {
    const theme = Array.from({ length: 12 }, () => random.below(words));
    const line = () => Array.from({ length: 6 }, () => theme[random.below(theme.length)]);
    const english = Array.from({ length: 12 }, line);
    return [english.map((told) => (random.next() < overlap ? told : line())), english];
  });
  const corpus = (side: number) =>
    texts
      .map((text, id) => ({
        id,
        date: new Date(Date.UTC(2020, 0, 1 + 3 * id)).toISOString().slice(0, 10),
        text: text[side].map((line) => line.map((word) => pairs[word][side]).join(' ')).join('\n'),
      }))
      .map((document) => `${JSON.stringify(document)}\n`)
      .join('');
  return { pairs, files: { 'src.jsonl': corpus(0), 'en.jsonl': corpus(1), 'dict.tsv': dictionaryText(pairs) } };
}

export function dictionaryText(pairs: readonly (readonly string[])[]): string {
  return pairs.map((pair) => `${pair.join('\t')}\n`).join('');
}

export const corporaConfig = 'dictfile=dict.tsv\nwikisrc=src.jsonl\nwikitrg=en.jsonl\nminfreq=3\n';

/** For the same files in a folder that is named after the language. */
export const toyConfigText = 'dictfile=$LANG$/dict.tsv\nwikisrc=$LANG$/src.jsonl\nwikitrg=$LANG$/en.jsonl\nminfreq=3\n';

/** `.vec` files in which each foreign vector is its translation's, with the axes turned. */
export function toyVectors(pairs: readonly (readonly string[])[], size = 8) {
  const random = new Random(3);
  const english = pairs.map(() => Array.from({ length: size }, () => random.next() - 0.5));
  const foreign = english.map((vector) => vector.toReversed().map((value, i) => (i % 2 ? -value : value)));
  const text = (vectors: number[][], side: number) =>
    `${pairs.length} ${size}\n${vectors.map((vector, i) => `${pairs[i][side]} ${vector.join(' ')} \n`).join('')}`;
  return { 'src.vec': text(foreign, 0), 'en.vec': text(english, 1) };
}
