import path from 'node:path';
import type { Command } from 'commander';
import { createWorkerPool } from '../../base/threads/worker-pool';
import { MAX_SEGMENT_LENGTH } from '../../induction/alignment/language-memory';
import { alignToPharaoh } from '../../induction/alignment/pharaoh';
import { readDictionary } from '../../inputs/load/load-dictionary';
import { readAllSegments } from '../../inputs/load/load-parallel';
import { Reading, type ReadOptions } from '../../inputs/reading/reading';
import type { Segment } from '../../inputs/reading/segment';
import { parseCount, parsePath } from './arguments';
import { formatCount, formatExamples, printLine, printProblems } from './output';
import { withProgress } from './progress';
import { addReadOptions, pickReadOptions } from './read-options';

interface AlignOptions extends ReadOptions {
  dictionary?: string;
  threads?: number;
  json?: true;
}

export function addAlignCommand(program: Command): void {
  addReadOptions(program.command('align'), (key) => !/^(extraLetters|wordBreaks|dateOrder)/.test(key))
    .summary('link the words of a text to those of its translation')
    .description(
      "Print a line of word links for each segment, in Pharaoh's form: i-j links token i of the text to token j of the translation. Tokens stand between spaces, and count from 0.",
    )
    .argument('<text>', 'the foreign text, or a file that holds both sides', parsePath)
    .argument('[translation]', 'its translation', parsePath)
    .option('--dictionary <file>', 'known translations, to guide the aligner', parsePath)
    .option('--threads <count>', 'worker threads; results do not depend on it (default: by the cores)', parseCount)
    .option('--json', 'print a line of JSON for each segment, with its reference and its two texts')
    .addHelpText(
      'after',
      formatExamples(
        'rerank align text.sw text.en > links.txt',
        'rerank align memory.tmx --dictionary words.lift --json',
      ),
    )
    .action(align);
}

async function align(text: string, translation: string | undefined, flags: AlignOptions): Promise<void> {
  const paths = [text, translation ?? []].flat().map((name) => path.resolve(name));
  const reading = new Reading({ ...pickReadOptions(flags), keepsBlankRows: true });
  const segments = await readAllSegments(paths, reading);
  const dictionary =
    flags.dictionary === undefined
      ? undefined
      : (await readDictionary(path.resolve(flags.dictionary), reading.options)).dictionary;
  // All bundles are built into one folder.
  const workers = createWorkerPool(path.join(__dirname, 'worker.js'), flags.threads);
  const { lines, skipped } = await withProgress(({ showProgress }) =>
    alignToPharaoh(segments, dictionary, workers, (fraction) => showProgress({ stage: 'Aligning', fraction })),
  ).finally(() => workers.close());

  if (skipped.length > 0) {
    const message = `Left ${formatCount(skipped.length, 'segment')} of more than ${MAX_SEGMENT_LENGTH} tokens without links, the first at ${skipped[0].reference}.`;
    reading.note({ file: paths[0] }, 'warning', 'long-segments', message);
  }
  printProblems(process.stderr, reading.notes);
  const asJson = ({ reference, text, translation = '' }: Segment, i: number): string =>
    JSON.stringify({ reference, text, translation, links: lines[i] });
  printLine((flags.json ? segments.map(asJson) : lines).join('\n'));
}
