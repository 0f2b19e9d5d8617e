import type { Source } from './find-sources';
import type { Looks } from './looks';

/** The lengths of sentences and their translations correlate at about 0.9, and those of unrelated ones near 0. */
const MIN_CORRELATION = 0.6;
const MIN_SEGMENTS_TO_JUDGE = 10;
/** Segments of more characters are documents, which are too long to align. */
const MAX_USUAL_LENGTH = 1000;
/** A missing line puts the rest of two files out of step, so only their start is compared. */
const FIRST_LINES = 40;

/** Whether two texts are a text and its translation, even if a fault keeps them from being read as that. */
export async function translateEachOther(text: Source, translation: Source, looks: Looks): Promise<boolean> {
  // A counts file has no segments.
  if ([text, translation].some(({ sample }) => sample.every(({ reference }) => reference === ''))) return false;
  if (!text.sample.some(({ verses }) => verses) && areDocuments(text.sample.map((each) => each.text.length)))
    return false;
  const { summary, content } = await looks.at('parallel', [text, translation]);
  if (content && 'segments' in content) {
    const hasVerses = text.sample.some(({ verses }) => verses);
    const lengths = content.segments.map((sides) => sides.map((side) => side.length));
    if (hasVerses) return true;
    if (lengths.length < MIN_SEGMENTS_TO_JUDGE) return true;
    return [lengths, lengths.slice(0, FIRST_LINES)].some((some) => correlationOf(some) > MIN_CORRELATION);
  }
  if (summary.error?.code === 'not-parallel') return false;
  const count = Math.min(FIRST_LINES, text.sample.length, translation.sample.length);
  const lengths = text.sample.slice(0, count).map((each, i) => [each.text.length, translation.sample[i].text.length]);
  return count >= MIN_SEGMENTS_TO_JUDGE && correlationOf(lengths) > MIN_CORRELATION;
}

function areDocuments(lengths: readonly number[]): boolean {
  return lengths.filter((length) => length > MAX_USUAL_LENGTH).length > 0.2 * lengths.length;
}

/** Pearson's r of the logarithms, so that one long segment does not decide it. Equal lengths throughout give 1. */
function correlationOf(pairs: readonly number[][]): number {
  const [xs, ys] = [0, 1].map((side) => {
    const logs = pairs.map((pair) => Math.log(1 + pair[side]));
    const mean = logs.reduce((sum, each) => sum + each, 0) / logs.length;
    return logs.map((each) => each - mean);
  });
  const dot = (a: number[], b: number[]): number => a.reduce((sum, each, i) => sum + each * b[i], 0);
  const spread = Math.sqrt(dot(xs, xs) * dot(ys, ys));
  return spread < 1e-9 ? 1 : dot(xs, ys) / spread;
}
