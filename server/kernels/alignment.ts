// Word alignment of one segment and its translation. `induction/alignment/aligner.ts` describes the model.

/** What the model holds for one language. The fields are addresses, in the order that `language-memory.ts` writes them. */
@unmanaged
class Language {
  /** By word: its share of the text, its number of occurrences, and its expected number of links. */
  unigram!: usize;
  occurrences!: usize;
  links!: usize;
  /** By distance plus `maxLength`: the weight of a jump in this language's positions, the same reversed, and its count. */
  jumps!: usize;
  reversedJumps!: usize;
  jumpCounts!: usize;
  /** For the current segment, a row for each token of this language, over the tokens of the other. */
  emissions!: usize;
  posteriors!: usize;
  /** For each token of the current segment: its expected number of links, and its probability without a link. */
  fertilities!: usize;
  unlinked!: usize;
}

function at(array: usize, index: i32): f32 {
  return load<f32>(array + ((<usize>index) << 2));
}

function put(array: usize, index: i32, value: f32): void {
  store<f32>(array + ((<usize>index) << 2), value);
}

function add(array: usize, index: i32, value: f32): void {
  put(array, index, at(array, index) + value);
}

function idAt(array: usize, index: i32): i32 {
  return load<i32>(array + ((<usize>index) << 2));
}

function lanes(array: usize, index: i32): v128 {
  return v128.load(array + ((<usize>index) << 2));
}

function gatherLanes(array: usize, indices: usize, first: i32): v128 {
  return f32x4(
    at(array, idAt(indices, first)),
    at(array, idAt(indices, first + 1)),
    at(array, idAt(indices, first + 2)),
    at(array, idAt(indices, first + 3)),
  );
}

function putLanes(array: usize, index: i32, values: v128): void {
  v128.store(array + ((<usize>index) << 2), values);
}

function sumOf(values: v128): f32 {
  return (
    f32x4.extract_lane(values, 0) +
    f32x4.extract_lane(values, 1) +
    f32x4.extract_lane(values, 2) +
    f32x4.extract_lane(values, 3)
  );
}

function padded(length: i32): i32 {
  return (length + 7) & ~7;
}

/**
 * Fills both languages' emissions for a segment of `n` foreign and `m` English tokens. `pairs` and `beliefs` have a cell for
 * each two tokens: the index of their words in `counts`, and the probability of their link in the previous pass. That
 * probability, times `leaveOut`, is taken out of the counts, so that a link is not its own evidence.
 */
export function scoreLinks(
  foreign: Language,
  english: Language,
  foreignTokens: usize,
  n: i32,
  englishTokens: usize,
  m: i32,
  pairs: usize,
  beliefs: usize,
  counts: usize,
  concentration: f32,
  leaveOut: f32,
  fertilityWeight: f32,
): void {
  const rowF = padded(m),
    rowE = padded(n);

  memory.fill(english.emissions, 0, (<usize>(m * rowE)) << 2);
  memory.fill(english.fertilities, 0, (<usize>m) << 2);
  for (let i = 0; i < n; i++) {
    let sum: f32 = 0;
    for (let j = 0; j < m; j++) {
      const belief = at(beliefs, i * m + j);
      sum += belief;
      add(english.fertilities, j, belief);
    }
    put(foreign.fertilities, i, sum);
    put(foreign.unlinked, i, at(foreign.unigram, idAt(foreignTokens, i)));
  }
  // The posteriors are free until the next step, so they hold each English token's total and rate meanwhile.
  const totals = english.posteriors,
    rates = english.posteriors + ((<usize>m) << 2);
  for (let j = 0; j < m; j++) {
    const e = idAt(englishTokens, j);
    put(english.unlinked, j, at(english.unigram, e));
    put(totals, j, max<f32>(0, at(english.links, e) - leaveOut * at(english.fertilities, j)) + concentration);
    put(rates, j, linkRate(at(totals, j), at(english.occurrences, e), fertilityWeight) / at(totals, j));
  }

  const toEnglish = foreign.emissions,
    toForeign = english.emissions;
  const unigramsE = english.unlinked,
    fertilitiesE = english.fertilities;
  for (let i = 0; i < n; i++) {
    const f = idAt(foreignTokens, i);
    const fertility = at(foreign.fertilities, i);
    const total = max<f32>(0, at(foreign.links, f) - leaveOut * fertility) + concentration;
    const rate = linkRate(total, at(foreign.occurrences, f), fertilityWeight) / total;
    const backOff = concentration * at(foreign.unlinked, i);
    const one = f32x4.splat(1),
      weight = f32x4.splat(fertilityWeight);
    // The last step may reach past the row. It then reads cells that exist, and its extra results are dropped.
    for (let j = 0; j < m; j += 4) {
      const belief = lanes(beliefs, i * m + j);
      const count = f32x4.pmax(
        f32x4.splat(0),
        f32x4.sub(gatherLanes(counts, pairs, i * m + j), f32x4.mul(f32x4.splat(leaveOut), belief)),
      );
      // Under a Poisson fertility, each link that a token already has makes a further one less likely.
      const takenE = f32x4.add(one, f32x4.mul(weight, f32x4.sub(lanes(fertilitiesE, j), belief)));
      const takenF = f32x4.add(one, f32x4.mul(weight, f32x4.sub(f32x4.splat(fertility), belief)));
      const backOffE = f32x4.mul(f32x4.splat(concentration), lanes(unigramsE, j));
      putLanes(
        toEnglish,
        i * rowF + j,
        f32x4.div(f32x4.mul(f32x4.add(count, f32x4.splat(backOff)), lanes(rates, j)), takenE),
      );
      const column = f32x4.div(f32x4.mul(f32x4.add(count, backOffE), f32x4.splat(rate)), takenF);
      put(toForeign, j * rowE + i, f32x4.extract_lane(column, 0));
      if (j + 1 < m) put(toForeign, (j + 1) * rowE + i, f32x4.extract_lane(column, 1));
      if (j + 2 < m) put(toForeign, (j + 2) * rowE + i, f32x4.extract_lane(column, 2));
      if (j + 3 < m) put(toForeign, (j + 3) * rowE + i, f32x4.extract_lane(column, 3));
    }
    for (let j = m; j < rowF; j++) put(toEnglish, i * rowF + j, 0);
  }
}

/** A word's mean fertility, smoothed towards 1. */
function linkRate(links: f32, occurrences: f32, fertilityWeight: f32): f32 {
  return fertilityWeight > 0 ? (links + 2) / (occurrences + 2) : 1;
}

/** IBM Model 1: each of `own`'s `length` tokens chooses among the `states` tokens of the other language, wherever they are. */
export function chooseAnywhere(own: Language, length: i32, states: i32, unlinkedShare: f32): void {
  const row = padded(states);
  for (let t = 0; t < length; t++) {
    let sums = f32x4.splat(0);
    for (let s = 0; s < row; s += 4) sums = f32x4.add(sums, lanes(own.emissions, t * row + s));
    const scale = f32x4.splat(
      1 / (sumOf(sums) + (at(own.unlinked, t) * <f32>states * unlinkedShare) / (1 - unlinkedShare)),
    );
    for (let s = 0; s < row; s += 4)
      putLanes(own.posteriors, t * row + s, f32x4.mul(lanes(own.emissions, t * row + s), scale));
  }
}

/**
 * The forward-backward algorithm of an HMM whose states are the positions of `other`. An unlinked token keeps the position
 * of the token before it. `scratch` holds `length + 4` rows. With `countsJumps`, adds to the expected counts of the jumps.
 */
export function chooseInOrder(
  own: Language,
  other: Language,
  length: i32,
  states: i32,
  unlinkedShare: f32,
  maxLength: i32,
  scratch: usize,
  countsJumps: bool,
): void {
  const row = padded(states);
  const bytes = (<usize>row) << 2;
  const norms = scratch,
    weighted = scratch + bytes,
    backward = scratch + 2 * bytes,
    forward = scratch + 3 * bytes;
  const jumps = other.jumps + ((<usize>maxLength) << 2),
    reversed = other.reversedJumps + ((<usize>maxLength) << 2);
  const emissions = own.emissions,
    posteriors = own.posteriors;

  // The jumps from a position are normalised over the positions that exist. One sliding sum gives all the norms.
  memory.fill(scratch, 0, 4 * bytes);
  let window: f64 = 0;
  for (let s = 0; s < states; s++) window += at(jumps, s);
  for (let s = 0; s < states; s++) {
    put(norms, s, (1 - unlinkedShare) / <f32>window);
    window += <f64>at(jumps, -s - 1) - <f64>at(jumps, states - 1 - s);
  }

  // Row t + 1 of `forward` is the distribution of the position after token t. `posteriors` gets its linked part.
  put(forward, 0, 1);
  for (let t = 0; t < length; t++) {
    const before = forward + <usize>t * bytes,
      after = before + bytes,
      linked = posteriors + <usize>t * bytes;
    for (let s = 0; s < row; s += 4) putLanes(weighted, s, f32x4.mul(lanes(before, s), lanes(norms, s)));
    convolve(weighted, jumps, states, linked);
    const stay = f32x4.splat(unlinkedShare * at(own.unlinked, t));
    let sums = f32x4.splat(0);
    for (let s = 0; s < row; s += 4) {
      putLanes(linked, s, f32x4.mul(lanes(linked, s), lanes(emissions, t * row + s)));
      putLanes(after, s, f32x4.add(lanes(linked, s), f32x4.mul(stay, lanes(before, s))));
      sums = f32x4.add(sums, lanes(after, s));
    }
    const scale = f32x4.splat(1 / sumOf(sums));
    for (let s = 0; s < row; s += 4) {
      putLanes(after, s, f32x4.mul(lanes(after, s), scale));
      putLanes(linked, s, f32x4.mul(lanes(linked, s), scale));
      putLanes(emissions, t * row + s, f32x4.mul(lanes(emissions, t * row + s), scale));
    }
    put(own.unlinked, t, (unlinkedShare * at(own.unlinked, t)) / sumOf(sums));
  }

  for (let s = 0; s < states; s++) put(backward, s, 1);
  for (let t = length - 1; t >= 0; t--) {
    const before = forward + <usize>t * bytes,
      spare = before + bytes;
    for (let s = 0; s < row; s += 4) {
      putLanes(posteriors, t * row + s, f32x4.mul(lanes(posteriors, t * row + s), lanes(backward, s)));
      putLanes(weighted, s, f32x4.mul(lanes(emissions, t * row + s), lanes(backward, s)));
    }
    if (countsJumps) {
      for (let from = 0; from < states; from++) {
        const weight = f32x4.splat(at(before, from) * at(norms, from));
        for (let s = 0; s < row; s += 4) {
          const distance = maxLength + s - from;
          putLanes(
            other.jumpCounts,
            distance,
            f32x4.add(lanes(other.jumpCounts, distance), f32x4.mul(weight, lanes(weighted, s))),
          );
        }
      }
    }
    convolve(weighted, reversed, states, spare);
    const stay = f32x4.splat(at(own.unlinked, t));
    for (let s = 0; s < row; s += 4)
      putLanes(
        backward,
        s,
        f32x4.add(f32x4.mul(lanes(spare, s), lanes(norms, s)), f32x4.mul(stay, lanes(backward, s))),
      );
  }
}

/** `result[s]` becomes the sum over `from` of `values[from] * filter[s - from]`. */
function convolve(values: usize, filter: usize, length: i32, result: usize): void {
  for (let s = 0; s < length; s += 8) {
    let low = f32x4.splat(0),
      high = f32x4.splat(0);
    for (let from = 0; from < length; from++) {
      const value = v128.load32_splat(values + ((<usize>from) << 2));
      low = f32x4.add(low, f32x4.mul(value, lanes(filter, s - from)));
      high = f32x4.add(high, f32x4.mul(value, lanes(filter, s - from + 4)));
    }
    putLanes(result, s, low);
    putLanes(result, s + 4, high);
  }
}

/** Replaces each belief by the geometric mean of the two directions' posteriors, and moves the counts by the change. */
export function updateBeliefs(
  foreign: Language,
  english: Language,
  foreignTokens: usize,
  n: i32,
  englishTokens: usize,
  m: i32,
  pairs: usize,
  beliefs: usize,
  counts: usize,
): void {
  const rowF = padded(m),
    rowE = padded(n);
  const toEnglish = foreign.posteriors,
    toForeign = english.posteriors,
    linksE = english.links;
  for (let i = 0; i < n; i++) {
    let total: f32 = 0;
    for (let j = 0; j < m; j++) {
      const belief = sqrt<f32>(at(toEnglish, i * rowF + j) * at(toForeign, j * rowE + i));
      const change = belief - at(beliefs, i * m + j);
      put(beliefs, i * m + j, belief);
      add(counts, idAt(pairs, i * m + j), change);
      add(linksE, idAt(englishTokens, j), change);
      total += change;
    }
    add(foreign.links, idAt(foreignTokens, i), total);
  }
}
