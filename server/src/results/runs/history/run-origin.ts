import { readStoredJson } from '../../../base/files/stored-format';
import { InputError } from '../../../base/input-error';
import type { RunOrigin } from '../../../protocol/run-list';
import { RUN_FILE } from '../folder/run-files';
import { runFilePath } from '../folder/run-folder';
import { readExperiment } from '../records/experiment-record';
import { relocatePaths } from '../records/relocate-paths';
import { rerankingRunFormat, type RerankingRecord } from '../records/reranking-record';
import { readRunRecord } from '../records/run-record';
import { requireRunEntry } from './run-entry';

/** The settings needed to repeat a run. If its project was moved or copied, the paths point to the new location. */
export async function readRunOrigin(runFolder: string): Promise<RunOrigin> {
  const run = await requireRunEntry(runFolder);
  const file = runFilePath(runFolder, RUN_FILE);
  if (run.damage) throw InputError.at({ file }, 'damaged-file', run.damage);

  switch (run.kind) {
    case 'language': {
      const record = await readRunRecord(file);
      const { settings, sources = {} } = relocatePaths(record, record.settings.subdirectory, run.outputFolder);
      const { configFile, language, subdirectory, l1, l2, nn } = settings;
      const texts = Object.entries(sources).map(([source, text]) => ({ file: source, text }));
      return { kind: 'language', params: { configFile, language, subdirectory, l1, l2, nn }, texts };
    }
    case 'experiment': {
      const { request } = await readExperiment(runFolder);
      return { kind: 'experiment', request: relocatePaths(request, request.subdirectory, run.outputFolder) };
    }
    case 'reranking': {
      const { config } = (await readStoredJson<RerankingRecord>(file, rerankingRunFormat)).settings;
      if (typeof config === 'string') return { kind: 'reranking', configFile: config };
      const message = 'This run was made from flags, with no master config. To repeat it, use rerank run-model.';
      throw InputError.at({ file: runFolder }, 'no-config', message);
    }
  }
}
