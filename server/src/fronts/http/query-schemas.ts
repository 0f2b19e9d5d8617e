import { type TObject, Type } from 'typebox';
import type { ReviewQueries } from '../../protocol/review';
import type { RunQueries } from '../../protocol/run-queries';
import { noExtraFields, runId, topK } from './validation';

/** These queries read the dictionary or the review file, which are outside the served folder. */
type UnservedQuery = keyof ReviewQueries | 'rerank/dictionary' | 'rerank/acceptedPairs' | 'rerank/dictionaryEdits';
export type ServedQuery = Exclude<keyof RunQueries, UnservedQuery>;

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
  k: Type.Optional(topK),
};
const change = { scope: Type.Enum(['test', 'blind', 'shared']), direction: Type.Enum(['gained', 'lost']) };

/**
 * Every query must be listed here or in `UnservedQuery`, or this does not compile. `before` is a run id. No other parameter
 * refers to a file.
 */
export const querySchemas = {
  'rerank/run': Type.Object({}, noExtraFields),
  'rerank/summary': Type.Object({}, noExtraFields),
  'rerank/finished': Type.Object({}, noExtraFields),
  'rerank/otherRuns': Type.Object({ everywhere: Type.Optional(Type.Boolean()) }, noExtraFields),
  'rerank/words': Type.Object({ ...view, ...page }, noExtraFields),
  'rerank/wordPosition': Type.Object({ ...view, word }, noExtraFields),
  'rerank/wordTable': Type.Object({ ...view, format }, noExtraFields),
  'rerank/ranking': Type.Object({ set, word, k: topK }, noExtraFields),
  'rerank/reasons': Type.Object({ set, word }, noExtraFields),
  'rerank/examples': Type.Object(
    {
      side: Type.Enum(['foreign', 'english']),
      word,
      offset: Type.Optional(Type.Integer({ minimum: 0, maximum: 10_000 })),
    },
    noExtraFields,
  ),
  'rerank/concordance': Type.Object({ word, gloss: Type.Optional(word), ...page }, noExtraFields),
  'rerank/analysis': Type.Object({ third: Type.Enum(['test', 'blind']) }, noExtraFields),
  'rerank/comparison': Type.Object({ before: runId }, noExtraFields),
  'rerank/changedWords': Type.Object({ before: runId, ...change, ...page }, noExtraFields),
  'rerank/experimentTable': Type.Object({ format }, noExtraFields),
  'rerank/lists': Type.Object({ filter: Type.Enum(['all', 'better', 'worse']), search, ...page }, noExtraFields),
  'rerank/list': Type.Object({ index: position, ...page }, noExtraFields),
} satisfies Record<ServedQuery, TObject>;
