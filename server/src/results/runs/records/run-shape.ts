import * as v from 'valibot';
import { byMetric, count, figure, problems, strings, textsByPath, time } from '../../../base/files/shapes';
import type { RunSummary } from '../../../protocol/run';
import { configOptions } from '../../../settings/config-options';

const scores = v.nullable(byMetric(figure));
const split = v.object({ words: count, reachable: count, baseline: scores, model: scores });

const wordCount = v.object({ words: count, tokens: v.number() });

const summary: v.GenericSchema<RunSummary> = v.object({
  language: v.string(),
  test: split,
  blind: split,
  frequencyBins: v.optional(v.array(split)),
  featureImportance: v.optional(v.array(v.object({ name: v.string(), importance: figure }))),
  trainingCurves: v.optional(
    v.array(v.object({ model: v.string(), step: v.string(), measure: v.string(), losses: v.array(figure) })),
  ),
  lexicon: v.nullable(v.object({ words: count, notInDictionary: count })),
  calibration: v.optional(
    v.object({
      temperature: v.number(),
      slope: v.number(),
      intercept: v.number(),
      words: count,
      error: v.nullable(v.number()),
    }),
  ),
  coverage: v.optional(
    v.object({
      text: wordCount,
      dictionary: wordCount,
      reviewed: wordCount,
      rare: wordCount,
      minfreq: count,
      withoutCandidates: wordCount,
    }),
  ),
  parallelText: v.optional(v.object({ segments: count })),
  warnings: problems,
});

const valuesByType = {
  path: v.string(),
  subfolder: v.string(),
  choice: v.string(),
  characters: v.string(),
  name: v.string(),
  boolean: v.boolean(),
  integer: v.number(),
  fraction: v.number(),
};

/** Most keys are optional, because a run may have been written before a key was introduced. */
const config = v.object({
  ...Object.fromEntries(Object.entries(configOptions).map(([key, { type }]) => [key, v.optional(valuesByType[type])])),

  underlangdir: v.string(),
});

/** What the `run.json` of a language must hold. */
export const runShape = v.object({
  finished: time,
  label: v.optional(v.string()),
  settings: v.object({
    language: v.string(),
    configFile: v.string(),
    subdirectory: v.string(),
    input: v.picklist(['corpora', 'lists']),
    config,
    l1: v.number(),
    l2: v.number(),
    nn: v.optional(v.number()),
    readBy: v.optional(v.object({ dictionary: v.optional(v.string()), texts: v.optional(textsByPath) })),
  }),
  inputs: textsByPath,
  fingerprints: v.optional(v.object({ dictionary: v.string(), text: v.string() })),
  sources: v.optional(textsByPath),
  dataFeatures: v.optional(strings),
  dataIsOlder: v.optional(v.boolean()),
  summary,
});
