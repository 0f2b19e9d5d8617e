import { InputError } from '../../base/input-error';
import { quote } from '../../base/quote';
import type { TextFormat } from '../reading/format';
import { languageCode } from '../reading/languages';
import { shareOfLines } from '../reading/source-file';
import { startFileDocument } from './plain-text';

const TOKEN = /^(\d+)(?:([-.])(\d+))?\t([^\t]*)((?:\t[^\t]*){8})$/;
/** `text_en`, `text[eng]` or `english_text`. */
const TRANSLATION_KEY = /^(?:text[_[]([\w-]+)\]?|([a-z]+)_text)$/i;

/** Universal Dependencies. It gives the surface words, and the translation if a `# text_en` comment has one. */
export const conlluFormat: TextFormat = {
  kind: 'text',
  name: 'CoNLL-U',
  isParallel: true,
  recognises: (file) =>
    shareOfLines(file, TOKEN) > 0 &&
    shareOfLines(file, /^#|^[\d.-]+(\t[^\t]*){9}$/) > 0.9 &&
    /^1(-\d+)?\t/m.test(file.head),
  async read(file, sink, reading) {
    let comments = new Map<string, string>();
    let text = '';
    let firstLine = 0;
    /** The last word of a multiword token, such as "al" for "a el". The token itself has already been taken. */
    let coveredUpTo = 0;
    let hasDocument = false;
    let endsInLetter = false;
    const tag = languageCode(reading.options.glossLanguage || 'en');
    const isTranslation = (key: string): boolean =>
      languageCode(TRANSLATION_KEY.exec(key)?.slice(1).join('') ?? '') === tag;
    // Where only some sentences are translated, the others must not pass for their own translations.
    let isTranslated = file.head.split('\n').some((row) => row.startsWith('#') && isTranslation(parseComment(row)[0]));

    function endSentence(): void {
      if (text === '') return;
      const reference = comments.get('sent_id') ?? `${file.name}:${firstLine}`;
      if (comments.has('newdoc id') || comments.has('newdoc'))
        sink.startDocument(comments.get('newdoc id') ?? reference, NaN);
      else if (!hasDocument) startFileDocument(file, sink, reading);
      const translation = [...comments].find(([key]) => isTranslation(key))?.[1];
      isTranslated ||= translation !== undefined;
      sink.addSegment({ reference, text: text.trimEnd(), translation: isTranslated ? (translation ?? '') : undefined });
      endsInLetter = false;
      [comments, text, coveredUpTo, hasDocument] = [new Map<string, string>(), '', 0, true];
    }

    await reading.lines(file, (row, line) => {
      if (row.trim() === '') return endSentence();
      if (row.startsWith('#')) return void comments.set(...parseComment(row));
      const [, id, kind, last, form, rest] = TOKEN.exec(row) ?? [];
      if (id === undefined)
        throw InputError.at(
          { file: file.path, line },
          'bad-row',
          `Expected the ten tab-separated columns of CoNLL-U, but found ${quote(row)}.`,
        );
      if (text === '') firstLine = line;
      if (kind === '.' || Number(id) <= coveredUpTo) return;
      if (kind === '-') coveredUpTo = Number(last);
      // Two tokens that have no space between them must not merge into one word.
      const isJoined = rest.includes('SpaceAfter=No');
      text += (endsInLetter && /^\p{L}/u.test(form) ? ' ' : '') + form + (isJoined ? '' : ' ');
      endsInLetter = isJoined && /[\p{L}\p{M}]$/u.test(form);
    });
    endSentence();
  },
};

function parseComment(row: string): [key: string, value: string] {
  const [key, ...value] = row.slice(1).split('=');
  return [key.trim(), value.join('=').trim()];
}
