import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { reportRatio, temporaryFolder } from './measure';

const RUNS = 9;
const data = path.resolve('../shared/refr');
const [training, devtest] = ['asr_100best_eval.proto.gz', 'asr_100best_dev.proto.gz'];

if (fs.existsSync(data)) compare();
else console.log(`Skipped: it needs ReFr's example lists in ${data}.`);

function compare() {
  const env = {
    ...process.env,
    NODE: process.execPath,
    CLI: path.resolve('dist/cli.js'),
    MODEL: path.join(temporaryFolder(), 'trained.model'),
  };
  const runModel = `"$NODE" "$CLI" run-model -t ${training} -d ${devtest} -m "$MODEL" --model-config`;
  const commands = {
    pipe: `gzip -dc ${training} ${devtest} | gzip -6`,
    perceptron: `${runModel} 'PerceptronModel(name("m"))'`,
  };
  const best = { pipe: { wall: Infinity, cpu: Infinity }, perceptron: { wall: Infinity, cpu: Infinity } };
  // Alternate the commands, so that both run under the same load.
  for (let run = 0; run < RUNS; run++) {
    for (const name of ['pipe', 'perceptron'] as const) {
      const { wall, cpu } = time(commands[name], env);
      best[name] = { wall: Math.min(best[name].wall, wall), cpu: Math.min(best[name].cpu, cpu) };
    }
  }
  const name = 'gzip -dc | gzip -6';
  reportRatio('run-model, whole process', best.perceptron.wall, { name, seconds: best.pipe.wall }, 1.3);
  reportRatio('the same in CPU time', best.perceptron.cpu, { name, seconds: best.pipe.cpu }, 1.3);
}

function time(command: string, env: NodeJS.ProcessEnv) {
  const script = `TIMEFORMAT='%R %U %S'; time { ${command}; } > /dev/null`;
  const { status, stderr } = spawnSync('bash', ['-o', 'pipefail', '-c', script], {
    cwd: data,
    env: { ...env, LC_ALL: 'C' },
    encoding: 'utf8',
  });
  if (status !== 0) throw new Error(`${command} failed: ${stderr}`);
  const [wall, user, system] = stderr.trimEnd().split('\n').at(-1)!.split(' ').map(Number);
  return { wall, cpu: user + system };
}
