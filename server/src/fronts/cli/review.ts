import path from 'node:path';
import { Argument, type Command, Option } from 'commander';
import { InputError } from '../../base/input-error';
import { quote } from '../../base/quote';
import { normalizeWord } from '../../inputs/words/normalize-word';
import { acceptInBatch, type ReviewChange, type ReviewGroup, reviewGroups } from '../../protocol/review';
import { ReviewOpener, reviewSettingsOf } from '../../results/review/open-review';
import { recordDecisions } from '../../results/review/record-decisions';
import { reviewFileOf } from '../../results/review/review-file';
import type { ReviewedRun } from '../../results/review/reviewed-run';
import { openRun } from '../../results/runs/stored-run';
import { parseCount, parsePath } from './arguments';
import { withInterruption } from './interruption';
import { formatCount, formatExamples, printJson, printLine, printProblems, shortPath } from './output';
import { printReviewList, printReviewWord, printSuggestions } from './review-output';

/** Each action, with the arguments that follow it. Those in brackets may be left out. */
const actions = {
  list: [],
  show: ['WORD'],
  accept: ['WORD', 'GLOSS...'],
  reject: ['WORD', 'GLOSS...'],
  name: ['WORD'],
  typo: ['WORD'],
  later: ['WORD'],
  note: ['WORD', 'TEXT'],
  undo: ['WORD', '[GLOSS]'],
  'accept-above': ['PERCENT'],
  'undo-batch': [],
} satisfies Record<string, string[]>;
type Action = keyof typeof actions;

interface ReviewOptions {
  group: ReviewGroup;
  top: number;
  yes?: true;
  json?: true;
}

export function addReviewCommand(program: Command): void {
  const usages = Object.entries(actions).map(([action, names]) => `  ${[action, ...names].join(' ')}`);
  program
    .command('review')
    .summary('list the words to review, and record decisions about them')
    .description('Record decisions in <language>.review.tsv beside the config. The next training learns from them.')
    .argument('<run-folder>', 'the folder that train wrote: <subdirectory>/<language>', parsePath)
    .addArgument(new Argument('[action]', 'what to do').choices(Object.keys(actions)).default('list'))
    .argument('[values...]', "the action's arguments; put -- before a gloss that starts with -")
    .addOption(new Option('--group <name>', 'the words for list and accept-above').choices(reviewGroups).default('new'))
    .option('-k, --top <count>', 'how many words to list', parseCount, 20)
    .option('--yes', 'let accept-above accept the words; without it, they are only listed')
    .option('--json', 'print the outcome as JSON')
    .addHelpText('after', `\nActions:\n${usages.join('\n')}`)
    .addHelpText(
      'after',
      formatExamples(
        'rerank review runs/sw',
        'rerank review runs/sw accept kuhani priest "high priest"',
        'rerank review runs/sw accept-above 95 --yes',
      ),
    )
    .action(review);
}

async function review(
  runFolder: string,
  action: Action,
  values: string[],
  options: ReviewOptions,
  command: Command,
): Promise<void> {
  const names: string[] = actions[action];
  const required = names.filter((name) => !name.startsWith('[')).length;
  if (values.length < required || (values.length > names.length && !names.at(-1)?.endsWith('...')))
    command.error(
      `error: expected ${[action, ...names].join(' ')}. Put quotation marks around a text of several words.`,
    );

  const folder = path.resolve(runFolder);
  const reviewed = await new ReviewOpener().open(await openRun(folder), folder);
  if (action !== 'list' && action !== 'show') await reviewSettingsOf(reviewed.run, folder);
  if (reviewed.fault) printProblems(process.stderr, [reviewed.fault]);
  if (action === 'list') return printReviewList(reviewed, options);
  if (action === 'show') return printReviewWord(reviewed, values[0], options);
  if (action !== 'accept-above') return record(reviewed, changeFor(action, values, reviewed), options);

  const percent = Number(values[0].replace(/%$/, ''));
  if (!(percent > 1 && percent <= 100)) command.error('error: expected a percentage, such as 95.');
  const suggestions = reviewed.surestSuggestions(options.group, percent / 100);
  if (!options.yes) return printSuggestions(suggestions, options);
  return record(reviewed, acceptInBatch(suggestions), options);
}

function changeFor(
  action: Exclude<Action, 'list' | 'show' | 'accept-above'>,
  [typed = '', ...texts]: string[],
  reviewed: ReviewedRun,
): ReviewChange {
  const { review, settings, index, dictionary } = reviewed;
  const refuse = (code: string, message: string): InputError =>
    InputError.at({ file: reviewFileOf(settings) }, code, message);
  const { word } = reviewed.word(typed);
  if (action === 'undo' || action === 'undo-batch') {
    const { lastBatch } = review;
    const remove =
      action === 'undo'
        ? review
            .decisionsAbout(word)
            .filter(({ text }) => texts.every((gloss) => normalizeWord(gloss) === normalizeWord(text)))
        : review.decisions.filter(({ batch }) => batch === lastBatch);
    if (remove.length === 0) throw refuse('nothing-to-undo', 'There is no such decision to undo.');
    return { add: [], remove };
  }
  if (index.idOf(word) === undefined && !dictionary.has(word)) {
    const message = `${quote(word)} is not among the run's words. The decision is recorded all the same.`;
    printProblems(process.stderr, [
      { file: reviewFileOf(settings), severity: 'warning', code: 'unknown-word', message },
    ]);
  }
  const kind = action === 'accept' || action === 'reject' ? (`${action}ed` as const) : action;
  return { add: (texts.length > 0 ? texts : ['']).map((text) => ({ word, kind, text })), remove: [] };
}

async function record({ settings }: ReviewedRun, change: ReviewChange, { json }: ReviewOptions): Promise<void> {
  const file = reviewFileOf(settings);
  const {
    undo: { remove: added, add: removed },
    notice,
  } = await withInterruption(() => recordDecisions(settings, change));
  if (notice !== undefined)
    printProblems(process.stderr, [{ file, severity: 'warning', code: 'row-not-added', message: notice }]);
  if (json) return printJson({ file, added, removed });
  const parts = [
    added.length > 0 && `recorded ${formatCount(added.length, 'decision')}`,
    removed.length > 0 && `withdrew ${formatCount(removed.length, 'decision')}`,
  ];
  printLine(`${shortPath(file)}: ${parts.filter(Boolean).join(', ') || 'nothing to change'}.`);
}
