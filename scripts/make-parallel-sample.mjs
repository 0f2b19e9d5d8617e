// usage: node scripts/make-parallel-sample.mjs [FREEDICT_FILE]
// Rebuilds the Spanish sample's data. Needs Debian's diatheke, sword-text-sparv, sword-text-web and dict-freedict-spa-eng.
import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { gunzipSync } from 'node:zlib';

const [freedict = '/usr/share/dictd/freedict-spa-eng.dict.dz'] = process.argv.slice(2);
const folder = path.resolve(import.meta.dirname, '../samples/spanish/es');

const english = readLuke('engWEB2015eb');
// The English has one verse only as a footnote. Leave it out, so that the sample trains without a warning.
const translated = new Set(english.map(({ chapter, verse }) => `${chapter}:${verse}`));
const spanish = readLuke('spaRV1909eb').filter(({ chapter, verse }) => translated.has(`${chapter}:${verse}`));
writeFileSync(path.join(folder, 'luke.usfm'), toUsfm(spanish, 'Spanish'));
writeFileSync(path.join(folder, 'luke-english.usfm'), toUsfm(english, 'English'));
writeFileSync(path.join(folder, 'dictionary.tsv'), wordList(wordsOf(spanish), wordsOf(english)));

/** Returns the verses that have text. A verse of poetry spans several lines of diatheke's output. */
function readLuke(module) {
  // Footnotes are asked for and removed later, because diatheke would join the words around them.
  const output = execFileSync('diatheke', ['-b', module, '-o', 'f', '-f', 'plain', '-k', 'Luke'], { encoding: 'utf8' });
  return output
    .replace(`(${module})`, '')
    .split(/^\s*Luke (?=\d+:\d+:)/m)
    .slice(1)
    .map((entry) => /^(?<chapter>\d+):(?<verse>\d+):(?<text>.*)/s.exec(entry).groups)
    .map(({ text, ...place }) => ({ ...place, text: tidy(text) }))
    .filter(({ text }) => text !== '');
}

/** Removes [footnotes] and Strong's numbers such as <G3361>, and repairs the spaces. */
function tidy(text) {
  return text
    .replace(/\[[^\]]*\]|<[GH]\d+>/g, ' ')
    .replace(/(?<=,)(?=\p{L})|(?<=\p{Ll})(?=\p{Lu})/gu, ' ')
    .replace(/\s+/g, ' ')
    .replace(/ (?=[,.;:?!’”)])/g, '')
    .trim();
}

function toUsfm(verses, language) {
  const lines = verses.flatMap(({ chapter, verse, text }, index) => [
    ...(chapter === verses[index - 1]?.chapter ? [] : [`\\c ${chapter}`, '\\p']),
    `\\v ${verse} ${text}`,
  ]);
  return [`\\id LUK ${language} sample text. See README.md for its source.`, ...lines, ''].join('\n');
}

function wordsOf(verses) {
  return new Set(verses.flatMap(({ text }) => text.toLowerCase().match(/\p{L}+/gu)));
}

/** A FreeDict entry is a line with the headword and its /pronunciation/, and then a line for each sense. */
function wordList(words, translations) {
  const entries = gunzipSync(readFileSync(freedict))
    .toString()
    .split(/^(?=.+ \/.+\/$)/m);
  const pairs = entries.flatMap((entry) => {
    const [heading, ...senses] = entry.toLowerCase().split('\n');
    const [word] = heading.split(' /');
    const glosses = senses.flatMap((sense) => sense.replace(/^\d+\. /, '').split(', '));
    return words.has(word)
      ? glosses.filter((gloss) => translations.has(gloss)).map((gloss) => `${word}\t${gloss}\n`)
      : [];
  });
  return [...new Set(pairs)].join('');
}
