import { Type, type TObject } from 'typebox';
import type { RunQueries } from '../../protocol/run-queries';
import { closed, depth, runId } from './validation';

/** These queries read the corpora or the dictionary, which are outside the served folder. */
type Unserved = 'rerank/examples' | 'rerank/dictionary' | 'rerank/acceptedPairs' | 'rerank/dictionaryEdits';
export type ServedQuery = Exclude<keyof RunQueries, Unserved>;

const position = Type.Integer({ minimum: 0, maximum: Number.MAX_SAFE_INTEGER });
const page = { offset: position, limit: Type.Integer({ minimum: 0, maximum: 1000 }) };
const [word, search] = [Type.String(), Type.String()];
const set = Type.Enum(['test', 'blind', 'lexicon']);
const format = Type.Enum(['csv', 'tsv']);
const view = {
  set,
  search,
  filter: Type.Optional(Type.Enum(['all', 'right', 'wrong', 'better', 'worse', 'new'])),
  sort: Type.Optional(Type.Enum(['frequency', 'alphabet', 'rank', 'gain', 'confidence'])),
  reversed: Type.Optional(Type.Boolean()),
  k: Type.Optional(depth),
};
const change = { scope: Type.Enum(['test', 'blind', 'shared']), direction: Type.Enum(['gained', 'lost']) };

/**
 * Every query must be listed here or in `Unserved`, or this does not compile. `before` is a run id. No other parameter
 * refers to a file.
 */
export const querySchemas = {
  'rerank/run': Type.Object({}, closed),
  'rerank/summary': Type.Object({}, closed),
  'rerank/finished': Type.Object({}, closed),
  'rerank/otherRuns': Type.Object({}, closed),
  'rerank/words': Type.Object({ ...view, ...page }, closed),
  'rerank/wordPosition': Type.Object({ ...view, word }, closed),
  'rerank/wordTable': Type.Object({ ...view, format }, closed),
  'rerank/ranking': Type.Object({ set, word, k: depth }, closed),
  'rerank/reasons': Type.Object({ set, word }, closed),
  'rerank/analysis': Type.Object({ third: Type.Enum(['test', 'blind']) }, closed),
  'rerank/comparison': Type.Object({ before: runId }, closed),
  'rerank/changedWords': Type.Object({ before: runId, ...change, ...page }, closed),
  'rerank/experimentTable': Type.Object({ format }, closed),
  'rerank/lists': Type.Object({ filter: Type.Enum(['all', 'better', 'worse']), search, ...page }, closed),
  'rerank/list': Type.Object({ index: position, ...page }, closed),
} satisfies Record<ServedQuery, TObject>;
