import { accessing } from '../../base/files/file-errors';
import { isStoredIn } from '../../base/files/file-identity';
import { PendingFiles } from '../../base/files/pending-files';
import { InputError } from '../../base/input-error';
import type { Problem } from '../../base/problem';
import type { OnProgress } from '../../base/progress';
import type { CorpusFigures, MetricName } from '../../protocol/reranking';
import { MessageOutput, type Compression, type Framing } from '../files/message-file';
import { encodeSet } from '../files/write-set';
import { CorpusTally } from '../metrics/corpus-tally';
import { fillInLosses } from '../metrics/metrics';
import { referencesOf } from '../nbest-list';
import type { ListFormat } from '../text/list-format';
import { formatOfList } from '../text/list-formats';
import { inputsOf, type ListFiles } from '../text/list-inputs';
import { readTextLists } from '../text/read-text-lists';

export interface ConversionRequest extends ListFiles {
  readonly output: string;
  readonly metric?: MetricName;
  readonly compression: Compression;
  readonly framing: Framing;
}

export interface Conversion {
  sets: number;
  candidates: number;
  /** Missing unless every set has a reference. */
  corpus?: Omit<CorpusFigures, 'reranked'>;
  warnings: Problem[];
}

/** Writes text lists as one file in ReFr's format. The output is replaced only if every list can be read. */
export async function convertLists(request: ConversionRequest, onProgress?: OnProgress): Promise<Conversion> {
  const { files, references = [], costs = [], output } = request;
  const formats: ListFormat[] = [];
  for (const file of files) formats.push(await requireTextFormat(file));
  if ([...files, ...references, ...costs].some((input) => isStoredIn(output, input)))
    throw InputError.at({ file: output }, 'bad-output', 'This would overwrite an input. Name another file.');
  const metric = request.metric ?? formats[0].metric;
  const tally = new CorpusTally(metric);
  const warnings: Problem[] = [];
  let [sets, candidates] = [0, 0];

  async function* messages(): AsyncGenerator<Uint8Array> {
    for (const [index, input] of inputsOf(request).entries()) {
      const listener = {
        onProgress: (fraction: number) => onProgress?.((index + fraction) / files.length),
        onWarning: (warning: Problem) => warnings.push(warning),
      };
      for await (const { list, features, place } of readTextLists(input, formats[index], listener)) {
        if (list.reference !== undefined) fillInLosses(list, referencesOf(list), metric);
        else if (list.losses.some(Number.isNaN) && !warnings.some(({ code }) => code === 'no-reference')) {
          const message =
            'Sets with no reference, starting with this one, are written without losses. Training needs --references.';
          warnings.push({ ...place, severity: 'warning', code: 'no-reference', message });
        }
        const gold = list.losses.reduce((best, loss, candidate) => (loss < list.losses[best] ? candidate : best), 0);
        tally.add(list, 0, gold);
        sets++;
        candidates += list.texts.length;
        yield encodeSet(list, (candidate) => features[candidate]);
      }
    }
  }

  const pending = new PendingFiles();
  await pending.complete(async () => {
    const writer = new MessageOutput(pending.reserve(output), request.compression);
    await accessing('write', output, async () => {
      for await (const message of messages()) writer.write(message, request.framing);
      writer.flush();
    });
  });
  const figures = tally.result();
  const corpus = figures && { metric, baseline: figures.baseline, oracle: figures.oracle };
  return { sets, candidates, corpus, warnings };
}

async function requireTextFormat(file: string): Promise<ListFormat> {
  const format = await formatOfList(file);
  if (format) return format;
  const message = "This is not a Moses, Kaldi or JSON Lines list. It is empty, or may already be in ReFr's format.";
  throw InputError.at({ file }, 'wrong-format', message);
}
