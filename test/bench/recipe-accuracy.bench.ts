// Compares the default recipe with the paper's and the baseline, with and without links between the documents.
import fs from 'node:fs';
import path from 'node:path';
import { referenceData, timeTraining } from './command';
import { temporaryFolder } from './measure';

const paper = `spec=${path.resolve('samples/indonesian/paper.infact')}`;
const percent = (scores: { top1: number; top10: number }) =>
  `${(100 * scores.top1).toFixed(1)} / ${(100 * scores.top10).toFixed(1)}`;

console.log('top-1 / top-10 on the blind third: baseline, paper, default');
for (const name of ['wiki-es', 'bible-es-disjoint', 'lo-hu', 'lo-ru', 'lo-tr']) {
  const corpus = referenceData(`corpora/${name}`);
  if (!corpus) continue;
  const cwd = temporaryFolder();
  // As crawls, these corpora have no dates, so that only context and spelling are left.
  for (const [label, key] of Object.entries({ linked: 'wiki', unlinked: 'crawls' })) {
    const data = `${key}src=${corpus}/src.jsonl.gz\n${key}trg=${corpus}/en.jsonl.gz\ndictfile=${corpus}/dict.tsv\nminfreq=10\n`;
    const [withPaper, withDefault] = [paper, ''].map((spec) => {
      fs.writeFileSync(path.join(cwd, 'rerank.config'), data + spec);
      return timeTraining(cwd, 'xx', 'rerank.config').summary.blind;
    });
    const figures = [withPaper.baseline, withPaper.model, withDefault.model].map(percent);
    console.log(`${name}, ${label}, ${withPaper.words} words: ${figures.join(', ')}`);
  }
}
