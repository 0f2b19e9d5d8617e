import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { keyNames } from '../../server/src/languages/config/keys';
import { inCheckout } from '../support/checkout';

const root = inCheckout();
const read = (page: string) => fs.readFileSync(path.resolve(root, page), 'utf8');
const pages = fs.readdirSync(path.join(root, 'docs')).flatMap((name) => (name.endsWith('.md') ? `docs/${name}` : []));
const prose = (page: string) => read(page).replace(/^```.*?^```/gms, '');

function anchorsOf(page: string) {
  return Array.from(prose(page).matchAll(/^#+ (.+)/gm), ([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  );
}

test('the generated tables are current, and list every config key', () => {
  const args = ['scripts/write-reference.mjs', '--check'];
  const { status, stderr } = spawnSync(process.execPath, args, { cwd: root, encoding: 'utf8' });
  expect(status, stderr).toBe(0);
  expect(keyNames.filter((key) => !new RegExp(`[|,] \`${key}\`(,| +\\|)`).test(read('docs/config.md')))).toEqual([]);
});

test("the README lists every page, and the pages name each of the editor's commands", () => {
  expect(pages.filter((page) => !read('README.md').includes(`](${page})`))).toEqual([]);
  const manual = pages.map(read).join().replace(/\s+/g, ' ');
  const titles = JSON.parse(read('package.json')).contributes.commands.map(({ title }) => title);
  expect(titles.filter((title) => !manual.includes(`${title}**`))).toEqual([]);
});

test('every link points to an existing file, and every anchor to exactly one heading', () => {
  const broken = ['README.md', ...pages].flatMap((page) =>
    Array.from(
      prose(page)
        .replace(/`.*?`/g, '')
        .matchAll(/\]\((?!https?:)([^)#]*)#?([^)]*)\)/g),
    )
      .filter(([, file, anchor]) => {
        const target = path.resolve(root, file ? path.join(path.dirname(page), file) : page);
        if (!fs.existsSync(target)) return true;
        return anchor !== '' && anchorsOf(target).filter((each) => each === anchor).length !== 1;
      })
      .map(([link]) => `${page}: ${link}`),
  );
  expect(broken).toEqual([]);
});

test('the source paths in the contributing page exist', () => {
  const paths = prose('docs/contributing.md').match(/(?<=`)(client|server|scripts)\/[^` ]*(?=`)/g) ?? [];
  expect(paths).not.toEqual([]);
  expect(paths.filter((each) => !fs.existsSync(path.join(root, each)))).toEqual([]);
});
