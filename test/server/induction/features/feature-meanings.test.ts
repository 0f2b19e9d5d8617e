import { expect, test } from 'vitest';
import { explainColumn } from '../../../../server/src/induction/features/built-in/built-in-features';
import { paperFeatureNames } from '../../../../server/src/induction/features/built-in/paper/paper-features';
import { scratchFolder } from '../../../support/scratch';
import { corporaConfig, toyLanguage, toyVectors } from '../../../support/toy-language';
import { train } from '../../../support/training';

test("every column of the default recipe and of the paper's has a meaning", async () => {
  const { pairs, files } = toyLanguage({ words: 30 });
  const config = `${corporaConfig}crawlssrc=src.jsonl\ncrawlstrg=en.jsonl\nvecsrc=src.vec\nvectrg=en.vec\n`;
  const { featureImportance } = await train(scratchFolder({ ...files, ...toyVectors(pairs) }), config);
  const names = [...featureImportance!.map(({ name }) => name), ...paperFeatureNames];
  expect(names).toEqual(expect.arrayContaining(['crawls-ppmi-csls', 'vectors-rank']));
  expect(names.filter((name) => !explainColumn(name).meaning)).toEqual([]);
});

test("a meaning is put together from the name's parts, and a user's feature gets none", () => {
  expect(explainColumn('wiki-ppmi-prefix4-reverse-rank').meaning).toBe(
    "How alike the words around the two are, taking words that start alike together, as a rank among the candidate's foreign words",
  );
  expect(['SameEnding', 'constructor', ''].map(explainColumn)).toEqual([{}, {}, {}]);
});
