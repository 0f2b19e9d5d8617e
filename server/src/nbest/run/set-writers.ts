import { explainFileError } from '../../base/files/file-errors';
import { TextOutput } from '../../base/files/text-output';
import type { PendingFiles } from '../../base/files/pending-files';
import type { RankedSet } from '../../learning/models/perceptron/devtest';
import { encodeScoredSet } from '../files/write-set';
import type { CorpusTally } from '../metrics/corpus-tally';
import type { NbestBatch } from '../nbest-list';
import { framingOf, messageOutputOf } from './model-files';
import type { RerankingSettings } from './run-settings';

/** Receives the ranked devtest sets in order. */
export interface SetWriter {
  write(batch: NbestBatch, set: RankedSet): void;
  close(): void;
}

/** Returns a writer for each output file in the settings. */
export function reserveOutputs(settings: RerankingSettings, files: PendingFiles): SetWriter[] {
  const outputs: [string | undefined, (partial: string) => SetWriter][] = [
    [settings.output_file, (partial) => scoredSetWriter(partial, settings)],
    [settings.hyp_output_file, (partial) => textWriter(partial, writeBestText)],
    [settings.score_output_file, (partial) => textWriter(partial, writeScores)],
  ];
  return outputs.flatMap(([file, create]) =>
    file === undefined ? [] : withFileErrors(file, create(files.reserve(file))),
  );
}

export function corpusWriter(tally: CorpusTally): SetWriter {
  return {
    write: ({ lists }, { index, first, best, gold }) => tally.add(lists[index], best - first, gold - first),
    close: () => undefined,
  };
}

function textWriter(file: string, write: (output: TextOutput, batch: NbestBatch, set: RankedSet) => void): SetWriter {
  let output: TextOutput | undefined;
  return { write: (batch, set) => write((output ??= new TextOutput(file)), batch, set), close: () => output?.close() };
}

function scoredSetWriter(file: string, settings: RerankingSettings): SetWriter {
  const output = messageOutputOf(file, settings);
  return {
    write: (batch, set) => output.write(encodeScoredSet(batch, set), framingOf(settings)),
    close: () => output.flush(),
  };
}

/** Replaces line breaks in the text, so that the output has exactly one line for each set. */
function writeBestText(output: TextOutput, { lists }: NbestBatch, { index, first, best }: RankedSet): void {
  output.text(lists[index].texts[best - first].replace(/[\r\n]+/g, ' ')).text('\n');
}

function writeScores(output: TextOutput, _: NbestBatch, { first, end, scores }: RankedSet): void {
  for (let row = first; row < end; row++) output.number(scores[row]).text('\n');
}

/** Makes write errors, such as a full disk, name the user's file and not the partial file. */
function withFileErrors(file: string, writer: SetWriter): SetWriter {
  const attempt = (work: () => void): void => {
    try {
      work();
    } catch (error) {
      throw explainFileError(error, 'write', file);
    }
  };
  return { write: (batch, set) => attempt(() => writer.write(batch, set)), close: () => attempt(() => writer.close()) };
}
