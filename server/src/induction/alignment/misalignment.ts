import { mapSides, type Sides } from '../../inputs/words/sides';

/** The offsets, in segments, that are tried for a stretch whose lines have slipped. */
const OFFSETS = [0, -1, 1, -2, 2, -3, 3, -4, 4];
/** The cost of changing the offset, in squared standard deviations of the length ratio. */
const SWITCH_COST = 25;
const MAX_COST = 6;
/** The cost of a segment in a stretch that fits no offset. It is above that of a translation, and below that of a random pair. */
const UNRELATED_COST = 2.6;
const MIN_SEGMENTS = 20;
const MIN_STRETCH = 10;

export interface Slip {
  readonly first: number;
  readonly end: number;
  /** The translation of segment `s` is in segment `s + offset`. Undefined if no small offset fits. */
  readonly offset?: number;
}

/** The segments whose two sides differ wildly in length. Lengths are in characters. */
export function findUnequalSegments({ foreign, english }: Sides<readonly number[]>): number[] {
  const ratio = english.reduce((sum, length) => sum + length, 0) / foreign.reduce((sum, length) => sum + length, 0);
  return [...foreign.keys()].filter((segment) => {
    const [shorter, longer] = [ratio * foreign[segment], english[segment]].sort((a, b) => a - b);
    return longer > 4 * shorter + 60;
  });
}

/**
 * The stretches in which the lengths of the segments fit much better at another offset. A translation's length follows that
 * of its text (Gale and Church 1993), so this needs no word of either language.
 */
export function findSlips(lengths: Sides<readonly number[]>): Slip[] {
  const count = lengths.foreign.length;
  if (count < MIN_SEGMENTS) return [];
  const { foreign, english } = mapSides(lengths, (all) => {
    const logs = all.map((length) => Math.log(length + 10));
    const mean = logs.reduce((sum, log) => sum + log) / count;
    return logs.map((log) => log - mean);
  });
  // The spread of true pairs is taken to be a third of that of random pairs, so that a text that has slipped throughout is found too.
  const variance = Math.max(0.01, [...foreign, ...english].reduce((sum, log) => sum + log * log, 0) / count / 9);
  const costOf = (segment: number, state: number): number => {
    if (state === OFFSETS.length) return UNRELATED_COST;
    const other = english[segment + OFFSETS[state]] as number | undefined;
    return other === undefined ? 1 : Math.min(MAX_COST, (foreign[segment] - other) ** 2 / variance);
  };

  // The Viterbi algorithm, over the offsets and one more state for unrelated segments.
  const states = OFFSETS.length + 1;
  const previous = new Uint8Array(count * states);
  let costs: number[] = Array.from({ length: states }, (_, state) => (state === 0 ? 0 : SWITCH_COST));
  for (let segment = 0; segment < count; segment++) {
    const cheapest = costs.indexOf(Math.min(...costs));
    costs = costs.map((cost, state, all) => {
      const switches = all[cheapest] + SWITCH_COST < cost;
      previous[segment * states + state] = switches ? cheapest : state;
      return (switches ? all[cheapest] + SWITCH_COST : cost) + costOf(segment, state);
    });
  }

  const slips: Slip[] = [];
  for (let segment = count - 1, end = count, state = costs.indexOf(Math.min(...costs)); segment >= 0; segment--) {
    const before = previous[segment * states + state];
    if (before === state && segment > 0) continue;
    if (state !== 0 && end - segment >= MIN_STRETCH && fitsBadly(foreign, english, segment, end))
      slips.unshift({ first: segment, end, offset: OFFSETS.at(state) });
    [state, end] = [before, segment];
  }
  return joinSlips(slips);
}

/** A freely translated passage inside a slipped stretch fits no offset. It does not end the stretch. */
function joinSlips(slips: readonly Slip[]): Slip[] {
  const joined: Slip[] = [];
  for (const slip of slips) {
    const [before, passage] = [joined.at(-2), joined.at(-1)];
    const touches = before?.end === passage?.first && passage?.end === slip.first;
    if (before && touches && passage.offset === undefined && before.offset === slip.offset)
      joined.splice(-2, 2, { ...before, end: slip.end });
    else joined.push(slip);
  }
  return joined;
}

/** A free translation has a wide spread too, but its lengths still correlate with those of its text. */
function fitsBadly(foreign: readonly number[], english: readonly number[], first: number, end: number): boolean {
  const [xs, ys] = [foreign, english].map((all) => {
    const part = all.slice(first, end);
    const mean = part.reduce((sum, value) => sum + value) / part.length;
    return part.map((value) => value - mean);
  });
  const dot = (a: number[], b: number[]): number => a.reduce((sum, value, i) => sum + value * b[i], 0);
  return dot(xs, ys) < 0.4 * Math.sqrt(dot(xs, xs) * dot(ys, ys));
}
