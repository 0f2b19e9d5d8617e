// Trains the sample, prints its results, and opens it in VS Code with the extension loaded.
import { spawnSync } from 'node:child_process';
import path from 'node:path';

const root = path.resolve(import.meta.dirname, '..');
const sample = path.join('samples', 'indonesian');
const config = path.join(sample, 'rerank.config');
const results = path.join(sample, 'results');

const train = ['dist/cli.js', 'train', '--language', 'id', '--config_file', config, '--subdirectory', results];
const training = spawnSync(process.execPath, train, { cwd: root, stdio: 'inherit' });
if (training.status !== 0) process.exit(training.status ?? 1);

if (openInVsCode()) {
  console.log('\nThe sample is opening in VS Code. Run "Rerank: Open results" there, or "Rerank: Train language".');
} else {
  console.log(`
VS Code did not open: its "code" command is not on PATH, or failed to start. To browse the results, either
  - open this folder in VS Code and press F5, or
  - run "npm run package", choose "Extensions: Install from VSIX..." in VS Code, and open ${sample}.
Then run "Rerank: Open results" from the Command Palette.`);
}

function openInVsCode() {
  const options = [`--extensionDevelopmentPath=${root}`, path.join(root, sample), path.join(root, config)];
  // On Windows, "code" is a batch file, which only a shell can run.
  const launch =
    process.platform === 'win32'
      ? spawnSync(`code ${options.map((option) => `"${option}"`).join(' ')}`, { shell: true })
      : spawnSync('code', options, { stdio: ['ignore', 'ignore', 'inherit'] });
  return launch.status === 0;
}
