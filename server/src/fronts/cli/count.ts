import fs from 'node:fs';
import path from 'node:path';
import type { Command } from 'commander';
import { isStoredIn } from '../../base/files/file-identity';
import { checkWritable } from '../../base/files/folders';
import { InputError } from '../../base/input-error';
import { writeCountsFile } from '../../inputs/counts/counts-file';
import { countWithOrthography } from '../../inputs/inspect/inspect';
import { Reading, type ReadOptions } from '../../inputs/reading/reading';
import { parsePath } from './arguments';
import { formatCount, formatExamples, printJson, printLine, printProblems, shortPath } from './output';
import { withProgress } from './progress';
import { addReadOptions, isTextKey, pickReadOptions } from './read-options';

interface CountFlags extends ReadOptions {
  output: string;
  dictionary?: string;
  lines?: true;
  json?: true;
}

export function addCountCommand(program: Command): void {
  addReadOptions(program.command('count'), isTextKey)
    .summary('turn a corpus into a counts file')
    .description(
      'Count a corpus once. A config can name the counts file in place of the corpus; it contains no sentences.',
    )
    .argument('<corpus>', 'a file, a folder or an archive, in any format of text', parsePath)
    .requiredOption('-o, --output <file>', 'the counts file to write', parsePath)
    .option('--dictionary <file>', 'a dictionary of the language, to learn which signs are letters', parsePath)
    .option('--lines', 'also store the words of each line, unordered: more accurate, but it reveals much of the text')
    .option('--json', 'print the totals as JSON')
    .addHelpText('after', formatExamples('rerank count es.jsonl.gz -o es.counts', 'rerank count news/ -o news.counts'))
    .action(count);
}

async function count(corpusName: string, flags: CountFlags): Promise<void> {
  const { output, json } = flags;
  const corpus = path.resolve(corpusName);
  const file = path.resolve(output);
  checkOutput(file, corpus, flags.dictionary);
  await checkWritable(path.dirname(file));
  const options = pickReadOptions(flags);
  const request = { paths: [corpus], options, dictionary: flags.dictionary && path.resolve(flags.dictionary) };
  const counts = await withProgress(({ showProgress }) => {
    const onProgress = (fraction: number): void => showProgress({ stage: 'Counting words', fraction });
    return countWithOrthography(request, new Reading({ ...options, onProgress }));
  });
  printProblems(process.stderr, counts.notes ?? []);
  await writeCountsFile(file, flags.lines ? counts : { ...counts, lines: undefined });

  const [documents, tokens, words] = [counts.documentIds.length, counts.tokenCount, counts.words.length];
  if (json) return printJson({ file, documents, tokens, words });
  const totals = [
    formatCount(documents, 'document'),
    formatCount(tokens, 'token'),
    formatCount(words, 'distinct word'),
  ];
  printLine(`Wrote ${shortPath(file)}: ${totals.join(', ')}.`);
}

function checkOutput(file: string, corpus: string, dictionary: string | undefined): void {
  if (!fs.existsSync(file)) return;
  if (fs.statSync(file).isDirectory()) {
    throw InputError.at({ file }, 'bad-output', 'This is a folder. Name the counts file to write.');
  }
  for (const [role, input] of Object.entries({ corpus, dictionary })) {
    if (input !== undefined && isStoredIn(file, input))
      throw InputError.at({ file }, 'bad-output', `The counts would overwrite the ${role}. Name another file.`);
  }
}
