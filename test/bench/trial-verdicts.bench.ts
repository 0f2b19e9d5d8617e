// Whether a trial's verdict on a feature is that of training again with it, and comparing the two runs.
import fs from 'node:fs';
import path from 'node:path';
import { verdictOf } from '../../server/src/protocol/comparison-wording';
import type { TrialVerdict } from '../../server/src/protocol/trial';
import { timeCommand, timeTraining } from './command';
import { temporaryFolder } from './measure';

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
  const cwd = temporaryFolder();
  fs.cpSync('samples/indonesian', cwd, { recursive: true });
  fs.writeFileSync(path.join(cwd, 'ten.factory.ts'), source);
  const json = (...args: string[]) => JSON.parse(timeCommand(cwd, [...args, '--json']).stdout);
  const trainWith = (...added: string[]) => {
    fs.writeFileSync(path.join(cwd, 'experiment.infact'), `features = {${[features, ...added]}}; model = ${model};`);
    timeTraining(cwd, 'id', 'rerank.config');
  };
  trainWith();
  const trials = names.map((name) => json('try-feature', name, 'out/id'));
  fs.cpSync(path.join(cwd, 'out'), path.join(cwd, 'before'), { recursive: true });

  const rows = names.map((name, i) => {
    trainWith(`${name}()`);
    const { results } = json('compare', 'before/id', 'out/id');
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
