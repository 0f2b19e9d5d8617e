import { MAX_CANDIDATES_IN_SET } from '../../base/files/limits';
import type { NbestList } from '../nbest-list';
import { BadMessage, scoreTypes, tags, type MessageReader } from './wire';

/** A CandidateSet message whose features are not yet decoded, so that they can be read directly into a matrix. */
export interface SetMessage {
  readonly list: NbestList;
  readonly reader: MessageReader;
  /** For each candidate, the byte offsets of its feature vectors: start, end, start, end, and so on. */
  readonly vectors: number[][];
}

export function readSet(reader: MessageReader, maxCandidates: number): SetMessage {
  const list: NbestList = { key: '', reference: undefined, texts: [], losses: [], baselineScores: [] };
  const vectors: number[][] = [];
  for (let tag = reader.nextTag(reader.length); tag !== 0; tag = reader.nextTag(reader.length)) {
    if (tag === tags.set.key) list.key = reader.readText();
    else if (tag === tags.set.reference) list.reference = reader.readText();
    else if (tag === tags.model.readerSpec) throw new BadMessage('It is a model.');
    else if (tag === tags.set.candidate && vectors.length < maxCandidates) vectors.push(readCandidate(reader, list));
    else reader.skip(tag);
    if (vectors.length > MAX_CANDIDATES_IN_SET)
      throw new BadMessage(`It has more than ${MAX_CANDIDATES_IN_SET} candidates, which is the limit.`);
  }
  if (vectors.length === 0) throw new BadMessage('It has no candidates.');
  return { list, reader, vectors };
}

function readCandidate(reader: MessageReader, list: NbestList): number[] {
  const end = reader.readEnd();
  const vectors = [];
  let [text, loss, baselineScore] = ['', NaN, 0];
  for (let tag = reader.nextTag(end); tag !== 0; tag = reader.nextTag(end)) {
    if (tag === tags.candidate.text) text = reader.readText();
    else if (tag === tags.candidate.features) {
      const vectorEnd = reader.readEnd();
      vectors.push(reader.pos, vectorEnd);
      reader.pos = vectorEnd;
    } else if (tag === tags.candidate.score) {
      const { type, value } = readScore(reader);
      if (type === scoreTypes.system) baselineScore = value;
      if (type !== scoreTypes.loss) continue;
      if (!Number.isFinite(Math.fround(value)))
        throw new BadMessage(`Candidate ${list.texts.length + 1} has the loss ${value}.`);
      loss = value;
    } else reader.skip(tag);
  }
  list.texts.push(text);
  list.losses.push(loss);
  list.baselineScores.push(baselineScore);
  return vectors;
}

function readScore(reader: MessageReader): { type: number; value: number } {
  const end = reader.readEnd();
  const score: { type: number; value: number } = { type: scoreTypes.system, value: 0 };
  for (let tag = reader.nextTag(end); tag !== 0; tag = reader.nextTag(end)) {
    if (tag === tags.score.type) score.type = reader.readVarint();
    else if (tag === tags.score.value) score.value = reader.readDouble();
    else reader.skip(tag);
  }
  return score;
}
