// From text to a full lexicon with the default recipe, against an earlier release that compared every pair of words.
import fs from 'node:fs';
import path from 'node:path';
import { buildEarlierRelease, timeCommand, timeTraining, wikiSettings } from './command';
import { reportFigure, reportRatio, temporaryFolder } from './measure';

const earlier = buildEarlierRelease();
const timeEarlier = (language: string, config: string) => ({
  name: 'the earlier release',
  seconds: timeCommand(temporaryFolder(), ['train', '-l', language, '-s', 'out', '-c', config], earlier).seconds,
});

const sampleConfig = path.resolve('samples/indonesian/rerank.config');
const sample = timeTraining(temporaryFolder(), 'id', sampleConfig);
reportRatio('The sample', sample.seconds, timeEarlier('id', sampleConfig), 0.4);
reportFigure('  peak memory', sample.megabytes, 'MB');

const wiki = await wikiSettings();
if (wiki) {
  const cwd = path.dirname(wiki.configFile);
  const frequentConfig = path.join(cwd, 'frequent.config');
  fs.writeFileSync(frequentConfig, `${fs.readFileSync(wiki.configFile, 'utf8')}minfreq=10\n`);
  const frequent = timeTraining(temporaryFolder(), 'es', frequentConfig);
  const reference = timeEarlier('es', frequentConfig);
  const first = timeTraining(cwd, 'es', wiki.configFile);
  reportRatio('wiki-es, minfreq=10', frequent.seconds, reference, 0.4);
  reportFigure('  peak memory', frequent.megabytes, 'MB', 600);
  reportRatio(`wiki-es, by default (${first.summary.lexicon.words} words)`, first.seconds, reference, 1);
  reportFigure('  peak memory', first.megabytes, 'MB', 1024);

  const known = new Set(fs.readFileSync(wiki.config.dictfile!, 'utf8').match(/^\S+/gm));
  const rows = fs
    .readFileSync(path.join(cwd, 'out/es/lexicon.tsv'), 'utf8')
    .split('\n')

    .map((line) => line.split('\t'));
  const decisions = rows
    .filter(([word, , , rank]) => rank === '1' && !known.has(word))
    .slice(0, 20)
    .map(([word, gloss]) => `${word}\taccepted\t${gloss}\n`);
  if (decisions.length < 20) throw new Error('The lexicon has too few words to accept.');
  fs.writeFileSync(path.join(cwd, 'es.review.tsv'), `word\tdecision\tgloss or note\tdetails\n${decisions.join('')}`);
  const again = timeTraining(cwd, 'es', wiki.configFile);
  reportRatio('  again, after 20 decisions', again.seconds, { name: 'the first run', seconds: first.seconds }, 0.2);
}
