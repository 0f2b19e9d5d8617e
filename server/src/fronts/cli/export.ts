import path from 'node:path';
import type { Command } from 'commander';
import { exportDictionary } from '../../results/review/export-dictionary';
import { ReviewOpener } from '../../results/review/open-review';
import { openRun } from '../../results/runs/stored-run';
import { parsePath } from './arguments';
import { withInterruption } from './interruption';
import { formatCount, formatExamples, printJson, printLine, shortPath } from './output';

export function addExportCommand(program: Command): void {
  program
    .command('export')
    .summary('write the reviewed entries for FLEx, Toolbox or Excel')
    .description("Write the accepted words and the names, each with an example. The file's ending chooses the format.")
    .argument('<run-folder>', 'the folder that train wrote: <subdirectory>/<language>', parsePath)
    .requiredOption('-o, --output <file>', 'a .lift, .sfm, .xlsx, .csv or .tsv file', parsePath)
    .option('--all', 'write every word, with its review state')
    .option('--json', 'print the outcome as JSON')
    .addHelpText(
      'after',
      formatExamples('rerank export runs/sw -o new.lift', 'rerank export runs/sw --all -o words.xlsx'),
    )
    .action(runExport);
}

async function runExport(
  runFolder: string,
  { output, all, json }: { output: string; all?: true; json?: true },
): Promise<void> {
  const [folder, file] = [path.resolve(runFolder), path.resolve(output)];
  const reviewed = await new ReviewOpener().open(await openRun(folder), folder);
  const entries = await withInterruption(() => exportDictionary(reviewed, file, all ? 'all' : 'reviewed'));
  if (json) printJson({ file, entries });
  else printLine(`Wrote ${formatCount(entries, 'word')} to ${shortPath(file)}`);
}
