import { createWorkspace } from './workspace';

export interface ScoreRanks {
  /** The same as `descendingOrder`. */
  readonly order: Int32Array;
  /** Each score's rank from 1. Equal scores share their middle rank. */
  readonly ranks: Float32Array;
}

const layoutFor = (count: number) =>
  ({
    values: [Float32Array, count],
    order: [Int32Array, count],
    ranks: [Float32Array, count],
    scratch: [Int32Array, 1024 + 4 * count],
  }) as const;

let memory: ReturnType<typeof createWorkspace<ReturnType<typeof layoutFor>>> | undefined;

/** The arrays are valid until the next call. */
export function rankScores(scores: Float32Array): ScoreRanks {
  const { length } = scores;
  if (!memory || memory.values.length < length) memory = createWorkspace(layoutFor(Math.max(1 << 14, 2 * length)));
  const { kernels, values, order, ranks, scratch } = memory;
  values.set(scores);
  kernels.rankScores(values.byteOffset, length, order.byteOffset, ranks.byteOffset, scratch.byteOffset);
  return { order: order.subarray(0, length), ranks: ranks.subarray(0, length) };
}
