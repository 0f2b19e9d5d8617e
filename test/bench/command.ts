import { execFileSync, spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { loadTrainingPlan } from '../../server/src/project/config-file';
import { temporaryFolder } from './measure';

const reportMemory = `import { isMainThread } from 'node:worker_threads';
if (isMainThread) process.on('exit', () => console.error('peak', process.resourceUsage().maxRSS));`;

/** The release that the speed of training from comparable text is compared with. */
const EARLIER_RELEASE = 'a338e6f';

/** Builds the earlier release from git's history, with today's dependencies. Returns its `cli.js`. */
export function buildEarlierRelease(): string {
  const folder = temporaryFolder();
  execFileSync('tar', ['-x', '-C', folder], {
    input: execFileSync('git', ['archive', EARLIER_RELEASE], { maxBuffer: 1 << 30 }),
  });
  fs.symlinkSync(path.resolve('node_modules'), path.join(folder, 'node_modules'));
  execFileSync(process.execPath, ['scripts/build.mjs'], { cwd: folder });
  return path.join(folder, 'dist/cli.js');
}

/** Runs the built `rerank train` in `cwd`, into `out`. */
export function timeTraining(cwd: string, language: string, config: string, ...flags: string[]) {
  const { stdout, ...cost } = timeCommand(cwd, [
    'train',
    '-l',
    language,
    '-s',
    'out',
    '-c',
    config,
    '--json',
    ...flags,
  ]);
  return { ...cost, summary: JSON.parse(stdout) };
}

/** Runs a command. The memory is the sum of the peaks of its processes. */
export function timeCommand(cwd: string, args: string[], cli = path.resolve('dist/cli.js')) {
  const command = [cli, ...args];
  const start = performance.now();
  const hook = `data:text/javascript,${encodeURIComponent(reportMemory)}`;
  const { status, stdout, stderr } = spawnSync(process.execPath, ['--import', hook, ...command], {
    cwd,
    encoding: 'utf8',
  });
  const seconds = (performance.now() - start) / 1000;
  if (status !== 0) throw new Error(stderr);
  const kilobytes = [...stderr.matchAll(/^peak (\d+)$/gm)].reduce((sum, [, peak]) => sum + Number(peak), 0);
  return { seconds, megabytes: kilobytes / 1024, stdout };
}

/**
 * The path of a reference data file or folder in `../shared`. Logs a message and returns undefined if it is missing.
 */
export function referenceData(name: string): string | undefined {
  const location = path.resolve('../shared', name);
  if (fs.existsSync(location)) return location;
  console.log(`Skipped: there is no ${path.relative('.', location)}.`);
  return undefined;
}

/** Writes a config for wiki-es in a temporary folder, and loads its settings. */
export async function wikiSettings(extraLines = '') {
  const corpus = referenceData('corpora/wiki-es');
  if (!corpus) return undefined;
  const workingDirectory = temporaryFolder();
  const configFile = path.join(workingDirectory, 'rerank.config');
  fs.writeFileSync(
    configFile,
    `wikisrc=${corpus}/src.jsonl.gz\nwikitrg=${corpus}/en.jsonl.gz\ndictfile=${corpus}/dict.tsv\n${extraLines}`,
  );
  return (await loadTrainingPlan({ configFile, language: 'es', subdirectory: '.', workingDirectory })).settings;
}

/**
 * Finds a Python that can import these modules. Debian installs them for `/usr/bin/python3`, which may not be first on
 * the PATH.
 */
export function pythonWith(...modules: string[]): string | undefined {
  const imports = `import ${modules.join(', ')}`;
  const python = ['python3', '/usr/bin/python3'].find((command) => spawnSync(command, ['-c', imports]).status === 0);
  if (!python) console.log(`Skipped: no Python can ${imports}.`);
  return python;
}
