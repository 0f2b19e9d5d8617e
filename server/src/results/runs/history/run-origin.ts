import { readStoredJson } from '../../../base/files/stored-format';
import { InputError } from '../../../base/input-error';
import type { RunOrigin } from '../../../protocol/run-list';
import { RUN_FILE } from '../folder/run-files';
import { runFilePath } from '../folder/run-folder';
import { locateRecord } from '../project/locate-record';
import { readExperiment } from '../records/experiment-record';
import { pathRulesOf, relocatePaths, storedFolderOf } from '../records/relocate-paths';
import { rerankingRunFormat, type RerankingRecord } from '../records/reranking-record';
import { readRunRecord } from '../records/run-record';
import { requireRunEntry } from './run-entry';

/** The settings needed to repeat a run. If its project was moved or copied, the paths point to the new location. */
export async function readRunOrigin(runFolder: string): Promise<RunOrigin> {
  const run = await requireRunEntry(runFolder);
  const file = runFilePath(runFolder, RUN_FILE);
  if (run.damage) throw InputError.at({ file }, 'damaged-file', run.damage);
  if (run.isOriginal) {
    const message = 'The original script wrote this folder, and did not record its config. Train from that config.';
    throw InputError.at({ file: runFolder }, 'no-config', message);
  }

  switch (run.kind) {
    case 'language': {
      const { settings, sources = {} } = locateRecord(await readRunRecord(file), run.outputFolder);
      const { configFile, language, subdirectory, l1, l2, nn } = settings;
      const texts = Object.entries(sources).map(([source, text]) => ({ file: source, text }));
      return { kind: 'language', params: { configFile, language, subdirectory, l1, l2, nn }, texts };
    }
    case 'experiment': {
      const { request } = await readExperiment(runFolder);
      const { subdirectory } = request;
      // A gloss of a text names no config. The run that it used takes that part.
      const configFile = request.experiment === 'translate' ? request.runFolder : request.configFile;
      return { kind: 'experiment', request: relocatePaths(request, { configFile, subdirectory }, run.outputFolder) };
    }
    case 'reranking': {
      const { settings, folder } = await readStoredJson<RerankingRecord>(file, rerankingRunFormat);
      const { config } = settings;
      if (typeof config === 'string') {
        // An older record does not say where it was written, so assume the editor's default.
        const subdirectory = folder ?? pathRulesOf(config).join(storedFolderOf(config), 'results', run.place);
        return {
          kind: 'reranking',
          configFile: relocatePaths(config, { configFile: config, subdirectory }, runFolder),
        };
      }
      const message = 'This run was made from flags, with no master config. To repeat it, use rerank run-model.';
      throw InputError.at({ file: runFolder }, 'no-config', message);
    }
  }
}
