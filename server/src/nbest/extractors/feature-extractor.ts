import type { Problem } from '../../base/problem';
import type { NbestList } from '../nbest-list';

/** Adds features to n-best lists as they are read. */
export interface FeatureExtractor {
  /** The files that the extractor reads. */
  readonly files?: readonly string[];
  /** Starts a pass over the lists, from the first list. */
  start(): Extraction;
}

export interface Extraction {
  /** May also set the list's losses. */
  extract(list: NbestList, add: AddFeature): void | Promise<void>;
  /** Called after the last list. Returns warnings. */
  finish?(): Promise<Problem[]>;
  /** Always called at the end of the pass, even after an error. */
  close?(): Promise<void>;
}

/** `candidate` is an index in the list. Values added under the same name are summed. */
export type AddFeature = (candidate: number, name: string, value: number) => void;

/** Combines extractors into one that runs them in order. */
export function combineExtractors(extractors: readonly FeatureExtractor[]): FeatureExtractor {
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
