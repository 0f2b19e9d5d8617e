// Reading a large LIFT dictionary and a whole Bible in USFM, against `gzip -6` of the same bytes. Both are generated.
import { execFileSync, execSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { Random } from '../../server/src/base/collections/random';
import { bestOf, reportRatio, temporaryFolder } from './measure';

const ENTRIES = 50_000;
const BOOKS = `GEN 50 EXO 40 LEV 27 NUM 36 DEU 34 JOS 24 JDG 21 RUT 4 1SA 31 2SA 24 1KI 22 2KI 25 1CH 29 2CH 36 EZR 10
NEH 13 EST 10 JOB 42 PSA 150 PRO 31 ECC 12 SNG 8 ISA 66 JER 52 LAM 5 EZK 48 DAN 12 HOS 14 JOL 3 AMO 9 OBA 1 JON 4 MIC 7
NAM 3 HAB 3 ZEP 3 HAG 2 ZEC 14 MAL 4 MAT 28 MRK 16 LUK 24 JHN 21 ACT 28 ROM 16 1CO 16 2CO 13 GAL 6 EPH 6 PHP 4 COL 4
1TH 5 2TH 3 1TI 6 2TI 4 TIT 3 PHM 1 HEB 13 JAS 5 1PE 5 2PE 3 1JN 5 2JN 1 3JN 1 JUD 1 REV 22`;

const random = new Random(1);
const times = (count: number, make: (index: number) => string, separator = '') =>
  Array.from({ length: count }, (_, index) => make(index)).join(separator);
const oneIn = (count: number, make: () => string) => (random.below(count) === 0 ? make() : '');

/** Frequent words are short, as in real text. */
function vocabulary(size: number, vowels: string): string[] {
  const syllable = () => 'bcdfghklmnprstwyz'[random.below(17)] + vowels[random.below(vowels.length)];
  return Array.from({ length: size }, (_, rank) => times(1 + Math.floor(Math.log10(rank + 1) * 0.75), syllable));
}
const foreign = vocabulary(ENTRIES + 1000, 'aaeiiouɛɔ');
const english = vocabulary(20_000, 'aeiou');

/** Words drawn by Zipf's law from the 20,000 most frequent. */
const phrase = (words: readonly string[], length: number) =>
  times(length, () => words[Math.floor(20_000 ** random.next()) - 1], ' ');

function liftEntry(index: number): string {
  const guid = () => [8, 4, 4, 4, 12].map((length) => times(length, () => random.below(16).toString(16))).join('-');
  const date = () => `${new Date(1.3e12 + random.next() * 4e11).toISOString().slice(0, 19)}Z`;
  const form = (tag: string, text: string) => `<form lang="${tag}"><text>${text}</text></form>\n`;
  const gloss = (tag: string) => `<gloss lang="${tag}"><text>${english[random.below(english.length)]}</text></gloss>\n`;
  const example = () =>
    `<example>\n${form('qaa', phrase(foreign, 6))}<translation type="Free translation">\n${form('en', phrase(english, 7))}</translation>\n</example>\n`;
  const sense = () => `<sense id="${guid()}">
<grammatical-info value="${['Noun', 'Verb', 'Adjective'][random.below(3)]}">
</grammatical-info>
${gloss('en')}${oneIn(2, () => gloss('fr'))}${oneIn(2, () => `<definition>\n${form('en', phrase(english, 8))}</definition>\n`)}${oneIn(3, example)}</sense>\n`;
  const [word, id] = [foreign[index + 1000], guid()];
  return `<entry dateCreated="${date()}" dateModified="${date()}" id="${word}_${id}" guid="${id}">
<lexical-unit>
${form('qaa', word)}</lexical-unit>
<trait  name="morph-type" value="stem"/>
${sense()}${oneIn(5, sense)}</entry>\n`;
}

function usfmChapter(chapter: number): string {
  const clause = () => phrase(foreign, 4 + random.below(9));
  const verse = (index: number) => {
    const heading = oneIn(12, () => `\\s1 ${clause()}\n\\p\n`);
    const note = oneIn(15, () => `\\f + \\fr ${chapter}:${index + 1} \\ft ${clause()}.\\f*`);
    const speech = oneIn(15, () => `\\wj “${clause()}”\\wj*`) || clause();
    const text = clause().replace(/^./, (letter) => letter.toUpperCase());
    return `${heading}\\v ${index + 1} ${text},${note} ${speech};${oneIn(4, () => '\n\\q1')} ${clause()}.\n`;
  };
  return `\\c ${chapter}\n\\p\n${times(13 + random.below(27), verse)}`;
}

async function measure(what: string, role: string, location: string, files: string): Promise<void> {
  const inspect = () =>
    execFileSync(process.execPath, ['dist/cli.js', 'inspect', role, location], { encoding: 'utf8', stdio: 'pipe' });
  const megabytes = Number(execSync(`cat ${files} | wc -c`, { cwd: folder })) / 2 ** 20;
  console.log(`${inspect().split('\n')[0]}; ${megabytes.toFixed(1)} MB`);
  const seconds = await bestOf(5, () => execSync(`cat ${files} | gzip -6 > /dev/null`, { cwd: folder }));
  reportRatio(`  ${what}`, await bestOf(5, inspect), { name: 'gzip -6', seconds }, 5);
}

const folder = temporaryFolder();
const [lift, bible] = [path.join(folder, 'words.lift'), path.join(folder, 'bible')];
const prolog = '<?xml version="1.0" encoding="UTF-8" ?>\n<lift producer="SIL.FLEx 9.1" version="0.13">\n';
fs.writeFileSync(lift, `${prolog}${times(ENTRIES, liftEntry)}</lift>\n`);
fs.mkdirSync(bible);
for (const [, book, chapters] of BOOKS.matchAll(/(\w{3}) (\d+)/g)) {
  const title = phrase(foreign, 3);
  const text = times(Number(chapters), (index) => usfmChapter(index + 1));
  fs.writeFileSync(path.join(bible, `${book}.SFM`), `\\id ${book}\n\\h ${title}\n\\mt1 ${title}\n${text}`);
}

await measure('A LIFT dictionary', 'dictionary', lift, 'words.lift');
await measure('A Bible in USFM', 'text', bible, 'bible/*');
