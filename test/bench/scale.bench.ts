// How time and memory grow with ten times the text, and with ten times the candidates. The text is generated.
import fs from 'node:fs';
import path from 'node:path';
import { Random } from '../../server/src/base/collections/random';
import { writeText } from '../../server/src/base/files/text-output';
import { timeTraining } from './command';
import { reportFigure, reportRatio, temporaryFolder } from './measure';

interface Language {
  tokens: number;
  words: number;
  /** Adds occurrences beyond Zipf's law, so that every word is frequent enough to be ranked. */
  allFrequent?: true;
}

function spell(word: number, side: number) {
  const random = new Random(side, word);
  return Array.from({ length: 6 + (word % 5) }, () => String.fromCharCode(97 + random.below(26))).join('');
}

/**
 * Word `n` translates to word `n`. Linked documents share a topic, and each word is often followed by the same few
 * words.
 */
function writeCorpus(file: string, side: number, documents: number, { tokens, words, allFrequent }: Language) {
  const spellings = Array.from({ length: words }, (_, word) => spell(word, side));
  const random = new Random(side);
  const zipf = (source: Random, size: number) => Math.floor(size ** source.next()) - 1;
  writeText(file, (output) => {
    for (let document = 0, rare = 0; document < documents; document++) {
      const themes = new Random(9, document);
      const theme = Array.from({ length: 150 }, () => zipf(themes, 10_000));
      output.text(`{"id": ${document}, "text": "`);
      for (let token = 0, word = 0; token < tokens / documents; token++) {
        const chance = random.next();
        if (chance < 0.2) word = theme[random.below(theme.length)];
        else if (chance < 0.4) word = zipf(new Random(word, random.below(4)), 10_000);
        else word = allFrequent && chance < 0.8 ? rare++ % words : zipf(random, words);
        output.text(spellings[word]).text(token % 40 === 39 ? '\\n' : ' ');
      }
      output.text('"}\n');
    }
  });
}

function measure(name: string, documents: number, foreign: Language, english: Language) {
  const cwd = temporaryFolder();
  [foreign, english].forEach((language, side) =>
    writeCorpus(path.join(cwd, `${side}.jsonl`), side, documents, language),
  );
  const pairs = Array.from({ length: 5000 }, (_, i) => `${spell(2 * i, 0)}\t${spell(2 * i, 1)}\n`);
  fs.writeFileSync(path.join(cwd, 'dict.tsv'), pairs.join(''));
  fs.writeFileSync(path.join(cwd, 'rerank.config'), 'wikisrc=0.jsonl\nwikitrg=1.jsonl\ndictfile=dict.tsv\n');
  const { seconds, megabytes, summary } = timeTraining(cwd, 'xx', 'rerank.config');
  fs.rmSync(cwd, { recursive: true });
  reportFigure(
    `${name} (${summary.lexicon.words} words ranked, top-1 ${summary.blind.model.top1.toFixed(2)})`,
    seconds,
    's',
  );
  reportFigure('  peak memory', megabytes, 'MB', 2560);
  return { seconds, words: summary.lexicon.words };
}

// wiki-es has 438 documents, with 1.3 and 2.2 million tokens. By Heaps's law, ten times the text has three times the words.
const text = (times: number) =>
  measure(
    `${times} times wiki-es's text`,
    438 * times,
    { tokens: 1.3e6 * times, words: (70_000 * Math.sqrt(times)) | 0 },
    { tokens: 2.2e6 * times, words: (70_000 * Math.sqrt(times)) | 0 },
  );
const [once, tenfold] = [1, 10].map(text);
reportFigure('Ten times the text takes', tenfold.seconds / once.seconds, 'times as long', 10);
reportFigure('  and ranks', tenfold.words / once.words, 'times the words, each against more candidates');

const candidates = (words: number) =>
  measure(
    `10,000 words by ${words} candidates`,
    1000,
    { tokens: 1.3e6, words: 10_000, allFrequent: true },
    { tokens: 30 * words, words, allFrequent: true },
  );
const few = candidates(20_000).seconds;
reportRatio('Ten times the candidates', candidates(200_000).seconds, { name: '20,000', seconds: few }, 2);
