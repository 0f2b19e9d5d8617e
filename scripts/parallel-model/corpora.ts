import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { gunzipSync } from 'node:zlib';

export type Pair = [foreign: string, english: string];

export interface Corpus {
  language: string;
  segments: Pair[];
  /** The model may learn from these. */
  pairs: Pair[];
  /** These are kept for measuring, and reach neither the labels nor the features. */
  withheld: Pair[];
}

/** Folders of `src.jsonl.gz`, `en.jsonl.gz` and `dict.tsv`, whose lines translate each other. */
const MEASURED = ['nt-sw', 'nt-gu', 'nt-lv', 'nt-ee', 'tico-lg'];
/** The same, but each line is a page of LibreOffice's help. */
const HELP_PAGES = ['lo-hu', 'lo-ru', 'lo-tr', 'lo-id-wikdict'];

export function readCorpora(folder: string): Corpus[] {
  const pairsOf = (name: string) =>
    linesOf(readFileSync(path.join(folder, name, 'dict.tsv'))).map((line) => line.split('\t') as Pair);
  const documentsOf = (name: string, side: string): { id: string; text: string }[] =>
    linesOf(gunzipSync(readFileSync(path.join(folder, name, `${side}.jsonl.gz`)))).map((line) => JSON.parse(line));

  const measured = MEASURED.map((language): Corpus => {
    const english = documentsOf(language, 'en');
    const pairs = pairsOf(language);
    return {
      language,
      segments: documentsOf(language, 'src').map(({ text }, i) => [text, english[i].text]),
      pairs: pairs.filter(([word]) => !isWithheld(word)),
      withheld: pairs.filter(([word]) => isWithheld(word)),
    };
  });
  const helpPages = HELP_PAGES.map((language): Corpus => {
    const english = new Map(documentsOf(language, 'en').map(({ id, text }) => [id, text.split('\n')]));
    const segments = documentsOf(language, 'src').flatMap(({ id, text }) => {
      const [own, other = []] = [text.split('\n'), english.get(id)];
      return own.length === other.length ? own.map((line, i): Pair => [line, other[i]]) : [];
    });
    const translated = new Map(segments.filter(([text, translation]) => text !== translation && text.length > 20));
    return { language, segments: [...translated].slice(0, 8000), pairs: pairsOf(language), withheld: [] };
  });
  const spanish = (range: string): Corpus => ({
    language: 'es',
    segments: spanishVerses(range),
    pairs: pairsOf('wiki-es'),
    withheld: [],
  });
  return [...measured, ...helpPages, spanish('Matthew-Revelation'), spanish('Genesis-Ruth')];
}

/** Two thirds of the words, by a hash of their spelling. The accuracy in the manual is measured on these. */
function isWithheld(word: string): boolean {
  return createHash('sha1').update(word).digest().readUInt32LE(0) % 3 !== 0;
}

/** From Debian's diatheke, sword-text-sparv and sword-text-web. */
function spanishVerses(range: string): Pair[] {
  const [spanish, english] = ['spaRV1909eb', 'engWEB2015eb'].map((module) => {
    const text = execFileSync('diatheke', ['-b', module, '-f', 'plain', '-k', range], { maxBuffer: 1e8 });
    const verses = linesOf(text).flatMap((line) =>
      [/^\s*(\S.*? \d+:\d+): (.+)/.exec(line) ?? []].filter(({ length }) => length > 0),
    );
    return new Map(verses.map(([, reference, verse]) => [reference, verse.replace(/<[^>]*>/g, '')]));
  });
  return [...spanish].flatMap(([reference, verse]): Pair[] =>
    english.has(reference) ? [[verse, english.get(reference) ?? '']] : [],
  );
}

function linesOf(bytes: Buffer): string[] {
  return bytes.toString().split('\n').filter(Boolean);
}
