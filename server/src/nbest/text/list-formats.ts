import { readHead } from '../../base/files/byte-input';
import { utf16Encoding } from '../../base/files/text-encoding';
import { InputError } from '../../base/input-error';
import { jsonLines } from './json-lines';
import { kaldi } from './kaldi';
import type { ListFormat } from './list-format';
import { moses } from './moses';

const listFormats = [jsonLines, moses, kaldi];

/** A length in digits, and then the tag of a field that a set or a model can start with. */
// eslint-disable-next-line no-control-regex
const COUNTED_MESSAGE = /^\d+[\n\x12\x1a"]/;

/** Recognises a text format by the first line. Undefined for a file that may be ReFr's. */
export async function formatOfList(file: string): Promise<ListFormat | undefined> {
  const head = await readHead(file);
  if (COUNTED_MESSAGE.test(head.toString('latin1', 0, 32))) return undefined;
  const lines = new TextDecoder(utf16Encoding(head) ?? 'utf-8').decode(head).split(/\r\n?|\n/);
  const index = lines.findIndex((line) => line.trim() !== '');
  if (index < 0) return undefined;
  const line = lines[index].trim();
  const format = listFormats.find((each) => each.recognises(line));
  if (format || /^[A-Za-z\d+/]+=*$/.test(line)) return format;
  const message =
    'This line does not start an n-best list. Expected "id ||| text ||| features ||| score" (Moses), "utterance-1 text" (Kaldi), a JSON object, or a line of base64 (ReFr).';
  throw InputError.at({ file, line: index + 1 }, 'bad-message', message);
}
