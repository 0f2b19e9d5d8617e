// A whole run on a New Testament against `gzip -6` of wiki-es, its growth with the text, and a page of the concordance.
import { execSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { openRun } from '../../server/src/results/runs/stored-run';
import { referenceData, timeTraining } from './command';
import { bestOf, reportFigure, reportRatio, temporaryFolder } from './measure';
import { readVerses, writeLines } from './verses';

const [corpus, wiki] = [referenceData('corpora/nt-sw'), referenceData('corpora/wiki-es')];
if (!corpus || !wiki) process.exit();
const cwd = temporaryFolder();

/** The fastest of three runs on every `step`th verse. Each starts without a cache. */
function train(corpus: string, step: number) {
  for (const side of ['src', 'en'] as const) {
    const texts = readVerses(corpus, side).flatMap(({ text }, i) => (i % step === 0 ? text : []));
    writeLines(cwd, `${side}.txt`, texts);
  }
  writeLines(cwd, 'rerank.config', ['parallelsrc=src.txt', 'paralleltrg=en.txt', `dictfile=${corpus}/dict.tsv`]);
  const runs = [1, 2, 3].map(() => {
    fs.rmSync(path.join(cwd, 'out'), { recursive: true, force: true });
    return timeTraining(cwd, 'sw', 'rerank.config');
  });
  return {
    seconds: Math.min(...runs.map(({ seconds }) => seconds)),
    megabytes: Math.max(...runs.map(({ megabytes }) => megabytes)),
  };
}

const gzip = await bestOf(3, () => execSync('gzip -dc *.gz | gzip -6 > /dev/null', { cwd: wiki }));
const [tenth, whole] = [train(corpus, 10), train(corpus, 1)];
reportRatio('The whole run on nt-sw', whole.seconds, { name: 'gzip -6 of wiki-es', seconds: gzip }, 6);
reportFigure('  its memory', whole.megabytes, 'MB', 600);
reportRatio('Ten times the segments', whole.seconds, { name: 'a tenth of them', seconds: tenth.seconds }, 11);

// `na` is the most frequent word.
const query = { word: 'na', offset: 2000, limit: 50 };
const open = () => openRun(path.join(cwd, 'out/sw'));
const run = await open();
if ((await run.concordance(query))?.lines.length !== query.limit) throw new Error('The page is not full.');
reportFigure('A concordance page', 1000 * (await bestOf(5, () => run.concordance(query))), 'ms', 50);
const firstPage = await bestOf(5, async () => (await open()).concordance(query));
reportFigure('  the first page, with opening the run', 1000 * firstPage, 'ms');
