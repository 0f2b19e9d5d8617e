/// <reference path="./rerank.d.ts" />

// This table is for the words that Indonesian has borrowed from Dutch and English. To describe another language, change
// only the table.

// Each row has foreign letters, and the English spellings that they may stand for. "#" is the start or end of a word,
// and the spelling "0" is no letter at all.
const correspondences = [
  ['k', 'c ch ck cc que'], // kolom, karakter, blok, akun, teknik
  ['ks', 'x cc'], // teks, akses
  ['ku', 'qu'], // kuadrat
  ['s', 'c ss z'], // sel, proses
  ['f', 'ph ff v'], // grafik, efek
  ['t', 'th tt'], // metode, atribut
  ['i', 'y'], // simbol
  ['j', 'g'], // marjin
  ['l', 'll'], // paralel
  ['m', 'mm'], // koma
  ['n', 'nn'], // koneksi
  ['p', 'pp'], // aplikasi
  ['si#', 'tion# sion# ssion# cy# ce#'], // posisi, versi, sesi, frekuensi, referensi
  ['sial#', 'tial#'], // eksponensial
  ['tas#', 'ty#'], // kualitas
  ['if#', 'ive#'], // aktif
  ['is#', 'ic# ical#'], // otomatis, logis
  ['ika#', 'ic# ics#'], // logika, matematika
  ['el#', 'le#'], // tabel
  ['er#', 'ary#'], // biner
  ['en#', 'ent#'], // dokumen
  ['#', 'e# t#'], // modul, impor
];

/**
 * How nearly the candidate is the word respelled by regular correspondences, as a loan or a cognate would be.
 * @factory Feature
 */
export function SoundCorrespondence(
  counts: CorpusCounts,
  /**
   * The higher it is, the closer a match must be to count.
   * @pipes range(0.1, 20)
   */
  power = 3.0,
): Feature {
  const rules = correspondences.flatMap((row) => {
    if (row.length !== 2) throw new Error(`The row [${row.join(', ')}] needs foreign letters and English letters.`);
    const [foreign, spellings] = row;
    if (foreign === '') throw new Error(`The row of "${spellings}" needs foreign letters, or "#".`);
    return spellings
      .trim()
      .split(/\s+/)
      .map((english) => ({ foreign, english: english === '0' ? '' : english }));
  });
  const known = new Map<string, Rule[][]>();
  /** For each position in the word, the rules that apply there. One of them keeps the letter. */
  const rulesFor = (word: string): Rule[][] => {
    const found =
      known.get(word) ??
      `#${word}#`
        .split('')
        .map((letter, at) => [
          { foreign: letter, english: letter },
          ...rules.filter(({ foreign }) => `#${word}#`.startsWith(foreign, at)),
        ]);
    known.set(word, found);
    return found;
  };

  const beginnings = new Set<string>();
  for (const word of counts.english.words) {
    for (let end = 1; end <= word.length + 2; end++) beginnings.add(`#${word}#`.slice(0, end));
  }

  return {
    score(word, candidate) {
      const edits = countEdits(rulesFor(word), `#${candidate}#`);
      return (1 - edits / Math.max(word.length, candidate.length)) ** power;
    },
    proposeCandidates: (word) => respell(rulesFor(word), beginnings),
  };
}

interface Rule {
  foreign: string;
  english: string;
}

/** The edit distance, in which a change that follows a rule is free. */
function countEdits(rules: Rule[][], candidate: string): number {
  const width = candidate.length + 1;
  // Each cell has the edits from the rest of the word, after `at`, to the rest of the candidate, after `to`.
  const edits: number[] = Array((rules.length + 1) * width);
  for (let at = rules.length; at >= 0; at--) {
    for (let to = candidate.length; to >= 0; to--) {
      const cell = at * width + to;
      edits[cell] =
        at === rules.length || to === candidate.length
          ? rules.length - at + candidate.length - to
          : 1 + Math.min(edits[cell + 1], edits[cell + width], edits[cell + width + 1]);
      if (at === rules.length) continue;
      for (const { foreign, english } of rules[at]) {
        if (english !== '' && (english[0] !== candidate[to] || !candidate.startsWith(english, to))) continue;
        edits[cell] = Math.min(edits[cell], edits[cell + foreign.length * width + english.length]);
      }
    }
  }
  return edits[0];
}

/** The English words that the rules alone make from a word. */
function respell(rules: Rule[][], beginnings: Set<string>, at = 0, start = ''): string[] {
  if (at === rules.length) return [start.slice(1, -1)];
  return rules[at]
    .filter(({ english }) => beginnings.has(start + english))
    .flatMap(({ foreign, english }) => respell(rules, beginnings, at + foreign.length, start + english));
}
