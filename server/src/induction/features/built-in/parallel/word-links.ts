import { DenseRow } from '../../../../base/collections/dense-row';
import { columnSums, mapCells, rowSums, type SparseMatrix } from '../../../../base/collections/sparse-matrix';
import { mapSides } from '../../../../inputs/words/sides';
import { type View, views } from '../../../alignment/align-text';
import { ofCandidates, ofWords } from '../../../similarity/pairs';
import { cacheFor } from '../../shared-work';
import {
  byClass,
  type ColumnMeaning,
  type ColumnsOf,
  declareLinkFeature,
  type LinkContext,
  perOccurrence,
  valuesIn,
} from './link-feature';

const viewPhrases: Record<View, string> = {
  words: '',
  beginnings: ', when words that start alike count as one',
  stems: ', when words with the same stem count as one',
};

const columns: Record<string, ColumnMeaning> = {
  links: { meaning: 'How often the word is linked to the candidate', hasGap: true },
  'links-to-stem': { meaning: 'How often the word is linked to words that start like the candidate', hasGap: true },
  'links-of-candidate': { meaning: "What share of the candidate's occurrences are linked to this word", hasGap: true },
  ...Object.fromEntries(
    views.flatMap((view): [string, ColumnMeaning][] => [
      [`links-${view}`, { meaning: `How often both directions link the two${viewPhrases[view]}`, hasGap: true }],
      [`links-${view}-forward`, { meaning: `How often the word chooses the candidate${viewPhrases[view]}` }],
      [`links-${view}-backward`, { meaning: `How often the candidate chooses the word${viewPhrases[view]}` }],
    ]),
  ),
  'candidate-linked': { meaning: 'How often the candidate is linked to any word' },
  'candidate-partners': { meaning: 'How many different words the candidate is linked to' },
  'candidate-chosen': { meaning: 'How often the candidate is the main translation of a word that it is linked to' },
  'word-linked': { meaning: 'How often the word is linked to any word' },
  'word-occurrences': { meaning: 'How often the word occurs in the parallel text' },
  'candidate-occurrences': { meaning: 'How often the candidate occurs in the parallel text' },
};

export const wordLinks = declareLinkFeature(
  'WordLinks',
  'links',
  'How often the aligner links the two: in each direction, on words and on stems.',
  columns,
  (context) => cacheFor(context.evidence, 'word links', () => prepareLinks(context)),
);

function prepareLinks({ text: { tokenCounts }, tables: { counts, meanLinks, alignment } }: LinkContext): ColumnsOf {
  const shares = perOccurrence(meanLinks, tokenCounts.foreign);
  const ofCandidate = mapCells(meanLinks, (links, _, other) => Math.sqrt(links / tokenCounts.english[other]));
  const roots = (matrix: SparseMatrix): DenseRow => new DenseRow(mapCells(matrix, Math.sqrt));
  const [links, toStem] = [roots(shares), roots(byClass(shares, alignment.beginnings.english))];
  const byView = views.flatMap((view) => {
    const { agreed, forward, backward } = counts[view];
    return [agreed.value, forward, backward].map((value) => roots(perOccurrence(agreed, tokenCounts.foreign, value)));
  });
  const rows = [new DenseRow(ofCandidate), ...byView];

  const [englishLinks, foreignLinks] = [columnSums(meanLinks), rowSums(meanLinks)];
  const partners = columnSums(shares);
  const { agreed, forward, backward } = counts.stems;
  const [chosen, choosing] = [forward, backward].map((value) => columnSums({ ...agreed, value }));
  const perCandidate = [
    englishLinks.map((sum, other) => (sum + 0.5) / (tokenCounts.english[other] + 1)),
    partners.map(Math.log1p),
    chosen.map((sum, other) => Math.log((sum + 1) / (choosing[other] + 1))),
  ];
  const wordLinked = foreignLinks.map((sum, word) => sum / (tokenCounts.foreign[word] || 1));
  const logCounts = mapSides(tokenCounts, (all) => all.map(Math.log1p));

  return (pairs) => [
    valuesIn(links, pairs),
    valuesIn(toStem, pairs, alignment.beginnings.english),
    ...rows.map((row) => valuesIn(row, pairs)),
    ...perCandidate.map((values) => ofCandidates(values, pairs)),
    ofWords(wordLinked, pairs),
    ofWords(logCounts.foreign, pairs),
    ofCandidates(logCounts.english, pairs),
  ];
}
