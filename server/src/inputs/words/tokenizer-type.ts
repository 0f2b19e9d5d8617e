import { abstractType } from '../../factory/declare-type';
import type { Side } from './sides';

export interface LineTokenizer {
  wordsOf(line: string, side: Side): string[];
}

export const tokenizerType = abstractType<LineTokenizer>(
  'Tokenizer',
  'Splits a line of a corpus into words, in place of the built-in tokeniser. You write it in TypeScript.',
);
