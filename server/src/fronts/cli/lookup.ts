import path from 'node:path';
import readline from 'node:readline';
import { Readable } from 'node:stream';
import type { Command } from 'commander';
import { decodeStream } from '../../base/files/decode-stream';
import { explainColumn } from '../../induction/features/built-in/built-in-features';
import type { ExplainedCandidate, WordRanking } from '../../protocol/run';
import { lookupIndexOf, noReasonsError } from '../../results/queries/lexicon';
import { withMeanings } from '../../results/queries/word-queries';
import { openRun } from '../../results/runs/stored-run';
import { parseCount, parsePath } from './arguments';
import { formatExamples, printJson, printLine, printProblems } from './output';

interface LookupOptions {
  top: number;
  explain?: true;
  json?: true;
}

export function addLookupCommand(program: Command): void {
  program
    .command('lookup')
    .summary("print words' ranked translations from a run")
    .description('Print the ranked translations of foreign words. A * marks those that the dictionary gives.')
    .argument('<run-folder>', 'the folder that train wrote: <subdirectory>/<language>', parsePath)
    .argument('[words...]', 'foreign words; if there are none, they are read from standard input, one per line')
    .option('-k, --top <count>', 'translations for each word; a run stores at most 100', parseCount, 10)
    .option('--explain', 'print what each feature added to the scores of the 10 best and of the correct ones')
    .option('--json', 'print a line of JSON for each word')
    .addHelpText(
      'after',
      formatExamples(
        'rerank lookup runs/es gato perro',
        'rerank lookup runs/es -k 2 --explain gato',
        'rerank lookup runs/es -k 1 --json < words.txt',
      ),
    )
    .action(lookup);
}

async function lookup(runFolder: string, words: string[], { top, explain, json }: LookupOptions): Promise<void> {
  const folder = path.resolve(runFolder);
  const run = await openRun(folder);
  await lookupIndexOf(run, folder);
  if (!run.record) printProblems(process.stderr, run.summary.warnings);
  const unranked = run.record
    ? "this spelling is not in the run's lists, or occurs fewer than minfreq times in the text"
    : 'the original script ranked only its test words';

  for await (const word of words.length > 0 ? words : wordsFromInput()) {
    const ranking = await run.ranking(run.lookupSet, word, top);
    const reasons = explain && ranking ? await run.reasons(run.lookupSet, word) : [];
    if (reasons === null) throw noReasonsError(run, folder);
    if (json) printJson({ word, candidates: candidatesAsJson(ranking, withMeanings(reasons, explainColumn)) });
    else if (ranking?.candidates.length) printLine(formatRanking(word, ranking, reasons));
    else printLine(`${word}\n  not ranked: ${unranked}`);
  }
}

function candidatesAsJson(ranking: WordRanking | null, reasons: ExplainedCandidate[]): object[] {
  return (ranking?.candidates ?? []).map(({ word, score, probability, phrase }, index) => {
    const { base, features } = reasons.find(({ place }) => place === index + 1) ?? {};
    return { word, score, probability, phrase, base, features };
  });
}

async function* wordsFromInput(): AsyncIterable<string> {
  if (process.stdin.isTTY) process.stderr.write('Type one word per line. Press Ctrl-C to quit.\n');
  const input = Readable.from(decodeStream(process.stdin));
  for await (const line of readline.createInterface({ input, crlfDelay: Infinity })) {
    // Not `trim`: a no-break space may be part of a word.
    const word = line.replace(/^[\ufeff \t]+|[ \t]+$/g, '');
    if (word !== '') yield word;
  }
}

function formatRanking(word: string, ranking: WordRanking, reasons: ExplainedCandidate[]): string {
  const scores = ranking.candidates.map(({ score }) => score.toFixed(4));
  const scoreWidth = Math.max(...scores.map((score) => score.length));
  const rows = ranking.candidates.flatMap((candidate, index) => {
    const mark = candidate.correct ? '*' : ' ';
    const { probability, phrase } = candidate;
    const chance = probability === undefined ? '' : `${Math.round(100 * probability)}%`.padStart(6);
    const row = `${String(index + 1).padStart(4)}  ${scores[index].padStart(scoreWidth)}${chance} ${mark} ${candidate.word}${phrase === undefined ? '' : `  (${phrase})`}`;
    return [row, ...reasons.filter(({ place }) => place === index + 1).flatMap(formatReasons)];
  });
  const known = ranking.inDictionary
    ? `* in the dictionary: ${ranking.translations.join(', ')}`
    : 'not in the dictionary';
  return [`${word}  (${known})`, ...rows].join('\n');
}

function formatReasons({ base, features }: ExplainedCandidate): string[] {
  const line = (amount: number, text: string): string =>
    `${`${amount < 0 ? '' : '+'}${amount.toFixed(4)}`.padStart(18)}  ${text}`;
  const lines = features
    .filter(({ contribution }) => contribution !== 0)
    .map(({ name, value, contribution, meaning }) => {
      const text = value === null ? name : `${name} = ${Number(value.toPrecision(4))}`;
      return line(contribution, meaning === undefined ? text : `${text}  (${meaning})`);
    });
  return [...lines, line(base, '(base)')];
}
