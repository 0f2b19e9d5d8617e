import { expect, test } from 'vitest';
import { markedPieces } from '../../../client/page/words/marked-pieces';

test.each([
  ['a b, c', '[]', 'a b, c'],
  ['a b, c', '[[0,1],[2,3],[5,6]]', '[a b], [c]'],
  ['<i>a</i>', '[[3,4]]', '<i>[a]</i>'],
])('%s with the spans %s', (text, spans, expected) => {
  const pieces = markedPieces(text, JSON.parse(spans));
  expect(pieces.map((piece) => (piece.isMarked ? `[${piece.text}]` : piece.text)).join('')).toBe(expected);
});
