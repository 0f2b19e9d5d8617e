// From text to a full lexicon with the default recipe, first with an empty cache and then with another model.
import path from 'node:path';
import { timeTraining, wikiSettings } from './command';
import { reportFigure, reportRatio, temporaryFolder } from './measure';

const sample = timeTraining(temporaryFolder(), 'id', path.resolve('samples/indonesian/rerank.config'));
reportFigure('The sample', sample.seconds, 's', 5);
reportFigure('  peak memory', sample.megabytes, 'MB');

const wiki = await wikiSettings();
if (wiki) {
  const cwd = temporaryFolder();
  const { seconds, megabytes } = timeTraining(cwd, 'es', wiki.configFile);
  reportFigure('wiki-es', seconds, 's', 30);
  reportFigure('  peak memory', megabytes, 'MB', 1024);
  const again = timeTraining(cwd, 'es', wiki.configFile, '--l2', '0.001');
  reportRatio('  again, with a linear model', again.seconds, { name: 'the first run', seconds }, 1);
}
