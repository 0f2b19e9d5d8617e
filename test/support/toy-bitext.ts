import { Random } from '../../server/src/base/collections/random';

export interface ToySegment {
  text: string;
  translation: string;
  /** The true links of the content words, as `i-j`. */
  links: string[];
}

type Pair = [word: string, gloss: string];
/** A foreign word, and the words that translate it. */
type Unit = { word: string; particle?: string; gloss: string };

export const parallelConfig = 'parallelsrc=src.txt\nparalleltrg=trg.txt\n';
export const withDictionary = `${parallelConfig}dictfile=dict.tsv\n`;

/**
 * A text and its translation. The foreign language puts the verb last and the adjective after its noun, and has a prefix for
 * the plural and a suffix for the future. Its translation has particles for those. Some nouns need two words.
 */
export function toyBitext({ segments: count = 200, seed = 1 } = {}) {
  const random = new Random(seed);
  const beginnings = new Set<string>();
  const spell = (consonants: string): string => {
    const syllable = () => consonants[random.below(consonants.length)] + 'aeiou'[random.below(5)];
    const beginning = syllable() + syllable();
    if (beginnings.has(beginning)) return spell(consonants);
    beginnings.add(beginning);
    return beginning + syllable();
  };
  const stems = (size: number) => Array.from({ length: size }, (): Pair => [spell('kmnptwyz'), spell('bdfglrsv')]);
  const [nouns, verbs, adjectives] = [stems(160), stems(50), stems(30)];
  const compounds = [nouns[3], nouns[6], nouns[9]];
  for (const noun of compounds) noun[1] += ` ${spell('bdfglrsv')}`;

  const used = new Map<string, { gloss: string; count: number }>();
  const draw = (among: Pair[], inflect?: (stem: string) => string, particle?: string): Unit => {
    const [stem, gloss] = among[Math.floor((among.length + 1) ** random.next()) - 1];
    const unit = inflect && random.below(3) === 0 ? { word: inflect(stem), particle, gloss } : { word: stem, gloss };
    used.set(unit.word, { gloss, count: (used.get(unit.word)?.count ?? 0) + 1 });
    return unit;
  };
  const noun = () => draw(nouns, (stem) => `wa${stem}`, 'les');
  const segments = Array.from({ length: count }, (): ToySegment => {
    const [foreign, translated]: Unit[][] = [[], []];
    for (let clauses = 1 + random.below(4); clauses > 0; clauses--) {
      const [subject, verb, object] = [noun(), draw(verbs, (stem) => `${stem}ta`, 'va'), noun()];
      const adjective = random.below(2) === 0 ? [draw(adjectives)] : [];
      foreign.push(subject, ...adjective, object, verb);
      translated.push(...adjective, subject, verb, object);
    }
    const [tokens, links]: string[][] = [[], []];
    for (const unit of translated) {
      if (unit.particle) tokens.push(unit.particle);
      for (const word of unit.gloss.split(' ')) links.push(`${foreign.indexOf(unit)}-${tokens.push(word) - 1}`);
    }
    return { text: foreign.map(({ word }) => word).join(' '), translation: tokens.join(' '), links };
  });

  const all = Array.from(used, ([word, { gloss }]): Pair => [word, gloss]);
  const pairs = all.filter(([, gloss]) => !gloss.includes(' '));
  return {
    segments,
    /** Each word of the text that one word translates. */
    pairs,
    compounds,
    seenOnce: pairs.filter(([word]) => used.get(word)?.count === 1),
    files: bitextFiles(segments, pairs),
  };
}

export function bitextFiles(segments: readonly Omit<ToySegment, 'links'>[], pairs: readonly Pair[] = []) {
  return {
    'src.txt': segments.map(({ text }) => `${text}\n`).join(''),
    'trg.txt': segments.map(({ translation }) => `${translation}\n`).join(''),
    'dict.tsv': pairs.map((pair) => `${pair.join('\t')}\n`).join(''),
  };
}
