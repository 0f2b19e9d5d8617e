import { Type } from 'typebox';
import { createTranslator, translateWhole } from '../../induction/experiments/translate-text';
import { explainColumn } from '../../induction/features/built-in/built-in-features';
import { lookupIndexOf, noReasonsError } from '../../results/queries/lexicon';
import { withMeanings } from '../../results/queries/word-queries';
import type { App } from './app';
import { HttpError } from './http-error';
import type { RunCatalog } from './run-catalog';
import { noExtraFields, runRoute, topK } from './validation';

const DEFAULT_LINES = 20;
const MAX_LINES = 1000;
const DEFAULT_GLOSSES = 3;
/** A text is glossed in one go, during which no other request is answered. */
const MAX_TEXT_LENGTH = 100_000;

const word = Type.String({ minLength: 1 });

/**
 * Adds the routes for a word's reasons, its concordance, and the gloss of a text. They read only the run's own files. The
 * corpora, the dictionary and the review file are named by the run's record, and may be outside the served folder.
 */
export function addWordRoutes(app: App, catalog: RunCatalog): void {
  const set = Type.Optional(Type.Enum(['lexicon', 'test', 'blind']));
  const reasons = { params: runRoute, querystring: Type.Object({ word, set }, noExtraFields) };
  app.get('/api/runs/:run/reasons', { schema: reasons }, async ({ params, query }) => {
    const { run, runFolder } = await catalog.openLanguage(params.run, 'no-reasons');
    const { word, set = run.lookupSet } = query;
    const index = set === run.lookupSet ? await lookupIndexOf(run, runFolder) : await run.index(set);
    if (!index) throw new HttpError(404, 'no-words', `This run has not ranked the set "${set}".`);
    if (!index.rankings.reasons) throw noReasonsError(run, runFolder);
    return { word, candidates: withMeanings((await run.reasons(set, word)) ?? [], explainColumn) };
  });

  const page = {
    gloss: Type.Optional(word),
    offset: Type.Optional(Type.Integer({ minimum: 0, maximum: Number.MAX_SAFE_INTEGER })),
    limit: Type.Optional(Type.Integer({ minimum: 0, maximum: MAX_LINES })),
  };
  const concordance = { params: runRoute, querystring: Type.Object({ word, ...page }, noExtraFields) };
  app.get('/api/runs/:run/concordance', { schema: concordance }, async ({ params, query }) => {
    const { run } = await catalog.openLanguage(params.run, 'no-concordance');
    const found = await run.concordance({ offset: 0, limit: DEFAULT_LINES, ...query });
    if (!found) throw new HttpError(404, 'no-concordance', 'This run has no parallel text.');
    return found;
  });

  const translate = {
    params: runRoute,
    querystring: Type.Object({}, noExtraFields),
    body: Type.Object({ text: Type.String({ maxLength: MAX_TEXT_LENGTH }), k: Type.Optional(topK) }, noExtraFields),
  };
  app.post('/api/runs/:run/translate', { schema: translate }, async ({ params, body }) => {
    const { run, runFolder } = await catalog.openLanguage(params.run, 'no-lexicon');
    const index = await lookupIndexOf(run, runFolder);
    const warnings = run.record ? [] : run.summary.warnings;
    return translateWhole(createTranslator(run, index, { warnings }, body.k ?? DEFAULT_GLOSSES), body.text);
  });
}
