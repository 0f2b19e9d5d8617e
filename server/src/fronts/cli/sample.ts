import { existsSync } from 'node:fs';
import fs from 'node:fs/promises';
import path from 'node:path';
import type { Command } from 'commander';
import { accessing } from '../../base/files/file-errors';
import { ownedSibling } from '../../base/files/hidden-siblings';
import { renameWithRetries } from '../../base/files/rename';
import { InputError } from '../../base/input-error';
import { parsePath } from './arguments';
import { withInterruption } from './interruption';
import { formatExamples, printLine, shortPath } from './output';

/** Each sample's folder in `samples/`, and what to try in it. */
const samples = {
  comparable: { source: 'indonesian', language: 'id', word: 'menyisipkan' },
  parallel: { source: 'spanish', language: 'es', word: 'sacerdotes' },
};

export function addSampleCommand(program: Command): void {
  program
    .command('sample')
    .summary('write a small project to start from')
    .description(
      'Write the Indonesian sample: a config, a dictionary, counted text, specs and a feature. Nothing is overwritten.',
    )
    .argument('<folder>', 'where to write it; created if it does not exist', parsePath)
    .option('--parallel', 'write the Spanish sample instead: the Gospel of Luke with its translation')
    .addHelpText('after', formatExamples('rerank sample indonesian', 'rerank sample spanish --parallel'))
    .action((name: string, options: { parallel?: boolean }) => withInterruption(() => writeSample(name, options)));
}

async function writeSample(name: string, { parallel }: { parallel?: boolean }): Promise<void> {
  const { source, language, word } = parallel ? samples.parallel : samples.comparable;
  const sample = path.join(__dirname, '../samples', source);
  const folder = path.resolve(name);
  // Skip `results`, which exists in a source checkout if the sample was trained there.
  const entries = (await fs.readdir(sample)).filter((entry) => entry !== 'results');

  await accessing('write', folder, async () => {
    await fs.mkdir(folder, { recursive: true });
    const taken = entries.filter((entry) => existsSync(path.join(folder, entry)));
    if (taken.length > 0) {
      const message = `This already holds ${taken.join(', ')}, so nothing was written. Name a new folder.`;
      throw InputError.at({ file: folder }, 'cannot-write', message);
    }
    // Copy everything before any of it gets its name, so that a full disk leaves no half of a sample.
    const staging = ownedSibling(path.join(folder, source), 'staging');
    try {
      for (const entry of entries)
        await fs.cp(path.join(sample, entry), path.join(staging, entry), { recursive: true });
      for (const entry of entries) await renameWithRetries(path.join(staging, entry), path.join(folder, entry));
    } finally {
      await fs.rm(staging, { recursive: true, force: true });
    }
  });
  printLine(`Wrote the sample to ${shortPath(folder)}. In that folder, try:\n`);
  printLine(`  rerank train -l ${language} -s results -c rerank.config\n  rerank lookup results/${language} ${word}`);
}
