import { relocatePaths } from '../records/relocate-paths';
import type { RunRecord } from '../records/run-record';

/** The record of a language's run, with its paths as they are now that its output folder is `outputFolder`. */
export function locateRecord(stored: RunRecord, outputFolder: string): RunRecord {
  const { configFile, subdirectory, config } = stored.settings;
  const edited = config.dictfile === undefined ? [] : [config.dictfile];
  return relocatePaths(stored, { configFile, subdirectory, edited }, outputFolder);
}
