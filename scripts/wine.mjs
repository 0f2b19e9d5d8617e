// Installs and starts what runs Node for Windows on Debian.
import { execFileSync, spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';

const NODE_VERSION = '22';
const WINE_PACKAGES = ['wine', 'wine64'];

/** Installs Debian's Wine and conda-forge's Node for Windows, unless they are there. Returns the path of node.exe. */
export function installWindowsNode() {
  if (!WINE_PACKAGES.every(isInstalled)) {
    asRoot('apt-get', 'update', '-qq');
    const install = ['install', '-qq', '-y', '--no-install-recommends', ...WINE_PACKAGES];
    asRoot('env', 'DEBIAN_FRONTEND=noninteractive', 'apt-get', ...install);
  }
  const folder = path.join(os.homedir(), '.cache/rerank-lab', `windows-node-${NODE_VERSION}`);
  const marker = path.join(folder, 'installed');
  if (!fs.existsSync(marker)) {
    if (spawnSync('micromamba', ['--version']).error)
      throw new Error('Install micromamba first. It fetches Node for Windows from conda-forge.');
    fs.rmSync(folder, { recursive: true, force: true });
    const source = ['-c', 'conda-forge', '--platform', 'win-64', `nodejs=${NODE_VERSION}`];
    execFileSync('micromamba', ['create', '-y', '-q', '-p', folder, ...source], { stdio: 'inherit' });
    fs.writeFileSync(marker, '');
  }
  return path.join(folder, 'node.exe');
}

/** Makes a new Windows 10 in `prefix`. `stop` ends its programs, and those of no other prefix. */
export function startWine(prefix) {
  const env = {
    ...process.env,
    WINEPREFIX: prefix,
    WINEDEBUG: '-all',
    // Otherwise Wine offers to download .NET and a browser, and adds entries to the desktop's menus.
    WINEDLLOVERRIDES: 'mscoree,mshtml,winemenubuilder.exe=',
    // Wine decodes file names by the locale.
    LC_ALL: 'C.UTF-8',
  };
  execFileSync('wine', ['winecfg', '-v', 'win10'], { env, stdio: 'ignore' });
  const stop = () => ['--kill', '--wait'].forEach((flag) => spawnSync('wineserver', [flag], { env }));
  return { env, stop };
}

function isInstalled(name) {
  return (
    spawnSync('dpkg-query', ['-W', '-f', '${db:Status-Status}', name], { encoding: 'utf8' }).stdout === 'installed'
  );
}

function asRoot(...words) {
  const [command, ...args] = process.getuid() === 0 ? words : ['sudo', ...words];
  execFileSync(command, args, { stdio: 'inherit' });
}
