import { existsSync } from 'node:fs';
import path from 'node:path';
import type { RunEntry, RunOrigin } from '../../messages/run-list';
import { InputError } from '../../problems/input-error';
import { readStoredJson } from '../formats/stored-format';
import { resultsFormat, type RerankingRecord } from '../nbest/run/results-format';
import { readExperiment } from './experiment-record';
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
      const { settings, sources = {} } = await readRunRecord(file);
      const { configFile, language, subdirectory, l1, l2, nn } = settings;
      const texts = Object.entries(sources).map(([source, text]) => ({ file: moved(source, subdirectory, run), text }));
      return { kind: 'language', params: rehomed({ configFile, language, subdirectory, l1, l2, nn }, run), texts };
    }
    case 'experiment':
      return { kind: 'experiment', request: rehomed((await readExperiment(runFolder)).request, run) };
    case 'reranking': {
      const { config } = (await readStoredJson<RerankingRecord>(file, resultsFormat)).settings;
      if (typeof config === 'string') return { kind: 'reranking', configFile: config };
      const message = 'This run was made from flags, with no master config. Make it again with rerank run-model.';
      throw InputError.at({ file: runFolder }, 'no-config', message);
    }
  }
}

function rehomed<Request extends { subdirectory: string }>(request: Request, run: RunEntry): Request {
  const rehome = (_: string, value: unknown): unknown =>
    typeof value === 'string' && path.isAbsolute(value) ? moved(value, request.subdirectory, run) : value;
  return JSON.parse(JSON.stringify(request), rehome) as Request;
}

/** The file that lies to the run's output folder as `file` lay to the former one, if there is such a file. */
function moved(file: string, formerOutputFolder: string, { outputFolder }: RunEntry): string {
  const twin = path.resolve(outputFolder, path.relative(formerOutputFolder, file));
  return existsSync(twin) ? twin : file;
}
