import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import path from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { checkout, type Project } from './project';

const pageFiles = ['browser.css', 'browser.js', 'webview.css', 'webview.js'];
const lightSpec = 'features = {PaperFeatures(), StemLength(power(2.0))};\nmodel = LinearModel(loss("logistic"));\n';

/** What every kind of install must do. Each test builds on those before it. */
export function worksAsInstalled(project: Project): void {
  test('the package holds what it needs, and no more', () => {
    const files = (fs.readdirSync(project.path('node_modules/rerank-lab'), { recursive: true }) as string[])
      .filter((file) => fs.statSync(project.path(`node_modules/rerank-lab/${file}`)).isFile())
      .filter(
        (file) =>
          !/^(docs\/[^/]+\.md|dist\/typescript\/lib\.[^/]+|samples\/(indonesian|spanish)\/(id\/|es\/)?[^/]+)$/.test(
            file,
          ),
      );
    const scripts = [
      'any-ascii',
      'cli',
      'code-pages',
      'commands',
      'format-libraries',
      'http',
      'library',
      'run-model',
      'run-model-start',
      'trainer',
      'typescript/typescript',
      'watchdog',
      'worker',
    ];
    const built = [...scripts.map((name) => `${name}.js`), ...pageFiles, 'library.d.ts', 'third-party-notices.npm.txt'];
    expect(files.sort()).toEqual(
      ['LICENSE', 'README.md', 'package.json', ...built.map((name) => `dist/${name}`)].sort(),
    );
    expect(project.read('node_modules/rerank-lab/samples/spanish/es/luke.usfm')).toContain('\\id LUK');
    expect(fs.readdirSync(project.path('node_modules')).filter((name) => name[0] !== '.')).toEqual(['rerank-lab']);
  });

  test('the notices cover what is bundled, and only that', () => {
    const notices = project.read('node_modules/rerank-lab/dist/third-party-notices.npm.txt');
    for (const file of [
      'commander/LICENSE',
      'fastify/LICENSE',
      'preact/LICENSE',
      'typescript/ThirdPartyNoticeText.txt',
    ]) {
      const text = fs.readFileSync(path.join(checkout, 'node_modules', file), 'utf8');
      expect(notices.includes(text.replaceAll('\r\n', '\n').trim()), file).toBe(true);
    }
    expect(notices).toContain('CC BY-SA 3.0');
    expect(notices).not.toMatch(/^(vitest|vscode-languageclient) \d/m);
  });

  test('the command writes the sample, trains it with its own feature, and looks a word up', async () => {
    await project.run('rerank', 'sample', 'sample');
    expect(project.read('sample/rerank.d.ts')).toContain('interface Feature');
    // Fewer words and a light model keep it short.
    const config = project.read('sample/rerank.config').replace('minfreq=10', 'minfreq=60');
    project.write({ 'sample/experiment.infact': lightSpec, 'sample/rerank.config': config });

    const train = 'train -l id -s results -c sample/rerank.config --threads 2 --json'.split(' ');
    const summary = JSON.parse((await project.run('rerank', ...train)).stdout);
    expect(summary.test.model.top10).toBeGreaterThan(0.5);
    expect(JSON.stringify(summary.featureImportance)).toContain('StemLength');
    expect((await project.run('rerank', 'lookup', 'results/id', 'halaman', '-k', '3')).stdout).toContain('* page');
  });

  test('serve gives its page, with the scripts and the styles', async () => {
    const server = spawn('rerank', ['serve', 'results', '--port', '0'], { cwd: project.folder, env: project.env });
    const closed = once(server, 'close');
    onTestFinished(async () => void (server.kill() && (await closed)));
    let output = '';
    for (const stream of [server.stdout, server.stderr]) stream.on('data', (chunk) => (output += chunk));
    const printedLink = /http:\/\/\S+token=\S+(?=\s)/;
    await expect.poll(() => output, { timeout: 60_000 }).toMatch(printedLink);

    const link = new URL(printedLink.exec(output)![0]);
    const headers = { authorization: `Bearer ${link.searchParams.get('token')}` };
    const page = await (await fetch(`${link.origin}/?run=id`, { headers })).text();
    const assets = [...page.matchAll(/(?:src|href)="([^"]+\.(?:js|css))"/g)].map(([, address]) => address);
    expect(assets.map((address) => path.basename(address)).sort()).toEqual(pageFiles);
    for (const address of assets) {
      const text = await (await fetch(new URL(address, link.origin), { headers })).text();
      expect(text === project.read(`node_modules/rerank-lab/dist/${path.basename(address)}`), address).toBe(true);
    }
  });

  test('the library trains and looks up as the command does, and leaves the process alone', async () => {
    const { stdout, stderr } = await project.run('node', project.add('train.mjs'));
    expect({ stdout, stderr }).toEqual({ stdout: 'done\n', stderr: '' });
  });

  test("the manual's interpreter example passes strict tsc, and runs", async () => {
    const tsc = path.join(checkout, 'node_modules/typescript/lib/tsc.js');
    project.write({ 'zoo.mts': project.snippets('command-line.md', 'ts')[0] });
    const strict = ['--strict', '--exactOptionalPropertyTypes', '--target', 'es2022', '--skipDefaultLibCheck'];
    const files = ['zoo.mts', project.add('types.cts')];
    await project.run('node', tsc, ...strict, '--module', 'nodenext', ...files);
    await project.run(
      'node',
      tsc,
      ...strict,
      '--module',
      'preserve',
      '--moduleResolution',
      'bundler',
      '--noEmit',
      ...files,
    );
    expect((await project.run('node', 'zoo.mjs')).stdout).toBe('BESSIE is 2, CLOVER is 5\n');
  });
}
