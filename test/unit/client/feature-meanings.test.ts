import { expect, test } from 'vitest';
import { meaningOf } from '../../../client/webview/reasons/feature-meanings';
import { paperFeatureNames } from '../../../server/src/core/features/paper-features';
import { scratchFolder } from '../../support/scratch';
import { corporaConfig, toyLanguage, toyVectors } from '../../support/toy-language';
import { train } from '../../support/training';

test("every column of the default recipe and of the paper's has a meaning", async () => {
  const { pairs, files } = toyLanguage({ words: 30 });
  const config = `${corporaConfig}crawlssrc=src.jsonl\ncrawlstrg=en.jsonl\nvecsrc=src.vec\nvectrg=en.vec\n`;
  const { featureImportance } = await train(scratchFolder({ ...files, ...toyVectors(pairs) }), config);
  const names = [...featureImportance!.map(({ name }) => name), ...paperFeatureNames];
  expect(names).toEqual(expect.arrayContaining(['crawls-ppmi-csls', 'vectors-rank']));
  expect(names.filter((name) => !meaningOf(name))).toEqual([]);
});

test("a meaning is put together from the name's parts, and a user's feature gets none", () => {
  expect(meaningOf('wiki-ppmi-prefix4-reverse-rank')).toBe(
    "How alike the words around the two are, taking words that start alike together, as a rank among the candidate's foreign words",
  );
  expect(['SameEnding', 'constructor', ''].map(meaningOf)).toEqual([undefined, undefined, undefined]);
});
