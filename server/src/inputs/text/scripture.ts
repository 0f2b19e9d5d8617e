import type { Reading } from '../reading/reading';
import type { SegmentSink } from '../reading/segment';
import { collapseSpaces } from '../reading/spaces';

/** A verse range that is longer than the longest chapter is a typing error. */
const MAX_VERSES_IN_RANGE = 176;

/** Titles and headings. Their text is read, but belongs to no verse. */
const HEADING = /^(mte?\d?|ms\d?|s\d?|sp|d|qa|cl|cd|imte?\d?|is\d?|i[pm][ciqr]?|iq\d?|ili\d?|io[t\d]?|iex|lit)$/;
/** Paragraphs that hold no text in the language: identification, remarks, running heads and references. */
const NOT_TEXT = /^(id|ide|usfm|sts|rem|restore|h\d?|toca?\d|mr|sr|r|cp|periph)$/;
const BODY = /^(p|m|po|pr|pc|pm[ocr]?|pi\d?|ph\d?|mi\d?|cls|nb|b|q[rcd]|qm?\d?|l[hf]|lim?\d?|tr|ib|ie|sd\d?|pb)$/;
/** Spans that are not part of the running text: notes, figures, sidebars, and alternative numbers. */
const ASIDE = /^(f|fe|ef|x|ex|fig|rq|va|vp|ca|cat|ior|fm|ndx|pro)$/;

export function isParagraphStyle(style: string): boolean {
  return BODY.test(style) || HEADING.test(style) || NOT_TEXT.test(style);
}

export function isAsideStyle(style: string): boolean {
  return ASIDE.test(style);
}

/** Turns the events of USFM or USX into a document for each chapter, and a segment for each verse and heading. */
export class ScriptureBuilder {
  private book = '';
  private chapter = '';
  private verse = '';
  private verseText = '';
  private heading = '';
  private target: 'verse' | 'heading' | 'nowhere' = 'verse';
  private hasDocument = false;

  constructor(
    private readonly sink: SegmentSink,
    private readonly reading: Reading,
  ) {}

  startBook(code: string): void {
    this.finish();
    [this.book, this.chapter, this.hasDocument] = [code.toUpperCase(), '', false];
    this.reading.count('books');
  }

  startChapter(number: string): void {
    this.finish();
    // The titles before the first chapter belong to its document.
    if (this.chapter !== '' || toNumbers(number)[0] !== 1) this.hasDocument = false;
    this.chapter = String(toNumbers(number)[0] ?? number);
    this.target = 'verse';
    this.reading.count('chapters');
  }

  /** `number` is as written: `5`, `5a`, `5-7` or `5,6`. */
  startVerse(number: string): void {
    this.finish();
    [this.verse, this.target] = [number, 'verse'];
    this.reading.count('verses');
  }

  startParagraph(style: string): void {
    this.endHeading();
    this.verseText += ' ';
    this.target = NOT_TEXT.test(style) ? 'nowhere' : HEADING.test(style) ? 'heading' : 'verse';
  }

  addText(text: string): void {
    if (this.target === 'verse') this.verseText += text;
    else if (this.target === 'heading') this.heading += text;
  }

  /** Emits the text that is still held. */
  finish(): void {
    const numbers = toNumbers(this.verse);
    const [first, last] = [numbers[0], Math.min(numbers[numbers.length - 1], numbers[0] + MAX_VERSES_IN_RANGE)];
    const verses = Array.from({ length: Math.max(1, last - first + 1) }, (_, i) => `${this.place}:${first + i}`);
    if (numbers.length > 0) this.emit(`${this.place}:${this.verse}`, this.verseText, verses);
    else this.emit(this.place, this.verseText);
    [this.verse, this.verseText] = ['', ''];
    this.endHeading();
  }

  private get place(): string {
    return `${this.book} ${this.chapter || 1}`;
  }

  private endHeading(): void {
    this.emit(this.place, this.heading);
    this.heading = '';
  }

  private emit(reference: string, written: string, verses?: string[]): void {
    const text = collapseSpaces(written);
    if (text === '') return;
    if (!this.hasDocument) this.sink.startDocument(this.place, NaN);
    this.hasDocument = true;
    this.sink.addSegment({ reference, text, verses });
  }
}

function toNumbers(written: string): number[] {
  return (written.match(/\d+/g) ?? []).map(Number);
}
