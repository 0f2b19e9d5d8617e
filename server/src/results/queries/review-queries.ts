import { quote } from '../../base/quote';
import { piecesOf } from '../../inputs/words/tokenizer';
import type { ReviewQueries, TextPage } from '../../protocol/review';
import type { QueryHandlers } from '../../protocol/run-queries';
import { ReviewOpener } from '../review/open-review';
import { relatedForms } from '../review/related-forms';
import type { ReviewedRun } from '../review/reviewed-run';
import type { Concordance } from '../runs/concordance/concordance';
import type { StoredRun } from '../runs/stored-run';

export function reviewQueries(getRun: (folder: string) => Promise<StoredRun>): QueryHandlers<ReviewQueries> {
  const opener = new ReviewOpener();
  const open = async (folder: string): Promise<ReviewedRun> => opener.open(await getRun(folder), folder);

  return {
    'rerank/reviewProgress': async ({ runFolder }) => (await open(runFolder)).progress(),
    'rerank/reviewList': async ({ runFolder, group, search }) => (await open(runFolder)).list(group, search),
    'rerank/reviewWords': async ({ runFolder, words }) => {
      const reviewed = await open(runFolder);
      return words.map((word) => reviewed.word(word));
    },
    'rerank/surestSuggestions': async ({ runFolder, group, minimum }) =>
      (await open(runFolder)).surestSuggestions(group, minimum),
    'rerank/relatedForms': async ({ runFolder, word }) => relatedForms(await open(runFolder), word),
    'rerank/textPage': async ({ runFolder, ...query }) => textPage(await getRun(runFolder), query),
  };
}

async function textPage(
  run: StoredRun,
  { text, reference, offset, limit }: ReviewQueries['rerank/textPage']['params'],
): Promise<TextPage | null> {
  const source = text === undefined ? await run.parallelText() : linesOf(text);
  if (!source) return null;
  const first = reference === undefined ? offset : findReference(source, reference);
  const lines = Array.from({ length: Math.max(0, Math.min(limit, source.size - first)) }, (_, i) => {
    const { text, ...segment } = source.segment(first + i);
    return { ...segment, pieces: piecesOf(text, run.record?.settings.config) };
  });
  return { offset: first, total: source.size, lines };
}

type Segments = Pick<Concordance, 'size' | 'segment'>;

function linesOf(text: string): Segments {
  const lines = text.split(/[\r\n]+/).filter((line) => line.trim() !== '');
  return { size: lines.length, segment: (i) => ({ reference: String(i + 1), text: lines[i], translation: '' }) };
}

/** `LUK 1` finds `LUK 1:1`, and not `LUK 10:1`. The start of a reference may be left out, as in `3:5`. */
function findReference(source: Segments, typed: string): number {
  const wanted = typed.trim().replace(/[.*+?^${}()|[\]\\]/g, '\\$&');
  const pattern = new RegExp(`(^|[\\s/\\\\])${wanted}(?!\\d)`, 'i');
  const lineNumber = new RegExp(`:${wanted}$`);
  const references = Array.from({ length: source.size }, (_, i) => source.segment(i).reference);
  const found = [pattern, lineNumber]
    .map((each) => references.findIndex((text) => each.test(text)))
    .find((at) => at >= 0);
  if (found !== undefined) return found;
  throw new Error(`No passage has the reference ${quote(typed)}. The first is ${quote(references[0])}.`);
}
