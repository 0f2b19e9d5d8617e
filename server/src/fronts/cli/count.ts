import fs from 'node:fs';
import path from 'node:path';
import type { Command } from 'commander';
import { checkWritable } from '../../base/files/folders';
import { InputError } from '../../base/input-error';
import { countCorpus } from '../../inputs/counts/count-corpus';
import { writeCountsFile } from '../../inputs/counts/counts-file';
import type { DateOrder } from '../../inputs/text/dates';
import { configOptions } from '../../settings/config-options';
import { optionOfKey, parsePath } from './arguments';
import { formatCount, formatExamples, printJson, printLine, shortPath } from './output';
import { withProgress } from './progress';

interface CountOptions {
  output: string;
  encoding?: string;
  dateOrder?: DateOrder;
  extraLetters?: string;
  json?: true;
}

export function addCountCommand(program: Command): void {
  program
    .command('count')
    .summary('turn a corpus into a counts file')
    .description(
      'Count a corpus once. A config can name the counts file in place of the corpus; it contains no sentences.',
    )
    .argument('<corpus>', 'JSON Lines, a text file or a folder of text files; any may be gzipped', parsePath)
    .requiredOption('-o, --output <file>', 'the counts file to write', parsePath)
    .addOption(optionOfKey('--encoding <name>', configOptions.encoding))
    .addOption(optionOfKey('--date-order <order>', configOptions.dateOrder))
    .addOption(optionOfKey('--extra-letters <characters>', configOptions.extraLetters))
    .option('--json', 'print the totals as JSON')
    .addHelpText('after', formatExamples('rerank count es.jsonl.gz -o es.counts', 'rerank count news/ -o news.counts'))
    .action(count);
}

async function count(
  corpusName: string,
  { output, encoding = '', dateOrder, extraLetters, json }: CountOptions,
): Promise<void> {
  const corpus = path.resolve(corpusName);
  const file = path.resolve(output);
  checkOutput(corpus, file);
  await checkWritable(path.dirname(file));
  const counts = await withProgress(({ showProgress }) =>
    countCorpus(corpus, {
      encoding,
      dateOrder,
      extraLetters,
      onProgress: (fraction) => showProgress({ stage: 'Counting words', fraction }),
    }),
  );
  await writeCountsFile(file, counts);

  const [documents, tokens, words] = [counts.documentIds.length, counts.tokenCount, counts.words.length];
  if (json) return printJson({ file, documents, tokens, words });
  const totals = [
    formatCount(documents, 'document'),
    formatCount(tokens, 'token'),
    formatCount(words, 'distinct word'),
  ];
  printLine(`Wrote ${shortPath(file)}: ${totals.join(', ')}.`);
}

function checkOutput(corpus: string, file: string): void {
  if (!fs.existsSync(file)) return;
  if (fs.statSync(file).isDirectory()) {
    throw InputError.at({ file }, 'bad-output', 'This is a folder. Name the counts file to write.');
  }
  if (fs.existsSync(corpus) && (fs.realpathSync(file) + path.sep).startsWith(fs.realpathSync(corpus) + path.sep)) {
    throw InputError.at({ file }, 'bad-output', 'The counts would overwrite the corpus. Name another file.');
  }
}
