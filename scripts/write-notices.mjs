import fs from 'node:fs';
import path from 'node:path';

const root = path.resolve(import.meta.dirname, '..');
const noticeName = /^(licen[cs]e|copying|notice|third-?party-?notice)/i;
/**
 * Packages that esbuild does not list: the compiler is copied, and the kernels include parts of AssemblyScript's
 * standard library.
 */
const unbundled = ['node_modules/typescript', 'node_modules/assemblyscript'];

/** Writes the licences of the packages that have code in the outputs of these esbuild metafiles. */
export function writeNotices(file, metafiles) {
  const folders = new Set([...metafiles.flatMap(packagesIn), ...unbundled]);
  const sections = new Map([...folders].map((folder) => describePackage(path.resolve(root, folder))));
  const sorted = [...sections].sort(([left], [right]) => left.localeCompare(right, 'en'));
  const samples = [
    ['The Indonesian sample', sampleCredits('indonesian')],
    ['The Spanish sample', sampleCredits('spanish')],
  ];
  const rule = '='.repeat(80);
  const parts = [...samples, ...sorted].map(([title, text]) => `${rule}\n${title}\n${rule}\n\n${text}\n`);
  const opening = 'Rerank Lab is under the Apache License 2.0. It includes the work below, each under its own terms.\n';
  fs.writeFileSync(path.join(root, file), [opening, ...parts].join('\n'));
}

function packagesIn({ outputs }) {
  return Object.values(outputs)
    .flatMap(({ inputs }) => Object.entries(inputs))
    .filter(([, { bytesInOutput }]) => bytesInOutput > 0)
    .flatMap(([input]) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(input)?.[0] ?? []);
}

function describePackage(folder) {
  const { name, version, license, author } = JSON.parse(fs.readFileSync(path.join(folder, 'package.json'), 'utf8'));
  const texts = fs
    .readdirSync(folder, { withFileTypes: true })
    .filter((entry) => entry.isFile() && noticeName.test(entry.name))
    .map((entry) => fs.readFileSync(path.join(folder, entry.name), 'utf8').replaceAll('\r\n', '\n').trim());
  if (texts.length === 0 && !license) throw new Error(`${name} is bundled, but names no licence.`);
  const byline = author ? ` Its author is ${author.name ?? author}.` : '';
  const text =
    texts.join('\n\n') || `The package's licence is ${license}. It does not include the licence text.${byline}`;
  return [`${name} ${version}${license ? ` (${license})` : ''}`, text];
}

function sampleCredits(name) {
  const [, credits] = fs.readFileSync(path.join(root, 'samples', name, 'README.md'), 'utf8').split('## Credits');
  return credits.trim();
}
