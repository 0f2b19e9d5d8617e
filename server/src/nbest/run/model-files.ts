import { existsSync, statSync, writeFileSync } from 'node:fs';
import { peekBytes } from '../../base/files/byte-input';
import { accessing } from '../../base/files/file-errors';
import type { PendingFiles } from '../../base/files/pending-files';
import { InputError } from '../../base/input-error';
import { quote } from '../../base/quote';
import { type ModelLoader, openModelFile, readModelFile, writeModelFiles } from '../../learning/model-file';
import type { TrainedModel } from '../../learning/models/model';
import { builtInKernels, dotProduct } from '../../learning/models/perceptron/kernels';
import { defaultSettings, PerceptronModel } from '../../learning/models/perceptron/perceptron-model';
import { TrainedPerceptron, type LearnedWeights } from '../../learning/models/perceptron/trained-perceptron';
import { MessageOutput, type Framing } from '../files/message-file';
import { readRefrModel, writeRefrModel } from '../files/refr-model-file';
import type { RerankingRun, RerankingSettings } from './run-settings';

export interface LoadedModel {
  readonly trained: TrainedModel;
  /** The model that produced the weights, if it can continue training. */
  readonly learner?: PerceptronModel;
}

/** Reads ReFr's format or our own. */
export async function loadModel(file: string, run: RerankingRun): Promise<LoadedModel> {
  const loader: ModelLoader = {
    constructModel: (spec) => run.host.constructModel(spec),
    onWarning: (code, message) => run.warn({ file, code, message }),
  };
  const own = (await hasOwnFormat(file)) ? await readModelFile(file, loader) : undefined;
  if (own && !(own instanceof TrainedPerceptron)) return { trained: own };
  const learned = own?.learned ?? (await readRefrModel(file));
  const learner = await learnerOf(learned, file, run);
  return { trained: new TrainedPerceptron(learned, learner.settings), learner };
}

/** Whether the file holds a model that is written in TypeScript. */
export async function holdsAuthoredModel(file: string): Promise<boolean> {
  // A pipe can be read only once.
  if (!existsSync(file) || !statSync(file).isFile()) return false;
  return (await hasOwnFormat(file)) && (await openModelFile(file)).isAuthored;
}

async function hasOwnFormat(file: string): Promise<boolean> {
  return (await peekBytes(file)).subarray(0, 8).includes('{');
}

/** Returns a function that saves a model as `file`: a perceptron in ReFr's format, and other models in our own. */
export function reserveModelFile(
  file: string,
  files: PendingFiles,
  settings: RerankingSettings,
): (model: TrainedModel) => Promise<void> {
  const partial = files.reserve(file);
  files.reserveSibling(partial, '.readable');
  return (model) =>
    accessing('write', file, async () => {
      if (!(model instanceof TrainedPerceptron)) return writeModelFiles(partial, model);
      // Replace an existing `.readable` file, which would otherwise describe the previous model.
      if (existsSync(`${file}.readable`)) writeFileSync(`${partial}.readable`, model.describe());
      const { learned } = model;
      const ids = settings.compactify_feature_uids ? [...learned.ids.keys()] : learned.ids;
      writeRefrModel(messageOutputOf(partial, settings), { ...learned, ids }, framingOf(settings));
    });
}

export function messageOutputOf(file: string, { compressed }: RerankingSettings): MessageOutput {
  return new MessageOutput(file, compressed ? 'gzip' : 'none');
}

export function framingOf({ use_base64 }: RerankingSettings): Framing {
  return use_base64 ? 'base64' : 'counted';
}

/**
 * Falls back to a default model, because the spec in a ReFr file may use variables or C++ types that we lack. The kernel
 * has no fallback, because another one would give other scores.
 */
async function learnerOf(
  { spec }: LearnedWeights,
  file: string,
  { host, warn }: RerankingRun,
): Promise<PerceptronModel> {
  const model = await host.constructModel(spec).catch((error: unknown) => {
    if (error instanceof InputError) return error;
    throw error;
  });
  if (model instanceof PerceptronModel) return model;
  const name = kernelNameIn(spec);
  const kernel = name === undefined ? dotProduct : builtInKernels.find((each) => each.spec === `${name}()`);
  if (kernel === undefined) {
    const cause = model instanceof InputError ? ` ${model.problems[0].message}` : '';
    const message = `This model scores with the kernel ${name}, and its spec cannot be constructed.${cause} If the *.factory.ts files are in another folder, name it with --types.`;
    throw InputError.at({ file }, 'unknown-model', message);
  }
  const message = `The model's spec, ${quote(spec)}, cannot be constructed here. Its weights are used with a default PerceptronModel.`;
  warn({ file, code: 'unknown-spec', message });
  return new PerceptronModel({ ...defaultSettings, kernel });
}

/** The type of the model's own `kernel` member, as `PerceptronModel.spec` writes it. */
function kernelNameIn(spec: string): string | undefined {
  const code = spec.replace(/"(?:[^"\\]|\\[^])*"/g, '""');
  let depth = 0;
  for (const { 0: token, 1: name } of code.matchAll(/(?<=[(\s,])kernel\((?=([^\s()]+)\()|[()]/g)) {
    if (name !== undefined && depth === 1) return name;
    depth += token === ')' ? -1 : 1;
  }
  return undefined;
}
