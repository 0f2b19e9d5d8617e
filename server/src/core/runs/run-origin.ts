import path from 'node:path';
import type { RunOrigin } from '../../messages/run-list';
import { InputError } from '../../problems/input-error';
import { readStoredJson } from '../formats/stored-format';
import { resultsFormat, type RerankingRecord } from '../nbest/run/results-format';
import { readExperiment } from './experiment-record';
import { rehome } from './rehome';
import { requireRunEntry } from './run-entry';
import { findRunFile } from './run-folder';
import { readRunRecord, RUN_FILE } from './run-record';

/** What it takes to make a run again. Where its project was moved or copied since, the paths are those of the new home. */
export async function readRunOrigin(runFolder: string): Promise<RunOrigin> {
  const run = await requireRunEntry(runFolder);
  const file = findRunFile(runFolder, RUN_FILE) ?? path.join(runFolder, RUN_FILE);
  if (run.damage) throw InputError.at({ file }, 'damaged-file', run.damage);

  switch (run.kind) {
    case 'language': {
      const record = await readRunRecord(file);
      const { settings, sources = {} } = rehome(record, record.settings.subdirectory, run.outputFolder);
      const { configFile, language, subdirectory, l1, l2, nn } = settings;
      const texts = Object.entries(sources).map(([source, text]) => ({ file: source, text }));
      return { kind: 'language', params: { configFile, language, subdirectory, l1, l2, nn }, texts };
    }
    case 'experiment': {
      const { request } = await readExperiment(runFolder);
      return { kind: 'experiment', request: rehome(request, request.subdirectory, run.outputFolder) };
    }
    case 'reranking': {
      const { config } = (await readStoredJson<RerankingRecord>(file, resultsFormat)).settings;
      if (typeof config === 'string') return { kind: 'reranking', configFile: config };
      const message = 'This run was made from flags, with no master config. Make it again with rerank run-model.';
      throw InputError.at({ file: runFolder }, 'no-config', message);
    }
  }
}
