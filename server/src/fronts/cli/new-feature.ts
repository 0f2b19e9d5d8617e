import { readFile, rm } from 'node:fs/promises';
import path from 'node:path';
import { type Command, Option } from 'commander';
import { TextDocument, type TextEdit } from 'vscode-languageserver-textdocument';
import { accessing } from '../../base/files/file-errors';
import { replaceUserFile } from '../../base/files/replace-user-file';
import { disk, encodingOf } from '../../project/disk';
import { findSpec } from '../../project/new-feature/find-spec';
import { createFeature } from '../../project/new-feature/new-feature';
import { readRegistry } from '../../project/source-index';
import { type FeatureTemplate, featureTemplates } from '../../protocol/new-feature';
import { parsePath, typesOption } from './arguments';
import { withInterruption } from './interruption';
import { formatExamples, printLine, printProblems, shortPath } from './output';

interface NewFeatureOptions {
  config_file: string;
  types?: string[];
  template: FeatureTemplate;
}

export function addNewFeatureCommand(program: Command): void {
  program
    .command('new-feature')
    .summary('write a feature in TypeScript to start from, and add it to the spec')
    .description("Write a working feature beside a config's spec, with typings for the editor, and add it to the spec.")
    .argument('<name>', 'the name of its type, such as WordShape')
    .requiredOption('-c, --config_file <file>', 'the config, or the spec itself', parsePath)
    .addOption(
      new Option('--template <name>', 'what to start from').choices(Object.keys(featureTemplates)).default('blank'),
    )
    .addOption(typesOption())
    .addHelpText(
      'after',
      formatExamples(
        'rerank new-feature WordShape -c rerank.config',
        'rerank new-feature Affixes -c rerank.config --template affix-table',
      ),
    )
    .action((...args: Parameters<typeof newFeature>) => withInterruption(() => newFeature(...args)));
}

async function newFeature(name: string, options: NewFeatureOptions): Promise<void> {
  const { config_file: configFile, types = [], template } = options;
  const search = { file: path.resolve(configFile), workingDirectory: process.cwd(), files: disk };
  const folders = [findSpec(search).file, search.file].map((file) => path.dirname(file));
  const registry = await readRegistry([...new Set(folders.filter((folder) => disk.kindOf(folder))), ...types]);
  const { cursor, changes, warnings } = await createFeature({ ...search, name, registry, template });
  printProblems(process.stderr, warnings);
  const originals = new Map<string, Buffer>();
  try {
    for (const { file, edits } of changes) {
      const bytes = await accessing('read', file, () => readFile(file));
      await replaceUserFile(file, applyEdits(bytes, edits));
      originals.set(file, bytes);
    }
  } catch (error) {
    // Take back the rest, so that the same command can be run again.
    await rm(cursor.file, { force: true });
    for (const [file, bytes] of originals) await replaceUserFile(file, bytes);
    throw error;
  }
  printLine(`Wrote ${shortPath(cursor.file)}`);
  for (const { file } of changes) printLine(`Changed ${shortPath(file)}`);
}

/** Preserves the file's encoding and byte-order mark. */
function applyEdits(bytes: Buffer, edits: TextEdit[]): Buffer {
  const encoding = encodingOf(bytes);
  const decoded = new TextDecoder(encoding, { ignoreBOM: true }).decode(bytes);
  const mark = decoded.startsWith('\uFEFF') ? '\uFEFF' : '';
  const edited = mark + TextDocument.applyEdits(TextDocument.create('', '', 0, decoded.slice(mark.length)), edits);
  const encoded = Buffer.from(edited, encoding === 'utf-8' ? 'utf8' : 'utf16le');
  return encoding === 'utf-16be' ? encoded.swap16() : encoded;
}
