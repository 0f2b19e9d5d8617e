// usage: node scripts/write-packaged-readme.mjs
// Writes dist/readme.md for the extension's page in VS Code, where relative images and links do not work.
import fs from 'node:fs';
import path from 'node:path';

const root = path.resolve(import.meta.dirname, '..');
const relativeLink = /(!?)\[([^\]]*)\]\((?!https:)([^)]+)\)/g;
const embed = (alt, file) => `![${alt}](data:image/png;base64,${fs.readFileSync(path.join(root, file), 'base64')})`;

const readme = fs
  .readFileSync(path.join(root, 'README.md'), 'utf8')
  .replace(relativeLink, (_, isImage, text, target) => (isImage ? embed(text, target) : text));
fs.writeFileSync(path.join(root, 'dist/readme.md'), readme);
