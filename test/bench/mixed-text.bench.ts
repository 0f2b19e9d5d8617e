// Half of a New Testament as parallel verses and the other half as linked chapters: together, against each alone.
// All three are scored on the same hidden words. It fails unless together is the most accurate.
import { createHash } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { openRun } from '../../server/src/results/runs/stored-run';
import { referenceData, timeTraining } from './command';
import { temporaryFolder } from './measure';
import { readVerses, type Verse, writeLines } from './verses';

/** A word can be judged if this share of its verses has its dictionary translation. */
const MIN_SHARE_TO_JUDGE = 0.2;
/** The default `minfreq`, from which linked chapters alone rank a word. */
const FREQUENT = 10;

const corpus = referenceData('corpora/nt-sw');
if (!corpus) process.exit();
const cwd = temporaryFolder();
const sides = { src: readVerses(corpus, 'src'), en: readVerses(corpus, 'en') };

const chapterOf = ({ id }: Verse) => id.split(':')[0];
const chapters = [...new Set(sides.src.map(chapterOf))];
const linked = new Set(chapters.filter((_, i) => i % 2 === 1));
for (const [side, verses] of Object.entries(sides)) {
  const textsOf = (keep: (chapter: string) => boolean) =>
    verses.flatMap((verse) => (keep(chapterOf(verse)) ? verse.text : []));
  const documents = [...linked].map((id) => JSON.stringify({ id, text: textsOf((each) => each === id).join('\n') }));
  writeLines(cwd, `${side}.jsonl`, documents);
  writeLines(
    cwd,
    `${side}.txt`,
    textsOf((chapter) => !linked.has(chapter)),
  );
}

const wordsOf = ({ text }: Verse): string[] => text.toLowerCase().match(/[\p{L}\p{M}]+/gu) ?? [];
const entries = fs.readFileSync(path.join(corpus, 'dict.tsv'), 'utf8').trim().split('\n');
const known = new Map<string, { glosses: string[]; verses: Set<string>[]; inChapters: number }>();
for (const [word, gloss] of entries.map((line) => line.split('\t')))
  known.set(word, { glosses: [...(known.get(word)?.glosses ?? []), gloss], verses: [], inChapters: 0 });
sides.src.forEach((verse, i) => {
  const [words, translation] = [wordsOf(verse), new Set(wordsOf(sides.en[i]))];
  for (const word of new Set(words)) known.get(word)?.verses.push(translation);
  if (linked.has(chapterOf(verse)))
    for (const entry of words.flatMap((word) => known.get(word) ?? [])) entry.inChapters++;
});
const hidden = new Map(
  [...known].filter(
    ([word, { glosses, verses }]) =>
      createHash('sha1').update(word).digest().readUInt32LE(0) % 3 !== 0 &&
      glosses.some((gloss) => verses.filter((each) => each.has(gloss)).length / verses.length >= MIN_SHARE_TO_JUDGE),
  ),
);
writeLines(
  cwd,
  'seed.tsv',
  entries.filter((line) => !hidden.has(line.split('\t')[0])),
);

async function measure(name: string, keys: string[]): Promise<number> {
  writeLines(cwd, 'rerank.config', ['dictfile=seed.tsv', ...keys]);
  timeTraining(cwd, 'sw', 'rerank.config');
  const run = await openRun(path.join(cwd, 'out/sw'));
  const all = await Promise.all(
    Array.from(hidden, async ([word, { glosses, inChapters }]) => {
      const { candidates = [] } = (await run.ranking('lexicon', word, 10)) ?? {};
      return { place: candidates.findIndex((candidate) => glosses.includes(candidate.word)), inChapters };
    }),
  );
  const top = (k: number, words: typeof all) =>
    (100 * words.filter(({ place }) => place >= 0 && place < k).length) / words.length;
  const describe = (words: typeof all) =>
    `${top(1, words).toFixed(1)} / ${top(10, words).toFixed(1)} on ${words.length}`;
  const frequent = all.filter(({ inChapters }) => inChapters >= FREQUENT);
  console.log(`${name}: ${describe(all)} words; ${describe(frequent)} that are frequent in the chapters`);
  return top(1, all);
}

const parallel = ['parallelsrc=src.txt', 'paralleltrg=en.txt'];
const comparable = ['wikisrc=src.jsonl', 'wikitrg=en.jsonl'];
console.log('top-1 / top-10');
const alone = [await measure('Parallel verses', parallel), await measure('Linked chapters', comparable)];
if ((await measure('Together', [...parallel, ...comparable])) <= Math.max(...alone)) {
  console.log('FAILED: together is not more accurate than each alone.');
  process.exitCode = 1;
}
