import path from 'node:path';
import { knownCodePage } from '../../base/files/text-encoding';
import type { TextFormat } from '../reading/format';
import type { Reading } from '../reading/reading';
import { isAsideStyle, isParagraphStyle, ScriptureBuilder } from './scripture';

/** A marker with its name, and the `*` that closes a span, or else the one space that ends the marker. */
const MARKER = /\\\+?([a-z][\w-]*)?(?:(\*)|\r\n|[ \t\r\n])?/gi;
/** The number of a chapter or a verse. The space between it and the text is sometimes missing. */
const NUMBER = /^\s*(\d{1,3}(?=\p{Lu}\p{Ll}|["“‘«¿¡])|\S*)/u;
/** Spans whose attribute may lack its name, as in `\w grace|charis\w*`. A milestone is closed without a name. */
const HAS_DEFAULT_ATTRIBUTE = /^(|w|rb|xt|jmp|ref|k|tl|wl|z.*)$/;

/** Unified Standard Format Markers 2 and 3, as Paratext writes them. */
export const usfmFormat: TextFormat = {
  kind: 'text',
  name: 'USFM',
  ownsFolder: true,
  recognises: ({ head }) => /^\s*\\id\s+[A-Z\d]{3}\b/i.test(head) || (/^\\c \d/m.test(head) && /\\v \d/.test(head)),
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
    const takeNumber = (): string => {
      const [taken, word] = NUMBER.exec(text) ?? ['', ''];
      text = text.slice(taken.length);
      return word;
    };

    if (isClosing) {
      if (name === aside) aside = undefined;
    } else if (name === 'id' || name === 'c' || name === 'v') {
      // A note that was never closed ends with its verse.
      [aside, inSidebar] = [undefined, false];
      if (name === 'id') scripture.startBook(text.trimStart().slice(0, 3));
      if (name === 'id') scripture.startParagraph(name);
      if (name === 'c') scripture.startChapter(takeNumber());
      if (name === 'v') scripture.startVerse(takeNumber());
    } else if (name === 'esb' || name === 'esbe') inSidebar = name === 'esb';
    else if (isParagraphStyle(name)) {
      aside = undefined;
      scripture.startParagraph(name);
    } else if (aside === undefined && isAsideStyle(name)) {
      aside = name;
      if (/^(f|fe|ef)$/.test(name)) reading.count('footnotes');
    } else if (aside === undefined && /^t[hc][rc]?\d/.test(name)) scripture.addText(' ');

    if (aside !== undefined || inSidebar) continue;
    const closedNext = parts[i + 4] === undefined ? undefined : (parts[i + 3] ?? '');
    scripture.addText(withoutAttributes(text, closedNext).replaceAll('~', '\u00a0').replaceAll('//', ' '));
  }
}

/** Attributes follow a `|` at the end of a span. Elsewhere `|` is a full stop, or a letter for a click. */
function withoutAttributes(text: string, closedNext: string | undefined): string {
  if (!text.includes('|')) return text;
  const named = text.search(/\|\s*[\w-]+\s*=\s*"/);
  if (named >= 0) return text.slice(0, named);
  return closedNext !== undefined && HAS_DEFAULT_ATTRIBUTE.test(closedNext) ? text.slice(0, text.indexOf('|')) : text;
}
