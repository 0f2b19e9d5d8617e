export interface Piece {
  text: string;
  isMarked: boolean;
}

/** Divides `text` at the ends of `spans`, which are in order. Spans with only spaces between them become one piece. */
export function markedPieces(text: string, spans: readonly [start: number, end: number][]): Piece[] {
  const pieces: Piece[] = [];
  let position = 0;
  for (const [start, end] of spans) {
    const [gap, last] = [text.slice(position, start), pieces.at(-1)];
    if (last && gap.trim() === '') last.text += text.slice(position, end);
    else pieces.push({ text: gap, isMarked: false }, { text: text.slice(start, end), isMarked: true });
    position = end;
  }
  return [...pieces, { text: text.slice(position), isMarked: false }];
}
