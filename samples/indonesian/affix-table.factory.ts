/// <reference path="./rerank.d.ts" />

// These tables are for Indonesian. To describe another language, change only the tables.

// Each row has a label for you, the foreign affixes, and the English affixes that translate them.
// A hyphen stands for the stem: "di-" is a prefix, "-an" a suffix, "ke-an" a circumfix, and "-" the bare stem.
const affixes = [
  ['active', 'meN- meN-kan meN-i memper- memper-kan', '- -s -ing'],
  ['passive', 'di- di-kan di-i diper- diper-kan ter-', '-ed -en'],
  ['imperative', '-kan -lah', '-'],
  ['agent', 'peN-', '-er -or'],
  ['action', 'peN-an per-an', '-ion -ation -ment -ing -al'],
  ['quality', 'ke-an', '-ness -ity -ance -ence -cy'],
  ['result', '-an', '- -s -ion -ment -ing'],
  ['having', 'ber- ber-an', '- -ed -ing -al -ful'],
  ['possessed', '-nya', '- -s -ly'],
];

// A capital letter in a foreign prefix stands for each of its forms. "m/p" is an m that replaces the stem's first
// letter p, as in meN- + pilih = memilih. "0" is no sound.
const forms: Record<string, string> = {
  N: '0 m n ng nge m/p n/t ng/k ny/s',
};

const shortestStem = 3;

/**
 * Whether the candidate's affix translates the word's affix, and whether its stem translates the word's stem.
 * @factory Feature
 */
export function AffixTable(seed: SeedDictionary): ColumnFeature {
  const rows = affixes.map((row) => {
    if (row.length !== 3)
      throw new Error(`The row [${row.join(', ')}] needs a label, foreign affixes and English affixes.`);
    const [, foreign, english] = row;
    const [foreignAffixes, englishAffixes] = [readAffixes(foreign), readAffixes(english)];
    return {
      stemsOf: remember((word) => foreignAffixes.flatMap((affix) => removeAffix(word, affix))),
      // The bare stem would match every candidate.
      matches: remember((word) =>
        englishAffixes.some((affix) => affix.prefix + affix.suffix !== '' && removeAffix(word, affix).length > 0),
      ),
      formsOf: (gloss: string) => englishAffixes.flatMap((affix) => addEnglishAffix(gloss, affix)),
    };
  });

  // Only the stems are looked up. The word's own entry would give the answer away in training.
  const predictionsFor = remember((word) => {
    const glossesOf = (stem: string): string[] => (stem === word ? [] : seed.translationsOf(stem));
    return new Set(rows.flatMap((row) => row.stemsOf(word).flatMap(glossesOf).flatMap(row.formsOf)));
  });

  return {
    columns: [
      {
        name: 'stem',
        meaning:
          "Whether the candidate is a translation of the word's stem, in the form that the word's affix asks for",
        score: (word, candidate) => Number(predictionsFor(word).has(candidate)),
      },
      {
        name: 'affix',
        meaning: "Whether the candidate has an affix that translates the word's affix",
        score: (word, candidate) => Number(rows.some((row) => row.stemsOf(word).length > 0 && row.matches(candidate))),
      },
    ],
    proposeCandidates: predictionsFor,
  };
}

interface Affix {
  prefix: string;
  suffix: string;
  /** The start of the stem, which the prefix has replaced. */
  replaced: string;
}

function readAffixes(cell: string): Affix[] {
  return cell
    .trim()
    .split(/\s+/)
    .flatMap((affix) => {
      const parts = affix.split('-');
      if (parts.length !== 2) throw new Error(`Write the affix "${affix}" with one hyphen, in the place of the stem.`);
      const [prefix, suffix] = parts;
      const capital = Object.keys(forms).find((letter) => prefix.includes(letter));
      if (capital === undefined) return [{ prefix, suffix, replaced: '' }];
      return forms[capital]
        .trim()
        .split(/\s+/)
        .map((form) => {
          const [sound, replaced = ''] = form.split('/');
          return { prefix: prefix.replace(capital, sound === '0' ? '' : sound), suffix, replaced };
        });
    });
}

/** The stem, or nothing if the word lacks the affix. */
function removeAffix(word: string, { prefix, suffix, replaced }: Affix): string[] {
  if (!word.startsWith(prefix) || !word.endsWith(suffix)) return [];
  const stem = replaced + word.slice(prefix.length, word.length - suffix.length);
  return stem.length >= shortestStem ? [stem] : [];
}

/** Tries each spelling, as in open-ed, sav-ed, copi-ed and stopp-ed. Those that are not words do no harm. */
function addEnglishAffix(word: string, { prefix, suffix }: Affix): string[] {
  const stems = suffix === '' ? [word] : [word, word.replace(/e$/, ''), word.replace(/y$/, 'i'), word + word.slice(-1)];
  return stems.map((stem) => prefix + stem + suffix);
}

/** Computes the result once for each word. */
function remember<Result>(compute: (word: string) => Result): (word: string) => Result {
  const results = new Map<string, Result>();
  return (word) => results.get(word) ?? (results.set(word, compute(word)).get(word) as Result);
}
