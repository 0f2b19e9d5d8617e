import { readFile, stat } from 'node:fs/promises';
import path from 'node:path';
import { damagedFileError, declaredFormat, readStoredJson } from '../../../base/files/stored-format';
import { InputError } from '../../../base/input-error';
import { explainNoAccuracy } from '../../../protocol/no-accuracy';
import type { RunEntry } from '../../../protocol/run-list';
import type { TrainSettings } from '../../../settings/train-settings';
import { noRunError } from '../records/no-run';
import { filesNamed, isNeededToOpen, RUN_FILE } from '../folder/run-files';
import { findRunFile, restoreRunFolder } from '../folder/run-folder';
import { readExperiment } from '../records/experiment-record';
import { rerankingRunFormat, type RerankingRecord } from '../records/reranking-record';
import { readRunRecord, runFormat } from '../records/run-record';
import { readOriginalEntry } from './original-entry';
import { formerLocationOf, runLocationOf, type RunLocation } from './run-history';

type Kind = RunEntry['kind'];
type EntryFields = Pick<RunEntry, 'name' | 'finished'> & Partial<RunEntry>;

const kindsByFormat = new Map<string | undefined, Kind>([
  ['rerank-lab run', 'language'],
  [`rerank-lab ${rerankingRunFormat.name}`, 'reranking'],
  ['rerank-lab experiment', 'experiment'],
]);

/** The subfolders of an output folder that each contain one kind of run. */
const kindsByFolder = new Map<string, Kind>([
  ['reranking', 'reranking'],
  ['experiments', 'experiment'],
]);

/** Undefined if the folder holds no run of ours or of the original script: other tools write a `run.json` too. */
export async function readRunEntry(runFolder: string): Promise<RunEntry | undefined> {
  restoreRunFolder(runFolder);
  const file = findRunFile(runFolder, RUN_FILE);
  if (file === undefined) return readOriginalEntry(runFolder);
  const kind = await kindOf(runFolder, file);
  if (kind === undefined) return undefined;

  const former = formerLocationOf(runFolder);
  const likely = former ?? guessLocation(runFolder, kind);
  const facts = await readers[kind](file, runFolder).catch((error: unknown) => describeDamagedRun(file, likely, error));
  const finished = new Date(facts.finished).toISOString();
  return { runFolder, kind, isEarlier: former !== undefined, ...likely, ...facts, ...former, finished };
}

export async function requireRunEntry(runFolder: string): Promise<RunEntry> {
  const run = await readRunEntry(runFolder);
  if (!run) throw await noRunError(runFolder);
  return run;
}

/** The current location of a language's run, whose output folder may have moved since it was written. */
export function locateLanguageRun(runFolder: string, settings: TrainSettings): RunLocation {
  const former = formerLocationOf(runFolder);
  if (former) return former;
  const { place } = runLocationOf(settings);
  const outputFolder = path.resolve(runFolder, ...place.split('/').map(() => '..'));
  const wasRenamed = path.join(outputFolder, place) !== runFolder;
  return wasRenamed ? guessLocation(runFolder, 'language') : { outputFolder, place };
}

const readers: Record<Kind, (file: string, runFolder: string) => Promise<EntryFields>> = {
  async language(file, runFolder) {
    const { finished, label, settings, summary } = await readRunRecord(file);
    const location = locateLanguageRun(runFolder, settings);
    const scores = summary.test.model ?? undefined;
    return { name: summary.language, label, finished, scores, noAccuracy: explainNoAccuracy(summary), ...location };
  },
  async reranking(file) {
    const { finished, summary } = await readStoredJson<RerankingRecord>(file, rerankingRunFormat);
    const { devtestLoss, baselineLoss } = summary.epochs[summary.bestEpoch];
    return { name: summary.name, finished, losses: { devtestLoss, baselineLoss } };
  },
  async experiment(_, runFolder) {
    const { finished, result } = await readExperiment(runFolder);
    return { name: result.title, finished };
  },
};

/** If the record declares no known format, infers the kind from the files beside it or from its parent folder. */
async function kindOf(runFolder: string, file: string): Promise<Kind | undefined> {
  const text = await readFile(file, 'utf8').catch(() => '');
  const declared = kindsByFormat.get(declaredFormat(text)?.format);
  if (declared) return declared;
  if ((await filesNamed(runFolder, isNeededToOpen)).length > 1) return 'language';
  return isJson(text) ? undefined : kindsByFolder.get(path.basename(path.dirname(runFolder)));
}

function guessLocation(runFolder: string, kind: Kind): RunLocation {
  const [parent, name] = [path.dirname(runFolder), path.basename(runFolder)];
  return kindsByFolder.get(path.basename(parent)) === kind
    ? { outputFolder: path.dirname(parent), place: `${path.basename(parent)}/${name}` }
    : { outputFolder: parent, place: name };
}

async function describeDamagedRun(file: string, { place }: RunLocation, error: unknown): Promise<EntryFields> {
  const { problems } = error instanceof InputError ? error : damagedFileError(file, runFormat);
  const written = await stat(file).catch(() => undefined);
  const finished = (written?.mtime ?? new Date()).toISOString();
  return { name: path.posix.basename(place), finished, damage: problems[0].message };
}

function isJson(text: string): boolean {
  try {
    JSON.parse(text);
    return true;
  } catch {
    return false;
  }
}
