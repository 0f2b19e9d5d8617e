import { createReadStream, createWriteStream, mkdtempSync, rmSync } from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { finished } from 'node:stream/promises';
import type { Command } from 'commander';
import { accessing } from '../../base/files/file-errors';
import { type FileOrPath, type InputFile, pathOf } from '../../base/files/input-file';
import { readTextPieces } from '../../base/files/text-input';
import { InputError } from '../../base/input-error';
import { type LinePart, openTranslator, type Translator } from '../../induction/experiments/translate-text';
import { formatCoverage, formatPieces } from '../../results/export/format-experiment';
import { parseCount, parsePath } from './arguments';
import { performExperiment } from './experiment-command';
import { formatExamples, printLine, printProblems } from './output';

/** The panel loads a stored gloss in one piece, and the gloss is about ten times as large as its text. */
const MAX_STORED_MEGABYTES = 16;
const WRITE_SIZE = 1 << 16;

const standardInput: InputFile = { path: '<stdin>', size: () => Promise.resolve(0), chunks: () => process.stdin };

export function addTranslateCommand(program: Command): void {
  program
    .command('translate')
    .summary('gloss a text with the dictionary and the induced lexicon')
    .description(
      "Gloss each word of a text with a run's dictionary, or else its induced translations, or else (marked ~) those of a known word with the same start, and give the coverage of each.",
    )
    .argument('<run>', 'a run folder, <subdirectory>/<language>', parsePath)
    .argument('[file]', 'the text (default: standard input)', parsePath)
    .option('-k <count>', 'induced translations for each word', parseCount, 3)
    .option('-s, --subdirectory <folder>', 'also store the gloss in <folder>/experiments/, for the panel', parsePath)
    .option('--json', 'print the glossary, the text and the coverage as JSON')
    .addHelpText(
      'after',
      formatExamples('rerank translate runs/es story.txt', 'echo "el gato duerme" | rerank translate runs/es -k 1'),
    )
    .action(translate);
}

async function translate(
  run: string,
  file = '-',
  { k, subdirectory, json }: { k: number; subdirectory?: string; json?: true },
): Promise<void> {
  const [runFolder, source] = [path.resolve(run), file === '-' ? standardInput : path.resolve(file)];
  if (subdirectory !== undefined) {
    const request = { runFolder, text: await readTextToStore(source), k, subdirectory: path.resolve(subdirectory) };
    return performExperiment({ experiment: 'translate', ...request }, { subdirectory, json });
  }
  const translator = await openTranslator(runFolder, k);
  printProblems(process.stderr, translator.warnings);
  await (json ? printAsJson : printAsText)(translator, source);
}

async function printAsText(translator: Translator, source: FileOrPath): Promise<void> {
  const format = ({ pieces, endsLine }: LinePart): string =>
    formatPieces(pieces, translator.glossary) + (endsLine ? '\n' : '');
  await streamGloss(translator, source, format, print);
  printLine(`\n${formatCoverage(translator.summary().coverage)}`);
}

/** The coverage and the glossary come first but are known last, so the lines wait in a temporary file. */
async function printAsJson(translator: Translator, source: FileOrPath): Promise<void> {
  const folder = mkdtempSync(path.join(os.tmpdir(), 'rerank-'));
  process.once('exit', () => rmSync(folder, { recursive: true, force: true }));
  const file = path.join(folder, 'lines.json');
  // Each write reports its own error.
  const lines = createWriteStream(file).on('error', () => {});
  let before = '[';
  const format = ({ pieces, endsLine }: LinePart): string => {
    const text = before + JSON.stringify(pieces).slice(1, -1) + (endsLine ? ']' : '');
    before = endsLine ? ',[' : ',';
    return text;
  };
  const store = (text: string): Promise<void> =>
    new Promise((resolve, reject) => lines.write(text, (error) => (error ? reject(error) : resolve())));
  await streamGloss(translator, source, format, (text) => accessing('write', file, () => store(text)));
  await finished(lines.end());

  await print(`${JSON.stringify(translator.summary()).slice(0, -1)},"lines":[`);
  for await (const chunk of createReadStream(file)) await print(chunk as Buffer);
  printLine(`],"warnings":${JSON.stringify(translator.warnings)}}`);
}

/** Reads no faster than `write` takes the output. */
async function streamGloss(
  translator: Translator,
  source: FileOrPath,
  format: (part: LinePart) => string,
  write: (output: string) => Promise<void>,
): Promise<void> {
  let isEmpty = true;
  async function add(text: string): Promise<void> {
    isEmpty = false;
    let output = '';
    for (const part of translator.translate(text)) {
      output += format(part);
      if (output.length < WRITE_SIZE) continue;
      await write(output);
      output = '';
    }
    await write(output);
  }
  await readTextPieces(source, (text) => (text === '' ? undefined : add(text)));
  // An empty text is one empty line.
  if (isEmpty) await add('');
}

/** Errors of standard output are handled for all commands at once. */
function print(output: string | Buffer): Promise<void> {
  return new Promise((resolve) => process.stdout.write(output, () => resolve()));
}

async function readTextToStore(source: FileOrPath): Promise<string> {
  let [text, size] = ['', 0];
  await readTextPieces(source, (piece) => {
    text += piece;
    if ((size += Buffer.byteLength(piece)) <= MAX_STORED_MEGABYTES << 20) return;
    const message = `This text is larger than ${MAX_STORED_MEGABYTES} MB, which is the most that can be stored for the panel. Leave out --subdirectory to print its gloss.`;
    throw InputError.at({ file: pathOf(source) }, 'too-large', message);
  });
  return text;
}
