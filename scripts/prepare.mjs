// npm's `prepare` script: builds what `npm pack`, `npm link` and an install from git put in the package.
import { execFileSync, execSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { shipped } from './bundles.mjs';

const root = path.resolve(import.meta.dirname, '..');

// npm runs this script again before it packs the clone, so the build can wait until then.
if (isGlobalInstallFromGit()) removeLinkToClone();
else if (!isInstallingDependencies()) {
  run('install.mjs');
  run('build.mjs');
  // Import this only after the dependencies are installed.
  const { writeDeclarations } = await import('./write-declarations.mjs');
  writeDeclarations('dist/library.d.ts');
  writePackList();
}

/**
 * npm passes --global to the install in its temporary clone. That installs a link to the clone, which is then deleted.
 */
function isGlobalInstallFromGit() {
  return process.env.npm_config_global === 'true' && '_PACOTE_NO_PREPARE_' in process.env;
}

/** Puts back the empty folder that the link replaced. The outer npm then unpacks the package there. */
function removeLinkToClone() {
  const modules = execSync('npm root --global', { encoding: 'utf8' }).trim();
  const installed = path.join(modules, JSON.parse(fs.readFileSync(path.join(root, 'package.json'), 'utf8')).name);
  if (!fs.lstatSync(installed, { throwIfNoEntry: false })?.isSymbolicLink() || fs.realpathSync(installed) !== root)
    return;
  fs.unlinkSync(installed);
  fs.mkdirSync(installed);
}

/** npm also runs `prepare` for `npm ci` and `npm install`. No build is needed then: later commands run their own. */
function isInstallingDependencies() {
  const { npm_command: command, npm_config_local_prefix: project, npm_config_global: global } = process.env;
  return /^(ci|install)/.test(command) && global !== 'true' && fs.realpathSync(project) === root;
}

function run(script, ...args) {
  // Redirect to standard error, because `npm pack` prints the tarball's name on standard output.
  execFileSync(process.execPath, [path.join(root, 'scripts', script), ...args], { stdio: ['ignore', 2, 2] });
}

/** npm always packs `main`, which is the extension's bundle, unless an ignore file inside dist/ excludes it. */
function writePackList() {
  const bundles = shipped.npm.flatMap((name) => [`${name}.js`, `${name}.css`]);
  const kept = [...bundles, 'library.d.ts', 'third-party-notices.npm.txt', 'typescript/'];
  fs.writeFileSync(path.join(root, 'dist/.npmignore'), ['/*', ...kept.map((name) => `!/${name}`), ''].join('\n'));
}
