import type { SignalBlock, WordTable } from '../signals/evidence';

export interface FeatureContext {
  readonly foreign: WordTable;
  readonly english: WordTable;
}

/** Gives one column for each of a feature's names, with a value for each row of the block. */
export type ColumnMaker = (block: SignalBlock) => Float32Array[];

/** One or more numbers that describe a foreign word and a candidate. */
export interface Feature {
  readonly names: readonly string[];
  /** Called once for each seed dictionary: the place for tables that every block needs. */
  prepare(context: FeatureContext): ColumnMaker;
}

/** Several features as one, their columns side by side. */
export function combineFeatures(features: readonly Feature[]): Feature {
  return {
    names: features.flatMap(({ names }) => names),
    prepare(context) {
      const makers = features.map((feature) => feature.prepare(context));
      return (block) => makers.flatMap((columnsOf) => columnsOf(block));
    },
  };
}

/** A feature of one column, computed pair by pair from word ids. */
export function pairFeature(
  name: string,
  prepare: (context: FeatureContext) => (word: number, candidate: number) => number,
): Feature {
  return {
    names: [name],
    prepare(context) {
      const valueOf = prepare(context);
      return ({ words, start, candidates }) => {
        const column = new Float32Array(candidates.length);
        words.forEach((word, set) => {
          for (let row = start[set]; row < start[set + 1]; row++) column[row] = valueOf(word, candidates[row]);
        });
        return [column];
      };
    },
  };
}
