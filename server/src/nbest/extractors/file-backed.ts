import { isUtf8 } from 'node:buffer';
import { parseDecimal } from '../../base/files/decimal';
import { InputError } from '../../base/input-error';
import type { Problem } from '../../base/problem';
import { quote } from '../../base/quote';
import { addLineToError, ByteStream } from '../files/byte-stream';
import { tokensOf, type NbestList } from '../nbest-list';
import type { AddFeature, FeatureExtractor } from './feature-extractor';
import { ngramsOf, type NgramSettings } from './ngrams';

/** Tokens are `name`, or `name=value` with the value after the last `=`. */
export function listedFeatureExtractor(file: string): FeatureExtractor {
  return createLineExtractor(file, ({ tokens, candidate, add, refuse }) => {
    for (const token of tokens) {
      const equals = token.lastIndexOf('=');
      const [name, text] = equals > 0 ? [token.slice(0, equals), token.slice(equals + 1)] : [token, ''];
      const value = text === '' ? 1 : parseNumber(text);
      if (Number.isNaN(value)) throw refuse(`Expected a number after the last "=" of ${quote(token)}.`);
      add(candidate, name, value);
    }
  });
}

export function paddedNgramExtractor(file: string, settings: NgramSettings): FeatureExtractor {
  return createLineExtractor(file, ({ tokens, candidate, add }) => {
    for (const name of ngramsOf(tokens, settings)) add(candidate, name, 1);
  });
}

export function lossSetter(file: string, tokenIndex: number): FeatureExtractor {
  return createLineExtractor(file, ({ tokens, list, candidate, refuse }) => {
    const token = tokens.at(tokenIndex);
    const loss = parseNumber(token ?? '');
    const found = token === undefined ? 'the end of the line' : quote(token);
    if (Number.isNaN(loss))
      throw refuse(`Expected a loss as token ${tokenIndex}, counting from 0, but found ${found}.`);
    list.losses[candidate] = loss;
  });
}

interface CandidateLine {
  tokens: string[];
  list: NbestList;
  candidate: number;
  add: AddFeature;
  refuse: (message: string) => InputError;
}

/** Reads one line of `file` for each candidate. */
function createLineExtractor(file: string, use: (line: CandidateLine) => void): FeatureExtractor {
  return {
    files: [file],
    start() {
      const stream = new ByteStream(file);
      const refuse = (message: string): InputError => InputError.at({ file, line: stream.line }, 'bad-line', message);
      return {
        async extract(list, add) {
          for (const candidate of list.texts.keys()) {
            const text = await nextLine(stream);
            if (text === undefined) throw refuse('The file ends here, but it needs a line for each candidate.');
            use({ tokens: tokensOf(text), list, candidate, add, refuse });
          }
        },
        finish: () => checkForExtraLines(stream),
        close: () => stream.close(),
      };
    },
  };
}

async function nextLine(stream: ByteStream): Promise<string | undefined> {
  const { file } = stream;
  const bytes = await stream.takeLine().catch((error: unknown) => {
    throw addLineToError(error, stream.line);
  });
  if (bytes === undefined || (isUtf8(bytes) && !bytes.includes(0))) return bytes?.toString();
  throw InputError.at({ file, line: stream.line }, 'bad-encoding', 'This line is not UTF-8. Save the file as UTF-8.');
}

async function checkForExtraLines(stream: ByteStream): Promise<Problem[]> {
  for (let text = await nextLine(stream); text !== undefined; text = await nextLine(stream)) {
    if (tokensOf(text).length === 0) continue;
    const message =
      'This file has more lines than there are candidates. Check that it has one line for each candidate read.';
    return [{ file: stream.file, line: stream.line, severity: 'warning', code: 'unused-lines', message }];
  }
  return [];
}

/** Returns NaN if the text is not a number, or overflows a 32-bit float. */
function parseNumber(text: string): number {
  const value = parseDecimal(text);
  return Number.isFinite(Math.fround(value)) ? value : NaN;
}
