import { existsSync } from 'node:fs';
import path from 'node:path';
import { hashInput } from '../../base/cache/input-hashes';
import type { InputFile } from '../../base/files/input-file';
import { readLines } from '../../base/files/text-input';
import type { TextFormat } from '../reading/format';
import type { SourceFile } from '../reading/source-file';
import { plainTextFormat, RANGE_LINE } from './plain-text';

/** Where `vref.txt` is, relative to a translation: beside it, or as in eBible's own repository. */
const VREF_PATHS = ['vref.txt', '../metadata/vref.txt'];

const VERSE = /^([A-Z\d]{3} \d+):\d+/;

/** A Bible with a verse on each line, in the order of `vref.txt`. A blank line is a missing verse. */
export const ebibleFormat: TextFormat = {
  kind: 'text',
  name: 'eBible',
  recognises: (file) => vrefOf(file) !== undefined,
  async read(file, sink, reading) {
    const vref = reading.use(vrefOf(file) ?? file);
    if (vref.path === file.path) return;
    const [references, lines]: string[][] = [[], []];
    await readLines(vref, (text) => text.trim() && references.push(text.trim()));
    await reading.lines(file, (text) => lines.push(text.trim()));
    const lastFilled = lines.findLastIndex(Boolean);
    if (lastFilled >= references.length || (lines.length < references.length && !reading.hasReadEnough)) {
      const message = `This file has ${lines.length} lines, but the vref.txt beside it has ${references.length}, so it was read without verse references.`;
      reading.note({ file: file.path }, 'warning', 'unequal-lines', message);
      reading.startPath();
      return plainTextFormat.read(file, sink, reading);
    }

    let chapter: string | undefined;
    lines.forEach((text, first) => {
      if (text === '' || text === RANGE_LINE) return;
      let last = first;
      while (lines[last + 1] === RANGE_LINE) last++;
      const verses = references.slice(first, last + 1);
      const own = VERSE.exec(verses[0])?.[1] ?? file.name;
      if (own !== chapter) sink.startDocument((chapter = own), NaN);
      sink.addSegment({ reference: referenceOfVerses(verses), text, verses });
      reading.count('verses');
    });
  },
};

/** `LUK 3:5`, `LUK 3:5-7` or `LUK 3:38-4:1`. */
export function referenceOfVerses(verses: readonly string[]): string {
  const [first, last] = [verses[0], verses[verses.length - 1]];
  if (first === last) return first;
  const isSameChapter = VERSE.exec(first)?.[1] === VERSE.exec(last)?.[1];
  return `${first}-${last.slice(last.lastIndexOf(isSameChapter ? ':' : ' ') + 1)}`;
}

function vrefOf(file: SourceFile): InputFile | undefined {
  return /\.txt$/i.test(file.name) ? VREF_PATHS.map((name) => file.sibling(name)).find(Boolean) : undefined;
}

/** The hash of the `vref.txt` that may be read with a file on disk, or '' if there is none. */
export async function hashOfVref(file: string): Promise<string> {
  const vref = vrefBeside(file);
  return vref === undefined ? '' : hashInput(vref);
}

/** The path of the `vref.txt` that may be read with a file on disk. */
export function vrefBeside(file: string): string | undefined {
  return VREF_PATHS.map((name) => path.join(path.dirname(file), name)).find((each) => existsSync(each));
}
