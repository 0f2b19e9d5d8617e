import path from 'node:path';
import { localName } from '../base/files/windows-names';
import type { ExperimentRequest } from '../protocol/experiments';
import type { TypeSearch } from './authored-types';
import type { TrainRequest } from './config-file';

/** Its paths are absolute. Without a `folder`, the result is not stored. */
export type ExperimentJob = ExperimentRequest & TypeSearch & { folder?: string };

export type ConfiguredJob = Exclude<ExperimentJob, { experiment: 'translate' }>;

const MAX_NAME_LENGTH = 40;

/** The folder's name includes the start time, so that experiments do not overwrite each other. */
export function experimentFolder(request: ExperimentRequest, started = new Date()): string {
  const languages = request.experiment === 'translate' ? [path.basename(request.runFolder)] : languagesOf(request);
  const time = started.toISOString().replace(/[-:.Z]/g, '');
  const name = [request.experiment, ...languages].join('-').replace(/[\\/]/g, '_').slice(0, MAX_NAME_LENGTH);
  return path.join(request.subdirectory, 'experiments', localName(`${name}-${time}`));
}

/** One request for each language. */
export function trainRequestsOf(job: ConfiguredJob): TrainRequest[] {
  const { configFile, subdirectory, workingDirectory, types, l1, l2, nn } = job;
  return languagesOf(job).map((language) => ({
    language,
    configFile,
    subdirectory,
    workingDirectory,
    types,
    l1,
    l2,
    nn,
  }));
}

function languagesOf(request: { language: string } | { languages: string[] }): string[] {
  return 'language' in request ? [request.language] : [...new Set(request.languages)];
}
