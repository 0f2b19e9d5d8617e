import type { TextFormat } from '../reading/format';

const DOCUMENT_START = /^<doc id="([^"]*)"/;
const ENTITIES = new Map(Object.entries({ lt: '<', gt: '>', quot: '"', apos: "'", amp: '&' }));

/** WikiExtractor's default output. It looks like XML, but has no root element, and does not escape everything. */
export const wikiExtractorFormat: TextFormat = {
  kind: 'text',
  name: 'WikiExtractor',
  recognises: ({ head }) => DOCUMENT_START.test(head.trimStart()),
  read(file, sink, reading) {
    let reference = '';
    return reading.lines(file, (text) => {
      const id = DOCUMENT_START.exec(text)?.[1];
      if (id !== undefined) sink.startDocument((reference = id), NaN);
      else if (text.trim() !== '') sink.addSegment({ reference, text: withoutWikiMarkup(text) });
    });
  },
};

/** Removes the tags, escaped tags, link targets and magic words that WikiExtractor leaves in its output. */
export function withoutWikiMarkup(text: string): string {
  if (!/[&<]|\[\[|__/.test(text)) return text;
  return text
    .replace(/&(?:amp;)*(#\d{1,6}|#x[\da-f]{1,5}|[a-z]{2,8});/gi, (_, name: string) =>
      name.startsWith('#') ? String.fromCodePoint(Number(`0${name.slice(1)}`)) : (ENTITIES.get(name) ?? ' '),
    )
    .replace(/<\/?(?:a|b|i)(?: [^<>]*)?>|\[\[[^[\]|]*\|/g, '')
    .replace(/<\/?[a-z][^<>]*>|__[A-Z]+__/gi, ' ');
}
