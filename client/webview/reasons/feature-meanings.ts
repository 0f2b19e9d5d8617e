const measures: Record<string, string> = {
  'wiki-ppmi': 'How alike the words around the two are',
  'crawls-ppmi': 'How alike the words around the two are, in the dated text',
  'wiki-documents': 'How far the two occur in the same pairs of documents',
  'crawls-documents': 'How far the two occur on the same days',
  'letter-grams': 'How many runs of letters the two share',
  vectors: 'How near the two are in your word vectors',

  draft: 'How likely a first, quick model found this candidate',
  'edit-similarity': 'How few letters must change to turn one into the other',
  'shared-beginning': 'How long a beginning the two share',
  identical: 'Whether the two are spelled the same',
  'relatives-same': 'Whether words spelled like this one translate to the candidate',
  'relatives-related': 'Whether words spelled like this one translate to words spelled like the candidate',
  'relatives-share': 'How much of what similar words translate to is like the candidate',
  'relatives-votes': 'How many words spelled like this one have a known translation',

  'word-frequency': 'How common the word is',
  'candidate-frequency': 'How common the candidate is',
  'frequency-distance': 'How much the two differ in how common they are',
  'word-length': 'How long the word is',
  'candidate-length': 'How long the candidate is',
  'length-distance': 'How much the two differ in length',
  'word-family-share': "The word's share of all that start like it: high for a base form",
  'candidate-family-share': "The candidate's share of all that start like it: high for a base form",
  'family-share-distance': 'Whether one of the two is a base form, and the other is not',

  edit: 'How many letters must change to turn one into the other',
  'candidate-rarity': 'How rare the candidate is',
  'burstiness-ratio': 'Whether the two come in bursts alike',
  'idf-ratio': 'Whether the two are spread over as many documents',
};

/** The paper's names for the same ideas. */
const paperMeasures: Record<string, string> = {
  'wiki-context': measures['wiki-ppmi'],
  'crawls-context': measures['crawls-ppmi'],
  'wiki-topic': measures['wiki-documents'],
  'crawls-time': measures['crawls-documents'],
  'frequency-difference': measures['frequency-distance'],
};

const views: Record<string, string> = {
  csls: 'allowing for words that are like many others',
  rank: "as a rank among this word's candidates",
  'reverse-rank': "as a rank among the candidate's foreign words",
  'reverse-gap': "compared with the candidate's best foreign word",
};

const byName = new Map(Object.entries({ ...measures, ...paperMeasures }));
const NAME = /^(?:(prefix|suffix)-)?(.+?)(?:-(prefix|suffix)\d+)?(?:-(csls|(?:reverse-)?rank|reverse-gap))?$/;

/** What one of our own columns measures, in plain words. Undefined for any other. */
export function meaningOf(name: string): string | undefined {
  const agreement = /^agreement-(prefix|suffix)(\d+)-suffix(\d+)$/.exec(name);
  if (agreement) {
    const [, end, own, other] = agreement;
    const affix = end === 'prefix' ? 'beginning' : 'ending';
    return `How often known pairs join the word's ${own}-letter ${affix} to the candidate's ${other}-letter ending`;
  }
  const [, paperGrouping, measure = '', grouping = paperGrouping, view] = NAME.exec(name) ?? [];
  const classes = grouping && `taking words that ${grouping === 'prefix' ? 'start' : 'end'} alike together`;
  const meaning = byName.get(measure);
  return meaning && [meaning, classes, views[view]].filter(Boolean).join(', ');
}
