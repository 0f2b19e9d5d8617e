import { isUtf8 } from 'node:buffer';
import { PbfReader } from 'pbf';

const [VARINT, DOUBLE, BYTES, FLOAT] = [0, 1, 2, 5];
const tag = (field: number, wireType: number): number => (field << 3) | wireType;

/** The protobuf tag (field number and wire type) of each field of ReFr's messages. */
export const tags = {
  set: {
    key: tag(1, BYTES),
    reference: tag(3, BYTES),
    candidate: tag(4, BYTES),
    gold: tag(5, VARINT),
    best: tag(6, VARINT),
  },
  candidate: { text: tag(2, BYTES), features: tag(3, BYTES), score: tag(4, BYTES) },
  score: { type: tag(1, VARINT), value: tag(2, DOUBLE) },
  vector: { feature: tag(1, BYTES) },
  feature: { name: tag(1, BYTES), id: tag(2, VARINT), value: tag(4, FLOAT), averaged: tag(6, FLOAT) },
  model: {
    name: tag(1, BYTES),
    epoch: tag(2, VARINT),
    raw: tag(4, BYTES),
    averaged: tag(5, BYTES),
    readerSpec: tag(7, BYTES),
    trainingErrors: tag(8, VARINT),
    spec: tag(9, BYTES),
    weightCount: tag(10, VARINT),
  },
} as const;

export const scoreTypes = { loss: 0, system: 1, output: 2 } as const;

export function fieldOf(tag: number): number {
  return tag >> 3;
}

/** An error in one message. The code that reads the file adds the location. */
export class BadMessage extends Error {}

/** Adds checks for damaged messages, because `pbf` does not validate its input. */
export class MessageReader extends PbfReader {
  constructor(readonly bytes: Buffer) {
    super(bytes);
  }

  /** The next field's tag, or 0 at `end`, where the message must stop exactly. */
  nextTag(end: number): number {
    if (this.pos === end) return 0;
    const next = this.pos < end ? this.readVarint() : 0;
    if (next < 1 << 3) throw malformed();
    return next;
  }

  /** Reads a field's length, and returns where the field ends. */
  readEnd(): number {
    const end = this.readVarint() + this.pos;
    if (end > this.length) throw malformed();
    return end;
  }

  readText(): string {
    const end = this.readEnd();
    const text = this.textBetween(this.pos, end);
    this.pos = end;
    return text;
  }

  textBetween(start: number, end: number): string {
    const text = this.bytes.toString('utf8', start, end);
    if (!text.includes('\uFFFD') || isUtf8(this.bytes.subarray(start, end))) return text;
    throw notUtf8();
  }
}

/** Runs `decode`, and reports any error thrown by `pbf` as a damaged message. */
export function decodeMessage<Result>(decode: () => Result): Result {
  try {
    return decode();
  } catch (error) {
    const isFromPbf = error instanceof RangeError || (error instanceof Error && error.constructor === Error);
    throw isFromPbf ? malformed() : error;
  }
}

export function notUtf8(): BadMessage {
  return new BadMessage('A text or a feature name in it is not UTF-8.');
}

function malformed(): BadMessage {
  return new BadMessage('It is cut short or damaged.');
}
