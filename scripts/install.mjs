// Installs the dependencies, unless node_modules already matches the lockfile.
import { execSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';

const root = path.resolve(import.meta.dirname, '..');

function readJson(...parts) {
  const file = path.join(root, ...parts);
  return fs.existsSync(file) ? JSON.parse(fs.readFileSync(file, 'utf8')) : undefined;
}

// npm writes this file last, so it is missing after an interrupted install.
const installed = readJson('node_modules/.package-lock.json')?.packages ?? {};
const stale = Object.entries(readJson('package-lock.json').packages).some(([folder, { version, optional }]) => {
  if (folder === '' || (optional && !(folder in installed))) return false;
  return installed[folder]?.version !== version || !fs.existsSync(path.join(root, folder));
});

// Override the flags that a parent npm command, such as `npm install --global .`, passes in the environment.
const localFlags = '--global=false --location=project --dry-run=false';
if (stale)
  execSync(`npm install ${localFlags} --no-save --include=dev --no-audit --no-fund`, { cwd: root, stdio: 'inherit' });
