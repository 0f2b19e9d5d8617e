import { gather, indicesWhere, topIndices } from '../../base/collections/ordering';
import type { TrainedModel } from '../../learning/models/model';
import { STORED_CANDIDATES } from '../../results/runs/rankings/rankings-file';
import { allRows, type FeatureRows, type RowMaker } from '../features/feature-rows';

const WORDS_PER_BLOCK = 200;

/** Some of one word's rows. */
interface KeptRows {
  readonly word: string;
  readonly count: number;
  readonly candidates: Int32Array;
  /** The rows' losses, and then each column. */
  readonly values: Float32Array;
}

/**
 * Lets the lexicon use the rows that were made for measuring, where the features do not depend on the dictionary. It keeps
 * only the rows that the lexicon's model ranks among the stored ones, or no lower than the best correct one. So the
 * stored candidates and the correct rank are the same as from all rows.
 */
export class BestRows {
  private readonly kept = new Map<number, KeptRows>();
  private learned: Promise<TrainedModel> | undefined;
  private english: readonly string[] = [];

  constructor(private readonly learn: () => Promise<TrainedModel>) {}

  /** The lexicon's model, which is trained on first use. */
  model(): Promise<TrainedModel> {
    return (this.learned ??= this.learn());
  }

  async add(rows: FeatureRows): Promise<void> {
    const scores = (await this.model()).score(rows);
    const columns = [rows.loss, ...rows.features.columns];
    this.english = rows.english;
    rows.wordIds.forEach((id, set) => {
      const [first, end] = [rows.start[set], rows.start[set + 1]];
      const best = bestPlaces(scores.subarray(first, end), rows.loss.subarray(first, end));
      this.kept.set(id, {
        word: rows.words[set],
        count: rows.counts?.[set] ?? 0,
        candidates: gather(rows.candidates.subarray(first), best),
        values: gatherColumns(columns, first, best),
      });
    });
  }

  /** The best rows of each of `words`, in order. `maker` makes those that were not added. */
  async *of(maker: RowMaker, words: Int32Array): AsyncGenerator<FeatureRows> {
    const missing = words.filter((id) => !this.kept.has(id));
    let done = 0;
    for await (const rows of allRows(maker, missing)) {
      await this.add(rows);
      // Pass on whole blocks as they are ready, so that memory does not grow with the number of words.
      for (; done + WORDS_PER_BLOCK < words.length; done += WORDS_PER_BLOCK) {
        const block = words.slice(done, done + WORDS_PER_BLOCK);
        if (!block.every((id) => this.kept.has(id))) break;
        yield this.take(block, maker.names);
      }
    }
    for (; done < words.length; done += WORDS_PER_BLOCK)
      yield this.take(words.slice(done, done + WORDS_PER_BLOCK), maker.names);
  }

  private take(wordIds: Int32Array, names: readonly string[]): FeatureRows {
    const sets = Array.from(wordIds).flatMap((id) => this.kept.get(id) ?? []);
    for (const id of wordIds) this.kept.delete(id);
    const start = new Uint32Array(sets.length + 1);
    sets.forEach(({ candidates }, set) => (start[set + 1] = start[set] + candidates.length));
    const candidates = new Int32Array(start[sets.length]);
    const columns = Array.from({ length: 1 + names.length }, () => new Float32Array(candidates.length));
    sets.forEach((rows, set) => {
      const { length } = rows.candidates;
      candidates.set(rows.candidates, start[set]);
      columns.forEach((column, i) => column.set(rows.values.subarray(i * length, (i + 1) * length), start[set]));
    });
    return {
      wordIds,
      words: sets.map(({ word }) => word),
      counts: Float64Array.from(sets, ({ count }) => count),
      english: this.english,
      start,
      candidates,
      loss: columns[0],
      features: { names, columns: columns.slice(1) },
    };
  }
}

/** In their own order, which breaks ties. */
function bestPlaces(scores: Float32Array, loss: Float32Array): Int32Array {
  const lastStored = topIndices(scores, STORED_CANDIDATES).at(-1);
  if (lastStored === undefined) return new Int32Array();
  const correct = Array.from(indicesWhere(loss, 0), (place) => scores[place]);
  return indicesWhere(
    scores,
    Math.min(scores[lastStored], correct.length > 0 ? Math.max(...correct) : Infinity),
    Infinity,
  );
}

function gatherColumns(columns: readonly Float32Array[], first: number, places: Int32Array): Float32Array {
  const values = new Float32Array(columns.length * places.length);
  let at = 0;
  for (const column of columns) for (let i = 0; i < places.length; i++) values[at++] = column[first + places[i]];
  return values;
}
