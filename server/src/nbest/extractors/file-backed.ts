import { InputError } from '../../base/input-error';
import type { Problem } from '../../base/problem';
import { quote } from '../../base/quote';
import { ByteStream } from '../files/byte-stream';
import { nextLine, parseNumber } from '../files/text-lines';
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

async function checkForExtraLines(stream: ByteStream): Promise<Problem[]> {
  for (let text = await nextLine(stream); text !== undefined; text = await nextLine(stream)) {
    if (tokensOf(text).length === 0) continue;
    const message =
      'This file has more lines than there are candidates. Check that it has one line for each candidate read.';
    return [{ file: stream.file, line: stream.line, severity: 'warning', code: 'unused-lines', message }];
  }
  return [];
}
