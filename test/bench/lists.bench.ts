// Compares training on 243 MB of Babel's lists, with every output file written, with compressing those lists.
import { execFileSync, execSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { pythonWith, referenceData, timeTraining } from './command';
import { bestOf, reportFigure, reportRatio, temporaryFolder } from './measure';

const shared = referenceData('.');
const python = shared && pythonWith('scipy', 'Levenshtein');
if (shared && python) {
  // Writing the workspace takes a minute, so it is kept.
  const workspace = path.resolve('node_modules/.cache/bench/babel-workspace');
  const config = path.join(workspace, 'rerank.config');
  if (!fs.existsSync(config)) {
    const args = ['tools/scored_fixture.py', 'corpora/wiki-es', 'corpora/lo-es', 'es', '3000', '500', workspace];
    execFileSync(python, args, { cwd: shared });
    fs.copyFileSync(path.join(shared, 'scored/rerank.config'), config);
  }
  const seconds = await bestOf(2, () => execSync('cat es/*/output/*.scored | gzip -6 > /dev/null', { cwd: workspace }));
  const runs = [1, 2, 3].map(() => timeTraining(temporaryFolder(), 'es', config));
  reportRatio("Babel's lists", Math.min(...runs.map((run) => run.seconds)), { name: 'cat | gzip -6', seconds }, 0.5);
  reportFigure('  peak memory', Math.max(...runs.map((run) => run.megabytes)), 'MB', 600);
}
