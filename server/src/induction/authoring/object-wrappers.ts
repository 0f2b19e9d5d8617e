import { getOrCompute } from '../../base/collections/memoize';
import type { Component } from '../../factory/injection/component';
import type { Context } from '../../factory/injection/context';
import { build } from '../../factory/injection/injector';
import type * as api from './api';
import type { Authored } from './authored';

type BuiltInWrappers<Part> = Record<string, (next: Part, owner: Component, context: Context) => Part>;

export const modelWrappers: BuiltInWrappers<api.Model> = { timed: timedModel };
export const extractorWrappers: BuiltInWrappers<api.FeatureExtractor> = {
  timed: timedExtractor,
  cached: cachedExtractor,
};

export function wrapModel(authored: Authored<api.Model>): Promise<api.Model> {
  return applyWrappers(authored, modelWrappers, (model) => {
    const [train, loadState] = [model.train.bind(model), model.loadState?.bind(model)];
    return {
      train: async (data) => bindTrained(await train(data)),
      loadState: loadState && (async (state) => bindTrained(await loadState(state))),
    };
  });
}

export function wrapExtractor(authored: Authored<api.FeatureExtractor>): Promise<api.FeatureExtractor> {
  return applyWrappers(authored, extractorWrappers, (extractor) => ({
    extract: (hypothesis) => extractor.extract(hypothesis),
  }));
}

/** `toPlain` binds the methods to a plain object, so that a wrapper can copy them with `...next`. */
async function applyWrappers<Part>(
  { instance, component, context }: Authored<Part>,
  builtIn: BuiltInWrappers<Part>,
  toPlain: (part: Part) => Part,
): Promise<Part> {
  let part = instance;
  for (const wrapper of component.wrappers) {
    part =
      typeof wrapper === 'string'
        ? builtIn[wrapper](toPlain(part), component, context)
        : ((await build(wrapper, context, { leading: [toPlain(part)] })) as Part);
  }
  return part;
}

function bindTrained(trained: api.TrainedModel): api.TrainedModel {
  return {
    score: trained.score.bind(trained),
    explain: trained.explain?.bind(trained),
    describe: trained.describe?.bind(trained),
    saveState: trained.saveState?.bind(trained),
  };
}

function timedModel(next: api.Model, { name }: Component, context: Context): api.Model {
  const [training, scoring] = [new Stopwatch(), new Stopwatch()];
  logAtEnd(context, training, () => `${name} took ${training.seconds} s to train ${training.times('time', 'times')}.`);
  logAtEnd(context, scoring, () => `${name} took ${scoring.seconds} s for ${scoring.times('score', 'scores')}.`);
  const timeScores = (trained: api.TrainedModel): api.TrainedModel => ({
    ...trained,
    score: (features) => scoring.time(() => trained.score(features)),
  });
  const loadState = next.loadState?.bind(next);
  return {
    async train(data) {
      const started = performance.now();
      const trained = await next.train(data);
      training.addSince(started);
      return timeScores(trained);
    },
    loadState: loadState && (async (state) => timeScores(await loadState(state))),
  };
}

function timedExtractor(next: api.FeatureExtractor, { name }: Component, context: Context): api.FeatureExtractor {
  const watch = new Stopwatch();
  logAtEnd(context, watch, () => `${name} took ${watch.seconds} s for ${watch.times('hypothesis', 'hypotheses')}.`);
  return { extract: (hypothesis) => watch.time(() => collectFeatures(next.extract(hypothesis))) };
}

/** Streaming reads the lists again in each epoch. */
function cachedExtractor(next: api.FeatureExtractor): api.FeatureExtractor {
  const known = new Map<string, ExtractedFeatures>();
  return {
    extract(hypothesis) {
      const { key, rank, baselineScore, text } = hypothesis;
      const id = JSON.stringify([key, rank, baselineScore, text]);
      return getOrCompute(known, id, () => collectFeatures(next.extract(hypothesis)));
    },
  };
}

type ExtractedFeatures = ReturnType<api.FeatureExtractor['extract']>;

/** A generator does its work only when it is read, and can be read only once. An extractor may also reuse its result. */
function collectFeatures(found: ExtractedFeatures): ExtractedFeatures {
  // The adapter reports a promise.
  if (found instanceof Promise) return found;
  return Symbol.iterator in found ? [...found] : { ...found };
}

function logAtEnd(context: Context, watch: Stopwatch, report: () => string): void {
  context.onDispose(() => {
    if (watch.calls > 0) (context.service('Logger') as api.Logger).info(report());
  });
}

class Stopwatch {
  calls = 0;
  private milliseconds = 0;

  get seconds(): string {
    return (this.milliseconds / 1000).toFixed(2);
  }

  times(one: string, many: string): string {
    return `${this.calls.toLocaleString('en')} ${this.calls === 1 ? one : many}`;
  }

  time<Result>(work: () => Result): Result {
    const started = performance.now();
    const result = work();
    this.addSince(started);
    return result;
  }

  addSince(started: number): void {
    this.milliseconds += performance.now() - started;
    this.calls++;
  }
}
