/// <reference path="./rerank.d.ts" />

// A feature of your own. experiment.infact has a line that uses it, and "Rerank: New feature" starts another.

export interface Stemmer {
  stem(word: string): string;
}

/**
 * Takes the common affixes off an Indonesian word, where what is left is a word too.
 * @provider
 */
export function indonesianStemmer(counts: CorpusCounts, seed: SeedDictionary): Stemmer {
  const isWord = (form: string): boolean => counts.foreign.count(form) > 0 || seed.translationsOf(form).length > 0;
  const stemOf = (word: string): string => {
    const unprefixed = word.replace(/^(me(ng|ny|m|n)?|pe(ng|ny|m|n|r)?|ber|ter|di|ke|se)/, '');
    const forms = [unprefixed, word].flatMap((form) => [form.replace(/(kan|an|nya|i)$/, ''), form]);
    return forms.find((form) => form.length > 2 && isWord(form)) ?? word;
  };
  const stems = new Map(counts.foreign.words.map((word) => [word, stemOf(word)]));
  return { stem: (word) => stems.get(word) ?? word };
}

/**
 * How alike a word's stem and the candidate are in length.
 * @factory Feature
 */
export class StemLength implements Feature {
  constructor(
    private stemmer: Stemmer,
    /**
     * A higher power punishes a difference more.
     * @pipes range(0, 10)
     */
    private power = 1.0,
  ) {}

  score(word: string, candidate: string): number {
    const length = this.stemmer.stem(word).length;
    return (Math.min(length, candidate.length) / Math.max(length, candidate.length)) ** this.power;
  }
}
