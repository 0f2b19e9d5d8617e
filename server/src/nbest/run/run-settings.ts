import type { Problem } from '../../base/problem';
import type { StageListener } from '../../base/progress';
import type { Workers } from '../../base/threads/task';
import type { Model } from '../../learning/models/model';
import type { ListFiles } from '../text/list-inputs';
import type { RunValues } from './run-options';

export interface RerankingSettings extends RunValues {
  readonly model_file: string;
  /** Empty to evaluate only. */
  readonly training_files: string[];
  readonly devtest_files: string[];
  /** Where to store the results for the editor's panel. */
  readonly runFolder?: string;
  readonly configFile?: string;
  /** Every InFact file that was read. */
  readonly specFiles: readonly string[];
  /** The options that are set, as they would be written in a master config, for the run's record. */
  readonly record: Readonly<Record<string, unknown>>;
  readonly warnings: readonly Problem[];
}

export interface RerankingHost extends StageListener {
  readonly workers: Workers;
  onLog(line: string): void;
  /** Constructs the spec stored in a model file. Throws an `InputError` if it cannot. */
  constructModel(spec: string): Promise<Model | undefined>;
  /** Called before each partial file is created, so that the file can be removed if this process is killed. */
  readonly onPartialFile?: (file: string) => void;
  /** The shortest time between two checkpoints. */
  readonly checkpointSeconds: number;
}

export interface RerankingRun {
  readonly settings: RerankingSettings;
  readonly host: RerankingHost;
  readonly warn: (warning: Omit<Problem, 'severity'>) => void;
}

export type ListRole = 'training' | 'devtest';

export function listFilesOf(settings: RerankingSettings, role: ListRole): Required<ListFiles> {
  const [files, references = [], costs = []] = [
    settings[`${role}_files`],
    settings[`${role}_references`],
    settings[`${role}_costs`],
  ];
  return files.length > 0 ? { files, references, costs } : { files, references: [], costs: [] };
}

/** Every file that the run reads, except model files. */
export function dataFilesOf(settings: RerankingSettings): string[] {
  const { specFiles, training_files, training_efe, devtest_efe } = settings;
  const sideFiles = [training_files.length > 0 ? training_efe : undefined, devtest_efe].flatMap(
    (each) => each?.files ?? [],
  );
  const lists = (['training', 'devtest'] as const).flatMap((role) => Object.values(listFilesOf(settings, role)).flat());
  return [...new Set([...specFiles, ...lists, ...sideFiles])];
}
