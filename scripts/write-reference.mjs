// usage: node scripts/write-reference.mjs [--check]
// Rewrites the generated tables of the manual from the declarations. With --check, fails if they are stale.
import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { parseArgs } from 'node:util';
import * as esbuild from 'esbuild';
import * as prettier from 'prettier';
import { compileKernels } from './compile-kernels.mjs';

const root = path.resolve(import.meta.dirname, '..');
const pages = ['config', 'editor', 'infact', 'types', 'authoring', 'reranking'].map((name) => `docs/${name}.md`);
const { values } = parseArgs({ options: { check: { type: 'boolean' } } });

await compileKernels();
const { fileOptions } = await importSource('settings/config-options.ts');
const { describeDefault, describeType } = await importSource('languages/config/describe-option.ts');
const { configCodes } = await importSource('languages/config/findings.ts');
const { infactCodes } = await importSource('languages/infact/findings.ts');
const { builtInTypes } = await importSource('induction/authoring/built-in-types.ts');
const { runOptionEntries } = await importSource('nbest/run/run-options.ts');
const { authoringCodes } = await importSource('factory/typescript/diagnostic-codes.ts');
const { builtInPipes } = await importSource('factory/pipes.ts');
const { contributes } = JSON.parse(fs.readFileSync(path.join(root, 'package.json'), 'utf8'));

const tables = {
  types: builtInTypes
    .filter(({ kind }) => kind === 'abstract')
    .map(typeSection)
    .join('\n\n'),
  'corpus keys': keyTable('corpora'),
  'list keys': keyTable('lists'),
  'common keys': keyTable(undefined),
  codes: table(
    ['code', 'meaning'],
    Object.entries(configCodes).map(([code, meaning]) => [`\`${code}\``, meaning]),
  ),
  'infact codes': codeTable(infactCodes),
  'authoring codes': codeTable(authoringCodes),
  settings: table(
    ['setting', 'default', 'meaning'],
    Object.entries(contributes.configuration.properties).map(([name, setting]) => [
      `\`${name}\``,
      setting.default ? `\`${setting.default}\`` : '',
      setting.markdownDescription ?? setting.description,
    ]),
  ),
  'run-model options': table(
    ['variable', 'flag', 'default', 'meaning'],
    runOptionEntries.map(([name, option]) => [
      `\`${option.type.name} ${name}\``,
      `\`${option.flags.replace(/ <.*/, '')}\``,
      option.default ?? '',
      option.description,
    ]),
  ),
  pipes: table(
    ['pipe', 'takes', 'what it does'],
    [...builtInPipes].map(([name, { takes, parameters, description }]) => [
      `\`${name}${parameters ? `(${parameters.join(', ')})` : ''}\``,
      takes,
      description,
    ]),
  ),
};

for (const name of pages) {
  const page = path.join(root, name);
  const current = fs.readFileSync(page, 'utf8');
  const filled = current.replace(
    /(<!-- generated: (.+?) -->).*?(<!-- end -->)/gs,
    (_, start, title, end) => `${start}\n\n${tables[title]}\n\n${end}`,
  );
  const fresh = await prettier.format(filled, { ...(await prettier.resolveConfig(page)), filepath: page });
  if (!values.check) {
    fs.writeFileSync(page, fresh);
  } else if (fresh !== current) {
    console.error(`${name} is stale. Run: node scripts/write-reference.mjs`);
    process.exitCode = 1;
  }
}

function codeTable(codes) {
  const rows = Object.entries(codes).map(([code, facts]) => [`\`${code}\``, ...facts]);
  return table(['code', 'severity', 'meaning'], rows);
}

function keyTable(input) {
  const rows = Object.entries(fileOptions)
    .filter(([, option]) => option.input === input)
    .map(([key, option]) => [
      [option.plainName ?? [], key]
        .flat()
        .map((name) => `\`${name}\``)
        .join(', '),
      describeType(option) + (option.base === 'language' ? ", in the language's folder" : ''),
      option.required ? 'required' : (describeDefault(option) ?? ''),
      option.description,
    ]);
  return table(['key', 'takes', 'default', 'meaning'], rows);
}

function typeSection({ name, description }) {
  const implementations = builtInTypes.filter(({ abstractType }) => abstractType === name);
  const sections = implementations.flatMap((type) => [
    `### ${type.name}`,
    type.description,
    ...(type.members.length > 0 ? [table(['member', 'takes', 'default', 'meaning'], type.members.map(memberRow))] : []),
  ]);
  return [`## ${name}`, description, ...sections].join('\n\n');
}

function memberRow({ name, type, choices, required, defaultText, description }) {
  const code = (text) => `\`${text}\``;
  const takes = choices?.map((choice) => code(`"${choice}"`)).join(', ') ?? code(type);
  return [code(name), takes, required ? 'required' : defaultText ? code(defaultText) : '', description];
}

function table(header, rows) {
  return [header, header.map(() => '---'), ...rows]
    .map((cells) => `| ${cells.map((cell) => String(cell).replaceAll('|', '\\|')).join(' | ')} |`)
    .join('\n');
}

async function importSource(name) {
  const entryPoints = [path.join(root, 'server/src', name)];
  const { outputFiles } = await esbuild.build({ entryPoints, bundle: true, platform: 'node', write: false });
  const module = { exports: {} };
  new Function('module', 'require', outputFiles[0].text)(module, createRequire(import.meta.url));
  return module.exports;
}
