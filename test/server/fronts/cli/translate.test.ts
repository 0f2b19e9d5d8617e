import { spawn } from 'node:child_process';
import { once } from 'node:events';
import path from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { translateText } from '../../../../server/src/induction/experiments/translate-text';
import { formatExperiment } from '../../../../server/src/results/export/format-experiment';
import { cliScript, rerank } from '../../../support/run-cli';
import { scratchFolder, writeFiles } from '../../../support/scratch';
import { corporaConfig, toyLanguage } from '../../../support/toy-language';
import { runFolder, train } from '../../../support/training';

const { files, pairs } = toyLanguage({ documents: 16 });
const sentence = `${pairs[0][0]}, "${pairs[1][0].toUpperCase()}" zzz é 12. `;

async function trained(): Promise<string> {
  const cwd = scratchFolder(files);
  await train(cwd, corporaConfig);
  return cwd;
}

test('the streamed output is that of the whole text at once', async () => {
  const cwd = await trained();
  const long = `${sentence.repeat(3000)}\r\n\r\n${`${sentence}\r`.repeat(5000)}${sentence}`;
  for (const text of ['', '\n\n', long]) {
    writeFiles(cwd, { 'story.txt': text });
    const whole = await translateText(runFolder(cwd), text, 3);
    const [plain, json] = await Promise.all([
      rerank(['translate', 'out/xx', 'story.txt'], { cwd }),
      rerank(['translate', 'out/xx', '--json'], { cwd, input: text }),
    ]);
    expect(plain.stdout === `${formatExperiment(whole)}\n`, plain.stderr).toBe(true);
    expect(json.stdout === `${JSON.stringify(whole)}\n`, json.stderr).toBe(true);
  }
});

test('the gloss is printed before the text has ended', async () => {
  const child = spawn(process.execPath, [cliScript, 'translate', runFolder(await trained())]);
  onTestFinished(() => void child.kill());
  child.stdin.on('error', () => {}).write(`${sentence}\n`.repeat(10_000));
  expect(String((await once(child.stdout, 'data'))[0])).toContain(`${pairs[0][0]} [${pairs[0][1]}]`);
});

test('a text that is too large for the panel is refused, with the way out', async () => {
  const cwd = scratchFolder({ 'large.txt': `${'a'.repeat(1023)}\n`.repeat(17 * 1024) });
  const { code, stderr } = await rerank(['translate', 'out/xx', path.join(cwd, 'large.txt'), '-s', 'out'], { cwd });
  expect([code, stderr]).toEqual([1, expect.stringMatching(/large.txt: error: .* 16 MB.* Leave out --subdirectory/)]);
});
