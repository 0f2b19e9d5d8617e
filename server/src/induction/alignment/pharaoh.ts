import { Growable } from '../../base/collections/growable';
import { memoize } from '../../base/collections/memoize';
import { SparseBuilder } from '../../base/collections/sparse-matrix';
import { Vocabulary } from '../../base/collections/vocabulary';
import type { OnProgress } from '../../base/progress';
import type { Workers } from '../../base/threads/task';
import type { Dictionary } from '../../inputs/dictionary/dictionary';
import type { Segment } from '../../inputs/reading/segment';
import { normalizeWord } from '../../inputs/words/normalize-word';
import { mapSides, type Sides } from '../../inputs/words/sides';
import { alignText, combineLinks } from './align-text';
import { MAX_SEGMENT_LENGTH } from './language-memory';

/**
 * Aligns segments, and gives a line of links for each in Pharaoh's form: `i-j`, where both count from 0. As in other
 * aligners, a token is what stands between spaces. Its capitals and punctuation are ignored.
 */
export async function alignToPharaoh(
  segments: readonly Segment[],
  dictionary: Dictionary | undefined,
  workers: Workers,
  onProgress: OnProgress,
): Promise<{ lines: string[]; skipped: Segment[] }> {
  const split = segments.map(({ text, translation = '' }) =>
    mapSides({ foreign: text, english: translation }, (line) => line.split(/[ \t\r\n]+/).filter(Boolean)),
  );
  const isTooLong = ({ foreign, english }: Sides<string[]>): boolean =>
    Math.max(foreign.length, english.length) > MAX_SEGMENT_LENGTH;
  const vocabularies = { foreign: new Vocabulary(), english: new Vocabulary() };
  const bitext = mapSides(vocabularies, (vocabulary, side) => {
    const idOf = memoize((token: string) =>
      vocabulary.add(normalizeWord(/[\p{L}\p{N}](.*[\p{L}\p{M}\p{N}])?/u.exec(token.slice(0, 100))?.[0] ?? token)),
    );
    const [tokens, start] = [new Growable(Int32Array), new Uint32Array(segments.length + 1)];
    split.forEach((sides, segment) => {
      if (!isTooLong(sides)) for (const token of sides[side]) tokens.push(idOf(token));
      start[segment + 1] = tokens.length;
    });
    return { tokens: tokens.toArray(), start, wordCount: vocabulary.size };
  });

  const alignment = await alignText(
    bitext,
    mapSides(vocabularies, ({ words }) => words),
    workers,
    onProgress,
  );
  const alignments = Object.values(alignment.links);
  if (dictionary) {
    const known = new SparseBuilder(vocabularies.english.size);
    for (const word of vocabularies.foreign.words) {
      for (const id of dictionary.translationsOf(word).map((each) => vocabularies.english.idOf(each)))
        if (id >= 0) known.add(id, 1);
      known.endRow();
    }
    // Given twice, it weighs nearly as much as the three alignments without the dictionary.
    const guided = await alignment.realign(known.build());
    alignments.push(guided, guided);
  }

  const { start, column } = combineLinks(bitext, alignments);
  const lines = segments.map((_, segment) => {
    const [first, firstEnglish] = [bitext.foreign.start[segment], bitext.english.start[segment]];
    const links = [];
    for (let token = first; token < bitext.foreign.start[segment + 1]; token++) {
      for (const other of column.slice(start[token], start[token + 1]).sort())
        links.push(`${token - first}-${other - firstEnglish}`);
    }
    return links.join(' ');
  });
  return { lines, skipped: segments.filter((_, segment) => isTooLong(split[segment])) };
}
