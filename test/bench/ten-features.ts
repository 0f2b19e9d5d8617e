// Good and useless features for Indonesian. `trial-verdicts.bench.ts` copies this file beside the sample's spec.

const gramsOf = (word: string) => new Set(Array.from(word, (_, i) => ` ${word} `.slice(i, i + 3)));

function overlap(first: Set<string>, second: Set<string>) {
  const shared = [...first].filter((each) => second.has(each)).length;
  return shared / (Math.sqrt(first.size * second.size) || 1);
}

function remembering<Value>(make: (word: string) => Value) {
  const known = new Map<string, Value>();
  return (word: string) => known.get(word) ?? known.set(word, make(word)).get(word)!;
}

/** @factory Feature */
export function SharedTrigrams(): Feature {
  const grams = remembering(gramsOf);
  return { score: (word, candidate) => overlap(grams(word), grams(candidate)) };
}

/** @factory Feature */
export function Respelled(): Feature {
  const respell = (word: string) =>
    word.replace(/si$/, 'tion').replace(/if$/, 've').replace(/tas$/, 'ty').replaceAll('ks', 'x').replaceAll('k', 'c');
  const [foreign, english] = [remembering((word) => gramsOf(respell(word))), remembering(gramsOf)];
  return { score: (word, candidate) => overlap(foreign(word), english(candidate)) };
}

/** @factory Feature */
export function SameStem(seed: SeedDictionary): Feature {
  const stemOf = (word: string) => word.replace(/^(me(ng|m|n)?|pe(ng|m|n|r)?|ber|ter|di|ke)|(kan|an|nya)$/g, '');
  const families = new Map<string, [string, string[]][]>();
  for (const entry of seed.entries())
    families.set(stemOf(entry[0]), [...(families.get(stemOf(entry[0])) ?? []), entry]);
  const glosses = remembering((word) =>
    (families.get(stemOf(word)) ?? []).flatMap(([other, translations]) => (other === word ? [] : translations)),
  );
  return {
    score: (word, candidate) => Number(glosses(word).some((each) => each.slice(0, 4) === candidate.slice(0, 4))),
  };
}

/** @factory Feature */
export function SharedNeighbours(corpus: CorpusCounts, seed: SeedDictionary): Feature {
  const { foreign, english } = corpus;
  const typical = (counts: WordCounts, word: string) =>
    [...counts.neighbours(word)]
      .filter(
        ([other, count]) => other !== word && count * counts.total > 20 * counts.count(word) * counts.count(other),
      )
      .map(([other]) => other);
  const own = remembering((word) => new Set(typical(foreign, word).flatMap((other) => seed.translationsOf(other))));
  const theirs = remembering((word) => new Set(typical(english, word)));
  return { score: (word, candidate) => overlap(own(word), theirs(candidate)) };
}

/** @factory Feature */
export function GlossOfOthers(seed: SeedDictionary): Feature {
  const entries = [...seed.entries()];
  const users = remembering((gloss) => entries.filter(([, translations]) => translations.includes(gloss)));
  return { score: (word, candidate) => Math.log1p(users(candidate).filter(([other]) => other !== word).length) };
}

/** @factory Feature */
export function Noise(): Feature {
  const hash = (text: string) => [...text].reduce((sum, letter) => Math.imul(sum ^ letter.charCodeAt(0), 16777619), 1);
  return { score: (word, candidate) => (hash(`${word} ${candidate}`) >>> 8) / 2 ** 24 };
}

/** @factory Feature */
export function Constant(): Feature {
  return { score: () => 1 };
}

/** @factory Feature */
export function VowelShare(): Feature {
  const share = (word: string) => word.replace(/[^aeiou]/g, '').length / word.length;
  return { score: (word, candidate) => Math.abs(share(word) - share(candidate)) };
}

/** @factory Feature */
export function Alphabetical(): Feature {
  return { score: (_, candidate) => candidate.charCodeAt(0) };
}

/** @factory Feature */
export function OwnEntry(seed: SeedDictionary): Feature {
  return { score: (word, candidate) => Number(seed.translationsOf(word).includes(candidate)) };
}
