import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { typings } from '../../../../server/src/induction/authoring/typings';
import { luke, samplePairs } from '../../../support/field-project';
import { speechProject } from '../../../support/nbest-files';
import { cliScript } from '../../../support/run-cli';
import { scratchFolder } from '../../../support/scratch';
import { version1 } from '../../../support/stored-fixtures';
import { corporaConfig, dictionaryText, toyLanguage } from '../../../support/toy-language';

/** The mounts are in a namespace of the script's own, and go with it. */
const withOwnMounts = (script: string, args: string[], cwd: string) =>
  spawnSync('unshare', ['--map-root-user', '--mount', 'sh', '-ec', script, 'sh', ...args], { cwd, encoding: 'utf8' });

const canMount = withOwnMounts('mount -t tmpfs tmpfs .', [], version1).status === 0;
const fill = 'cat /dev/zero > out/.filler 2> /dev/null || true';

/** Runs the command with `out` on a small disk that holds earlier results, after `spoil`. */
function onSmallDisk(spoil: string, command: string) {
  const { files } = toyLanguage({ words: 12, documents: 12 });
  const cwd = scratchFolder({ ...files, ...speechProject(3), 'rerank.config': corporaConfig });
  const script = `mkdir out; mount -t tmpfs -o size=1m tmpfs out; cp -r "$1/." out; shift; ${spoil}
    status=0; "$@" || status=$?; cp -r out after; exit $status`;
  const { status, stderr } = withOwnMounts(script, [version1, process.execPath, cliScript, ...command.split(' ')], cwd);
  return { status, stderr, after: contentsOf(path.join(cwd, 'after')) };
}

function contentsOf(folder: string) {
  const contentOf = (file: string) => (fs.statSync(file).isFile() ? fs.readFileSync(file, 'latin1') : 'a folder');
  return fs
    .readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((name) => !/^\.(filler|rerank-cache)/.test(name))
    .sort()
    .map((name) => [name, contentOf(path.join(folder, name))]);
}

const train = 'train -l xx -s out -c rerank.config --threads 1';
const commands = [
  train,
  'count src.jsonl -o out/src.counts',
  'run-model --config speech.infact -m out/models/linear.model --results out/reranking/speech --threads 1',
  'learning-curve -l xx -s out -c rerank.config --amounts 1 --threads 1',
];

describe.skipIf(!canMount)('the earlier results stay whole, and nothing is left behind', () => {
  test.each([
    ...commands.map((command) => ['the disk is full', command, fill]),
    ['the disk is full', `${train} --l2 1`, `${fill}; truncate -s -100K out/.filler`],
    ...commands.map((command) => ['the file system is read-only', command, 'mount -o remount,bind,ro out']),
  ])('when %s for %s', (cause, command, spoil) => {
    const { status, stderr, after } = onSmallDisk(spoil, command);
    expect(stderr).toMatch(new RegExp(`^out\\S*: error: Cannot write this: ${cause}\\.\\n$`, 'm'));
    expect(stderr).not.toContain('staging');
    expect(status).toBe(1);
    expect(after).toEqual(contentsOf(version1));
  });

  test('when a result cannot be moved away', () => {
    const { status, stderr, after } = onSmallDisk('mount --bind out/xx/test.rankings out/xx/test.rankings', train);
    expect([status, stderr]).toEqual([
      1,
      expect.stringContaining('out/xx/test.rankings: error: Cannot write this: another'),
    ]);
    expect(after.filter(([name]) => !name.startsWith('.rerank-history'))).toEqual(contentsOf(version1));
  });
});

describe.skipIf(!canMount)("a full disk leaves the user's files whole, and no part of a new one", () => {
  const spec = `features = {IdfRatio()};\n${'// A long comment.\n'.repeat(5000)}`;

  test.each([
    ['new-feature Shape -c out/a.infact', 0],
    ['new-feature Shape -c out/a.infact', 60],
    ['init words.tsv es.usfm en.usfm -l es -o out/rerank.config', 0],
    ['sample out', 60],
  ])('for %s with %i kB free', (command, free) => {
    const cwd = scratchFolder({
      'a.infact': spec,
      'es.usfm': luke('es', 2),
      'en.usfm': luke('en', 2),
      'words.tsv': dictionaryText(samplePairs),
    });
    const script = `mkdir out; mount -t tmpfs -o size=1m tmpfs out; cp a.infact out; ${fill}; truncate -s -${free}K out/.filler
      status=0; "$@" || status=$?; cp -r out after; exit $status`;
    const { status, stderr } = withOwnMounts(script, [process.execPath, cliScript, ...command.split(' ')], cwd);
    expect([status, stderr]).toEqual([1, expect.stringContaining('the disk is full')]);
    const after = contentsOf(path.join(cwd, 'after'));
    expect(
      after.filter(([name, text]) => name !== 'rerank.d.ts' || text !== Buffer.from(typings).toString('latin1')),
    ).toEqual([['a.infact', spec]]);
  });
});
