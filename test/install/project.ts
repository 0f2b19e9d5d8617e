import { execFile } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import { afterAll, beforeAll } from 'vitest';
import { writeFiles } from '../support/scratch';

export const checkout = path.resolve(import.meta.dirname, '../..');

/** An npm project outside the checkout, into which the commit at HEAD is installed before the file's tests. */
export function projectWith(source: (scratch: string) => string | Promise<string>): Project {
  const scratch = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'rerank-install-')));
  const project = new Project(path.join(scratch, 'a project'));
  beforeAll(async () => {
    project.write({ 'package.json': '{ "private": true }' });
    await project.run('npm', 'install', await source(scratch));
  });
  afterAll(() => fs.rmSync(scratch, { recursive: true, force: true, maxRetries: 3 }));
  return project;
}

export function gitRepository(): string {
  return `git+${pathToFileURL(checkout).href}#HEAD`;
}

export async function packedTarball(scratch: string): Promise<string> {
  const clone = new Project(path.join(scratch, 'clone'));
  await new Project(scratch).run('git', 'clone', '--quiet', checkout, clone.folder);
  // The install from git shows that the dependencies can be installed.
  fs.symlinkSync(path.join(checkout, 'node_modules'), clone.path('node_modules'), 'junction');
  clone.write({ 'samples/indonesian/results/id/run.json': '{}', 'notes.txt': 'Left lying in the checkout.' });
  const { stdout } = await clone.run('npm', 'pack', '--silent', '--pack-destination', scratch);
  fs.rmSync(clone.folder, { recursive: true });
  return path.join(scratch, stdout.trim());
}

export class Project {
  constructor(readonly folder: string) {}

  /** As a user's shell has it, with the project's commands and none of the checkout's. */
  get env(): NodeJS.ProcessEnv {
    const ofNpmRun = /^(npm_(package|lifecycle)_|npm_config_local_prefix$|NODE_(ENV|PATH)$)/;
    const inherited = Object.entries(process.env).filter(([name]) => !ofNpmRun.test(name));
    const folders = process.env.PATH!.split(path.delimiter).filter((folder) => !folder.includes('node_modules'));
    return {
      ...Object.fromEntries(inherited),
      PATH: [this.path('node_modules/.bin'), ...folders].join(path.delimiter),
      npm_config_prefer_offline: 'true',
      npm_config_loglevel: 'error',
      npm_config_audit: 'false',
      npm_config_fund: 'false',
      npm_config_update_notifier: 'false',
    };
  }

  path(file: string): string {
    return path.join(this.folder, file);
  }

  read(file: string): string {
    return fs.readFileSync(this.path(file), 'utf8');
  }

  write(files: Record<string, string>): void {
    writeFiles(this.folder, files);
  }

  /** Copies a file from `consumers/` into the project. */
  add(name: string): string {
    fs.copyFileSync(path.join(import.meta.dirname, 'consumers', name), this.path(name));
    return name;
  }

  /** The code blocks of a page of the manual, as it was installed. */
  snippets(page: string, language: string): string[] {
    const blocks = this.read(`node_modules/rerank-lab/docs/${page}`).matchAll(/^```(\w+)\n(.*?)^```/gms);
    return [...blocks].filter((block) => block[1] === language).map((block) => block[2]);
  }

  /** Rejects unless the exit status is 0. */
  async run(command: string, ...args: string[]): Promise<{ stdout: string; stderr: string }> {
    const running = promisify(execFile)(command, args, { cwd: this.folder, env: this.env, timeout: 540_000 });
    running.child.stdin?.end();
    return running.catch((error) => Promise.reject(Object.assign(error, { message: error.message + error.stdout })));
  }
}
