// Whether a trial's verdict on a feature is that of training again with it, and comparing the two runs.
import fs from 'node:fs';
import path from 'node:path';
import { verdictOf } from '../../server/src/protocol/comparison-wording';
import type { TrialVerdict } from '../../server/src/protocol/trial';
import { timeCommand, timeTraining, wikiSettings } from './command';

const source = fs.readFileSync('test/bench/ten-features.ts', 'utf8');
const names = source.match(/(?<=^export function )\w+/gm)!;

const recipes = {
  "The paper's recipe": ['PaperFeatures()', 'LinearModel(loss("logistic"))'],
  'The default recipe': ['DefaultFeatures()', 'DefaultModel()'],
};
const predictions: Record<TrialVerdict, string> = {
  helps: 'better',
  unclear: 'unclear',
  constant: 'unclear',
  hurts: 'worse',
  leaks: 'worse',
};

for (const [title, [features, model]] of Object.entries(recipes)) {
  const wiki = await wikiSettings('minfreq=10\n');
  if (!wiki) break;
  const cwd = path.dirname(wiki.configFile);
  fs.appendFileSync(wiki.configFile, 'spec=experiment.infact\n');
  fs.writeFileSync(path.join(cwd, 'ten.factory.ts'), source);
  const json = (...args: string[]) => JSON.parse(timeCommand(cwd, [...args, '--json']).stdout);
  const trainWith = (...added: string[]) => {
    fs.writeFileSync(path.join(cwd, 'experiment.infact'), `features = {${[features, ...added]}}; model = ${model};`);
    timeTraining(cwd, 'es', 'rerank.config');
  };
  trainWith();
  const trials = names.map((name) => json('try-feature', name, 'out/es'));
  fs.cpSync(path.join(cwd, 'out/es'), path.join(cwd, 'before/es'), { recursive: true });

  const rows = names.map((name, i) => {
    trainWith(`${name}()`);
    const { results } = json('compare', 'before/es', 'out/es');
    const change = results.find(({ scope }: { scope: string }) => scope === 'test').change.mrr;
    const { verdict, gain } = trials[i];
    const retrained = verdictOf(change).outcome.replace('same', 'unclear');
    return {
      name,
      verdict,
      gain: `${gain.mrr.toFixed(3)}, p ${gain.p.toFixed(3)}`,
      retrained,
      change: `${change.value.toFixed(3)}, p ${change.p.toFixed(3)}`,
      agrees: predictions[verdict as TrialVerdict] === retrained,
    };
  });
  console.table(rows);
  console.log(`${title}: ${rows.filter(({ agrees }) => agrees).length} of ${rows.length} verdicts agree (target 9)`);
}
