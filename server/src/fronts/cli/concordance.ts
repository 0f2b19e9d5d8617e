import path from 'node:path';
import type { Command } from 'commander';
import { InputError } from '../../base/input-error';
import type { ConcordanceLine } from '../../protocol/concordance';
import { openRun } from '../../results/runs/stored-run';
import { parseCount, parseCountOrZero, parsePath } from './arguments';
import { formatCount, formatExamples, printJson, printLine } from './output';

interface ConcordanceOptions {
  skip: number;
  top?: number;
  json?: true;
}

export function addConcordanceCommand(program: Command): void {
  program
    .command('concordance')
    .summary('print the segments of the parallel text that have a word')
    .description(
      'Print each segment that has a foreign word, with its reference and its translation. [Brackets] mark the word and its links.',
    )
    .argument('<run-folder>', 'the folder that train wrote: <subdirectory>/<language>', parsePath)
    .argument('<word>', 'a foreign word')
    .option('-k, --top <count>', 'print at most this many segments (default: all)', parseCount)
    .option('--skip <count>', 'leave out this many segments first', parseCountOrZero, 0)
    .option('--json', 'print the segments as JSON')
    .addHelpText(
      'after',
      formatExamples('rerank concordance runs/sw kuhani', 'rerank concordance runs/sw kuhani -k 5 --json'),
    )
    .action(printConcordance);
}

async function printConcordance(
  runFolder: string,
  word: string,
  { skip, top = Infinity, json }: ConcordanceOptions,
): Promise<void> {
  const folder = path.resolve(runFolder);
  const page = await (await openRun(folder)).concordance({ word, offset: skip, limit: top });
  if (!page)
    throw InputError.at(
      { file: folder },
      'no-concordance',
      'This run has no parallel text. Name one with parallelsrc, and train again.',
    );
  if (json) return printJson(page);
  for (const { reference, text, translation, textSpans, translationSpans } of page.lines)
    printLine(`${reference}\n  ${mark(text, textSpans)}\n  ${mark(translation, translationSpans)}`);
  printLine(`${word} is in ${formatCount(page.total, 'segment')}.`);
}

function mark(text: string, spans: ConcordanceLine['textSpans']): string {
  return spans.reduceRight(
    (marked, [start, end]) => `${marked.slice(0, start)}[${marked.slice(start, end)}]${marked.slice(end)}`,
    text,
  );
}
