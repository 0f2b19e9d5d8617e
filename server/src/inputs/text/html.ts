import { knownCodePage } from '../../base/files/text-encoding';
import { InputError } from '../../base/input-error';
import type { TextFormat } from '../reading/format';
import { collapseSpaces } from '../reading/spaces';
import { startFileDocument } from './plain-text';

/** The parser takes quadratic time in the number of open tags. */
const MAX_DEPTH = 10_000;
const HIDDEN = new Set(['script', 'style', 'template', 'noscript', 'svg', 'math', 'rt', 'rp']);
/** These may start or end inside a word. Any other tag ends a paragraph. */
const INLINE = new Set(
  'a abbr b bdi bdo big cite code del dfn em font i ins kbd mark nobr q ruby s samp small span strike strong sub sup time tt u var wbr'.split(
    ' ',
  ),
);
const ROOTS =
  /^(html|head|body|title|meta|link|script|style|div|p|h[1-6]|ul|ol|table|section|article|main|span|a|b|i|br|font)$/i;

export const htmlFormat: TextFormat = {
  kind: 'text',
  name: 'HTML',
  recognises: ({ rootElement = '', head, name }) =>
    ROOTS.test(rootElement) ||
    /^\s*<!doctype html/i.test(head) ||
    (/\.x?html?$/i.test(name) && /<\/?[a-z]/i.test(head)),
  async read(file, sink, reading) {
    const { Parser } = await import('htmlparser2');
    let [paragraph, paragraphs, depth, hiddenDepth] = ['', 0, 0, 0];
    function onTag(name: string, change: 1 | -1): void {
      if ((depth += change) > MAX_DEPTH)
        throw InputError.at(
          { file: file.path },
          'too-large',
          `This HTML has more than ${MAX_DEPTH} tags that are not closed.`,
        );
      if (HIDDEN.has(name)) hiddenDepth = Math.max(0, hiddenDepth + change);
      else if (name === 'br' || name === 'img') paragraph += ' ';
      else if (!INLINE.has(name)) endParagraph();
    }
    function endParagraph(): void {
      const text = collapseSpaces(paragraph);
      if (text.trim() !== '') sink.addSegment({ reference: `${file.name} ¶${++paragraphs}`, text });
      paragraph = '';
    }
    const parser = new Parser(
      {
        onopentagname: (name) => onTag(name, 1),
        onclosetag: (name) => onTag(name, -1),
        ontext: (text) => void (hiddenDepth === 0 && (paragraph += text)),
      },
      { recognizeSelfClosing: true },
    );

    startFileDocument(file, sink, reading);
    const declared = /<(?:meta[^<>]*charset|\?xml[^<>]*encoding)\s*=\s*["']?([\w-]+)/i.exec(file.head)?.[1];
    await reading.pieces(file, (text) => parser.write(text), { encoding: await knownCodePage(declared) });
    parser.end();
    endParagraph();
  },
};
