import type { TextFormat } from '../reading/format';
import { readXml, type XmlElement } from '../reading/xml';
import { isAsideStyle, ScriptureBuilder } from './scripture';

const NOT_RUNNING_TEXT = ['note', 'figure', 'sidebar'];

/** Unified Scripture XML 2 and 3, as the Digital Bible Library gives it. */
export const usxFormat: TextFormat = {
  kind: 'text',
  name: 'USX',
  ownsFolder: true,
  recognises: ({ rootElement }) => rootElement === 'usx',
  async read(file, sink, reading) {
    const scripture = new ScriptureBuilder(sink, reading);

    function visit({ name, attributes: { style = '', code = '', number }, children }: XmlElement): void {
      if (name === 'book') return scripture.startBook(code);
      if (name === 'note' && !style.endsWith('x')) reading.count('footnotes');
      if (NOT_RUNNING_TEXT.includes(name) || (name === 'char' && isAsideStyle(style))) return;
      // The milestone that ends a chapter or a verse has no number.
      if (name === 'chapter' && number) scripture.startChapter(number);
      if (name === 'verse' && number) scripture.startVerse(number);
      if (name === 'para' || name === 'row') scripture.startParagraph(style);
      if (name === 'cell' || name === 'optbreak') scripture.addText(' ');
      for (const child of children) {
        if (typeof child === 'string') scripture.addText(child);
        else visit(child);
      }
    }

    await readXml(file, reading, {
      book: visit,
      chapter: visit,
      verse: visit,
      para: visit,
      table: visit,
      sidebar: visit,
    });
    scripture.finish();
  },
};
