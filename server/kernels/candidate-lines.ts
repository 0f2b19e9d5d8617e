// Lines with one candidate each. Word `i` is the bytes of `words` from `starts[i]` up to `starts[i + 1]`. Text is copied 16
// bytes at a time, so `words`, `prefix` and `output` need that many spare bytes.
import { floatAt, intAt, setInt } from './arrays';
import { writeDecimal } from './data-rows';

/** Writes the lines of a `.data.index`: the prefix, the candidate, and its label. Returns their length in bytes. */
export function writeIndexLines(
  prefix: usize,
  prefixLength: i32,
  starts: usize,
  words: usize,
  candidates: usize,
  losses: usize,
  count: i32,
  output: usize,
): i32 {
  let at = output;
  for (let row = 0; row < count; row++) {
    at = inline.always(copyText(prefix, prefixLength, at));
    at = inline.always(copyWord(starts, words, intAt(candidates, row), at));
    // The bytes of "\tTrue\n" and "\tFalse\n".
    const isCorrect = floatAt(losses, row) === 0;
    store<u32>(at, isCorrect ? 0x75725409 : 0x6c614609);
    store<u32>(at, isCorrect ? 0x0a65 : 0x0a6573, 4);
    at += isCorrect ? 6 : 7;
  }
  return i32(at - output);
}

/**
 * Writes a line for each row from `first` up to `end`: the score alone, or `\t* [score] candidate` as in Babel's lists.
 * Stops, returns and sets `result` as `writeDataRows` does.
 */
export function writeScoreLines(
  scores: usize,
  hasCandidates: bool,
  starts: usize,
  words: usize,
  candidates: usize,
  losses: usize,
  powersOfTen: usize,
  first: i32,
  end: i32,
  output: usize,
  result: usize,
): i32 {
  let lineStart = output;
  let row = first;
  for (; row < end; row++) {
    let at = lineStart;
    if (hasCandidates) {
      // The bytes of "\t* [" and "\t[".
      const isCorrect = floatAt(losses, row) === 0;
      store<u32>(at, isCorrect ? 0x5b202a09 : 0x5b09);
      at += isCorrect ? 4 : 2;
    }
    at = inline.always(writeDecimal(at, floatAt(scores, row), powersOfTen));
    if (at === 0) break;
    if (hasCandidates) {
      // The bytes of "] ".
      store<u16>(at, 0x205d);
      at = inline.always(copyWord(starts, words, intAt(candidates, row), at + 2));
    }
    store<u8>(at, 0x0a);
    lineStart = at + 1;
  }
  setInt(result, 0, i32(lineStart - output));
  return row;
}

function copyWord(starts: usize, words: usize, id: i32, to: usize): usize {
  return inline.always(copyText(words + intAt(starts, id), intAt(starts, id + 1) - intAt(starts, id), to));
}

function copyText(from: usize, length: i32, to: usize): usize {
  for (let i = 0; i < length; i += 16) v128.store(to + i, v128.load(from + i));
  return to + length;
}
