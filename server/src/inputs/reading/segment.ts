/** A verse, sentence, line or paragraph. */
export interface Segment {
  /** Where a person finds it: `LUK 3:5`, or a file and line. */
  readonly reference: string;
  readonly text: string;
  /** In parallel text. */
  readonly translation?: string;
  /** In scripture: each verse that the segment covers, as in `['LUK 3:5', 'LUK 3:6']`. */
  readonly verses?: readonly string[];
  /** Set on an empty line whose text is part of the line above. */
  readonly isContinued?: boolean;
}

export interface SegmentSink {
  /** `day` counts from 1970-01-01, and is NaN for a document without a date. */
  startDocument(id: string, day: number): void;
  addSegment(segment: Segment): void;
}
