import type { InputFile } from '../../base/files/input-file';
import type { TextFormat } from '../reading/format';
import type { SourceFile } from '../reading/source-file';
import { collapseSpaces } from '../reading/spaces';
import { childElements, rawTextOf, readXml, type XmlElement } from '../reading/xml';
import { startFileDocument } from './plain-text';

/** Tracked deletions and moves, formatting, ruby text, and the second copy of a text box for older versions of Word. */
const NOT_TEXT = ['del', 'moveFrom', 'pPr', 'rPr', 'rt', 'Fallback'];
const CHARACTERS = new Map(Object.entries({ tab: ' ', ptab: ' ', br: ' ', cr: ' ', noBreakHyphen: '-' }));

/** The body of a Word document, with its tables. Headers, footers, notes and comments are left out. */
export const docxFormat: TextFormat = {
  kind: 'text',
  name: 'Word',
  recognises: (file) => bodyOf(file) !== undefined,
  async read(file, sink, reading) {
    let paragraphs = 0;
    startFileDocument(file, sink, reading);
    await readXml(bodyOf(file) ?? file, reading, {
      p(paragraph) {
        const text = collapseSpaces(runningText(paragraph));
        if (text !== '') sink.addSegment({ reference: `${file.name} ¶${++paragraphs}`, text });
      },
    });
  },
};

function bodyOf({ parts }: SourceFile): InputFile | undefined {
  // Word for the web uses the second name.
  return parts?.get('word/document.xml') ?? parts?.get('word/document2.xml');
}

function runningText(element: XmlElement): string {
  const { name } = element;
  if (name === 't') return rawTextOf(element);
  if (NOT_TEXT.includes(name)) return '';
  const inner = CHARACTERS.get(name) ?? childElements(element).map(runningText).join('');
  return name === 'p' ? ` ${inner} ` : inner;
}
