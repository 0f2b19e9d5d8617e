// From text to a full lexicon with the default recipe, first with an empty cache and then with another model.
import fs from 'node:fs';
import path from 'node:path';
import { referenceData, timeTraining } from './command';
import { reportFigure, reportRatio, temporaryFolder } from './measure';

const sample = timeTraining(temporaryFolder(), 'id', path.resolve('samples/indonesian/rerank.config'));
reportFigure('The sample', sample.seconds, 's', 5);
reportFigure('  peak memory', sample.megabytes, 'MB');

const corpus = referenceData('corpora/wiki-es');
if (corpus) {
  const cwd = temporaryFolder();
  const config = `wikisrc=${corpus}/src.jsonl.gz\nwikitrg=${corpus}/en.jsonl.gz\ndictfile=${corpus}/dict.tsv\n`;
  fs.writeFileSync(path.join(cwd, 'rerank.config'), config);
  const { seconds, megabytes } = timeTraining(cwd, 'es', 'rerank.config');
  reportFigure('wiki-es', seconds, 's', 30);
  reportFigure('  peak memory', megabytes, 'MB', 1024);
  const again = timeTraining(cwd, 'es', 'rerank.config', '--l2', '0.001');
  reportRatio('  again, with a linear model', again.seconds, { name: 'the first run', seconds }, 1);
}
