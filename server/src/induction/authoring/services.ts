import { memoize } from '../../base/collections/memoize';
import { Vocabulary } from '../../base/collections/vocabulary';
import { Context, DeferredService } from '../../factory/injection/context';
import type { CorpusCounts } from '../../inputs/counts/corpus-counts';
import type { GlossedEntry } from '../../inputs/dictionary/pairs';
import { mapSides, type Side } from '../../inputs/words/sides';
import type { FeatureContext } from '../features/feature';
import { cacheFor } from '../features/shared-work';
import type { Evidence } from '../signals/evidence';
import type * as api from './api';
import { FEATURE_CONTEXT } from './feature-members';
import { createParallelServices, type ParallelServices } from './parallel-services';
import { createSeedEntries } from './seed-entries';

/** Creates the context shared by all runs of one command. `onNote` receives the lines that user code logs. */
export function createGlobalContext(onNote: (line: string) => void = () => undefined): Context {
  const context = new Context();
  const Logger: api.Logger = {
    info: (message) => onNote(String(message)),
    warn: (message) => onNote(`warning: ${String(message)}`),
  };
  context.addServices({ Logger });
  return context;
}

export function createLanguageContext(code: string, global: Context): Context {
  const context = new Context(global);
  context.addServices({ Language: { code } satisfies api.Language });
  return context;
}

/**
 * The seed excludes the held-out words, even while the lexicon is built, because the user's objects live for the whole
 * run. The services return copies or frozen objects, so that user code cannot change the run's data. The costly ones are
 * made only when they are injected, and serve the next trial too.
 */
export function createDataServices(features: FeatureContext, entries: Iterable<GlossedEntry>): object {
  const { evidence, seed } = features;
  const SeedDictionary: api.SeedDictionary = {
    *entries() {
      for (const word of seed.words) yield [word, [...seed.translationsOf(word)]];
    },
    translationsOf: (word) => [...seed.translationsOf(word)],
  };
  const CorpusCounts: api.CorpusCounts = mapSides(evidence, (_, side) => wordCounts(evidence, side));
  return {
    SeedDictionary,
    CorpusCounts,
    SeedEntries: new DeferredService(() => cacheFor(seed, 'entries', () => createSeedEntries(entries, seed))),
    ParallelText: parallelService('ParallelText', evidence),
    Concordance: parallelService('Concordance', evidence),
    [FEATURE_CONTEXT]: features,
  };
}

function parallelService(name: keyof ParallelServices, evidence: Evidence): DeferredService {
  return new DeferredService(async (refuse) => {
    const text =
      evidence.parallel ??
      refuse(
        `needs the ${name}, but this run has no parallel text. Name one with the config keys text and translation.`,
      );
    return (await cacheFor(text, 'services', () => createParallelServices(text, evidence)))[name];
  });
}

function wordCounts(evidence: Evidence, side: Side): api.WordCounts {
  const { vocabulary, totalCount, count, idf, burstiness } = evidence[side];
  const lookUpIn = (column: Float64Array) => (word: string) => column[vocabulary.idOf(word)] ?? 0;
  const vocabularyOf = memoize(({ words }: CorpusCounts) => new Vocabulary(words));
  return {
    words: [...vocabulary.words],
    total: totalCount,
    count: lookUpIn(count),
    idf: lookUpIn(idf),
    burstiness: lookUpIn(burstiness),
    neighbours(word) {
      const found = new Map<string, number>();
      for (const counts of evidence.corpora.map((pair) => pair.counts[side])) {
        const { start, column, value } = counts.neighbours;
        const id = vocabularyOf(counts).idOf(word);
        for (let cell = start[id]; id >= 0 && cell < start[id + 1]; cell++) {
          const neighbour = counts.words[column[cell]];
          found.set(neighbour, (found.get(neighbour) ?? 0) + value[cell]);
        }
      }
      return found;
    },
  };
}
