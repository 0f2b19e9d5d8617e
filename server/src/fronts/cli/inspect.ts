import { stat } from 'node:fs/promises';
import path from 'node:path';
import type { Command } from 'commander';
import { accessing } from '../../base/files/file-errors';
import { InputError } from '../../base/input-error';
import { type InputRequest, inspectInput } from '../../inputs/inspect/inspect';
import type { ReadOptions } from '../../inputs/reading/reading';
import { describeExample, describeTotals, type InputRole, type InputSummary } from '../../protocol/input-summary';
import { parseLanguage, parsePath, typesOption } from './arguments';
import { performJob } from './job-command';
import { formatExamples, printJson, printLine, printProblems } from './output';
import { addReadOptions, isTextKey, pickReadOptions, withFlagNames } from './read-options';

interface InspectOptions extends ReadOptions {
  text?: string;
  dictionary?: string;
  spec?: string;
  types?: string[];
  json?: true;
}

export function addInspectCommand(program: Command): void {
  const inspect = program
    .command('inspect')
    .summary('show what is read from a dictionary, a text or a parallel text')
    .description(
      'Read a file as training does, and print its format, its counts, its first entries, and what was skipped.',
    )
    .addHelpText(
      'after',
      formatExamples(
        'rerank inspect dictionary words.lift',
        'rerank inspect dictionary words.dix --spec experiment.infact',
        'rerank inspect text stories/',
        'rerank inspect parallel SWH/ WEB/ --json',
      ),
    );
  inspect.on('command:*', ([name]: string[]) =>
    inspect.error(`error: say what to read '${name}' as: put dictionary, text or parallel before it`),
  );
  const add = (role: InputRole, summary: string): Command =>
    inspect
      .command(role)
      .description(summary)
      .option('--spec <file>', 'a spec that sets your own dictionary_reader or text_reader', parsePath)
      .addOption(typesOption())
      .option('--language <name>', 'the foreign language, which your reader can inject', parseLanguage)
      .option('--json', 'print the summary and all that was read as JSON');

  addReadOptions(
    add('dictionary', 'Read a dictionary.'),
    (key) => !/^(dateOrder|wordBreaks|text|translation)/.test(key),
  )
    .argument('<file>', 'the dictionary', parsePath)
    .option('--text <path>', 'a text in the language, to find a legacy code page', parsePath)
    .action((file: string, options: InspectOptions) => report('dictionary', [file], options));
  addReadOptions(add('text', 'Read a text, and count its words.'), isTextKey)
    .argument('<path>', 'a file, a folder or an archive', parsePath)
    .option('--dictionary <file>', 'a dictionary of the language, to learn which signs are letters', parsePath)
    .action((location: string, options: InspectOptions) => report('text', [location], options));
  addReadOptions(
    add('parallel', 'Read a text with its translation.'),
    (key) => !/^(extraLetters|wordBreaks|wordColumn|glossColumn)/.test(key),
  )
    .argument('<text>', 'the foreign text, or a file that holds both sides', parsePath)
    .argument('[translation]', 'its translation', parsePath)
    .action((text: string, translation: string | undefined, options: InspectOptions) =>
      report('parallel', [text, translation ?? []].flat(), options),
    );
}

async function report(role: InputRole, names: readonly string[], options: InspectOptions): Promise<void> {
  const input: InputRequest = {
    role,
    paths: names.map((name) => path.resolve(name)),
    options: { ...pickReadOptions(options), language: options.language },
    texts: options.text === undefined ? [] : [await existing(options.text)],
    dictionary: options.dictionary && path.resolve(options.dictionary),
  };
  const { spec } = options;
  const { summary, content } = await (spec === undefined
    ? inspectInput(input)
    : performJob('inspection', { input, spec, workingDirectory: process.cwd() }, options));
  if (summary.error) throw new InputError([withFlagNames(summary.error)]);
  if (options.json) printJson({ ...summary, ...content });
  else printLine(formatSummary(summary));
  printProblems(process.stderr, summary.notes.map(withFlagNames));
}

async function existing(name: string): Promise<string> {
  const location = path.resolve(name);
  await accessing('read', location, () => stat(location));
  return location;
}

export function formatSummary(summary: InputSummary): string {
  return [
    describeTotals(summary),
    ...summary.examples.map((example) => `  ${describeExample(summary.role, example)}`),
  ].join('\n');
}
