import type { Problem } from '../../base/problem';
import type { NbestList } from '../nbest-list';

/** Adds features to n-best lists as they are read. */
export interface FeatureExtractor {
  /** Those that it reads. */
  readonly files?: readonly string[];
  /** Begins a pass over the lists, from the first. */
  start(): Extraction;
}

export interface Extraction {
  /** It may also set the list's losses. */
  extract(list: NbestList, add: AddFeature): void | Promise<void>;
  /** Called after the last list. Returns warnings. */
  finish?(): Promise<Problem[]>;
  /** Called however the pass ends. */
  close?(): Promise<void>;
}

/** `candidate` is an index in the list. Values that are added under one name add up. */
export type AddFeature = (candidate: number, name: string, value: number) => void;

/** Runs each of the extractors in turn. */
export function inTurn(extractors: readonly FeatureExtractor[]): FeatureExtractor {
  return {
    files: extractors.flatMap(({ files = [] }) => files),
    start() {
      const extractions = extractors.map((extractor) => extractor.start());
      return {
        async extract(list, add) {
          for (const extraction of extractions) await extraction.extract(list, add);
        },
        finish: async () => (await Promise.all(extractions.map(async (each) => (await each.finish?.()) ?? []))).flat(),
        async close() {
          for (const extraction of extractions) await extraction.close?.();
        },
      };
    },
  };
}
