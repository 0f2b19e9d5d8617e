import path from 'node:path';
import { knownCodePage } from '../../base/files/text-encoding';
import type { TextFormat } from '../reading/format';
import type { Reading } from '../reading/reading';
import { isAsideStyle, isParagraphStyle, ScriptureBuilder } from './scripture';

/** A marker with its name, and the `*` that closes a span, or else the one space that ends the marker. */
const MARKER = /\\\+?([a-z][\w-]*)?(?:(\*)|\r\n|[ \t\r\n])?/gi;

/** Unified Standard Format Markers 2 and 3, as Paratext writes them. */
export const usfmFormat: TextFormat = {
  kind: 'text',
  name: 'USFM',
  ownsFolder: true,
  recognises: ({ head }) => /^\s*\\id\s+[A-Z\d]{3}\b/i.test(head) || /^\\c \d[^]*\\v \d/m.test(head),
  async read(file, sink, reading) {
    const declared = /^\\ide +(?:cp-?)?([\w-]+)/im.exec(file.head)?.[1];
    const text = await reading.text(file, { encoding: await knownCodePage(declared) });
    const scripture = new ScriptureBuilder(sink, reading);
    // Without an `\id`, only the file's name can say which book this is.
    if (!/\\id\s/.test(file.head)) scripture.startBook(path.parse(file.name).name);
    parseUsfm(text, scripture, reading);
    scripture.finish();
  },
};

function parseUsfm(usfm: string, scripture: ScriptureBuilder, reading: Reading): void {
  /** The marker of the note or other aside that is being skipped. */
  let aside: string | undefined;
  let inSidebar = false;
  // With the two groups of MARKER, the parts come in threes: name, star, and the text up to the next marker.
  const parts = usfm.split(MARKER) as (string | undefined)[];
  for (let i = 1; i < parts.length; i += 3) {
    const [name = '', isClosing] = [parts[i], parts[i + 1] !== undefined];
    let text = parts[i + 2] ?? '';
    const takeWord = (): string => {
      const [taken, word] = /^\s*(\S*)/.exec(text) ?? ['', ''];
      text = text.slice(taken.length);
      return word;
    };

    if (isClosing) {
      if (name === aside) aside = undefined;
    } else if (name === 'id' || name === 'c' || name === 'v') {
      // A note that was never closed ends with its verse.
      [aside, inSidebar] = [undefined, false];
      if (name === 'id') scripture.startBook(takeWord());
      if (name === 'id') scripture.startParagraph(name);
      if (name === 'c') scripture.startChapter(takeWord());
      if (name === 'v') scripture.startVerse(takeWord());
    } else if (name === 'esb' || name === 'esbe') inSidebar = name === 'esb';
    else if (isParagraphStyle(name)) {
      aside = undefined;
      scripture.startParagraph(name);
    } else if (aside === undefined && isAsideStyle(name)) {
      aside = name;
      if (/^(f|fe|ef)$/.test(name)) reading.count('footnotes');
    } else if (aside === undefined && /^t[hc][rc]?\d/.test(name)) scripture.addText(' ');

    if (aside !== undefined || inSidebar) continue;
    // Attributes stand between a `|` and the marker that closes the span. Elsewhere `|` is punctuation.
    const bar = parts[i + 4] === undefined || isClosing ? -1 : text.indexOf('|');
    scripture.addText((bar < 0 ? text : text.slice(0, bar)).replaceAll('~', '\u00a0').replaceAll('//', ' '));
  }
}
