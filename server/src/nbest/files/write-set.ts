import { PbfWriter } from 'pbf';
import type { RankedSet } from '../../learning/models/perceptron/devtest';
import type { NbestBatch, NbestList } from '../nbest-list';
import { writeFeature } from './feature-message';
import { fieldOf, scoreTypes, tags } from './wire';

type Features = Iterable<readonly [name: string, value: number]>;

/**
 * Encodes a CandidateSet message, with the model's scores, the best and gold candidates, and the extracted features.
 */
export function encodeScoredSet({ lists, features }: NbestBatch, set: RankedSet): Uint8Array {
  const { start, column, value } = features.rows;
  function* featuresOf(candidate: number): Features {
    const row = set.first + candidate;
    for (let cell = start[row]; cell < start[row + 1]; cell++) yield [features.names[column[cell]], value[cell]];
  }
  return encodeSet(lists[set.index], featuresOf, set);
}

/** Encodes a CandidateSet message. A loss that is NaN is left out. */
export function encodeSet(
  { key, reference, texts, losses, baselineScores }: NbestList,
  featuresOf: (candidate: number) => Features,
  ranked?: RankedSet,
): Uint8Array {
  function writeVector(index: number, writer: PbfWriter): void {
    for (const [name, value] of featuresOf(index))
      writer.writeMessage(fieldOf(tags.vector.feature), writeFeature, { name, value });
  }

  function writeCandidate(index: number, writer: PbfWriter): void {
    writer.writeStringField(fieldOf(tags.candidate.text), texts[index]);
    writer.writeMessage(fieldOf(tags.candidate.features), writeVector, index);
    const scores = [
      ...(Number.isNaN(losses[index]) ? [] : [{ type: scoreTypes.loss, value: losses[index] }]),
      ...(ranked ? [{ type: scoreTypes.output, value: ranked.scores[ranked.first + index] }] : []),
      { type: scoreTypes.system, value: baselineScores[index] },
    ];
    for (const score of scores) writer.writeMessage(fieldOf(tags.candidate.score), writeScore, score);
  }

  const writer = new PbfWriter();
  writer.writeStringField(fieldOf(tags.set.key), key);
  if (reference !== undefined) writer.writeStringField(fieldOf(tags.set.reference), reference);
  for (const index of texts.keys()) writer.writeMessage(fieldOf(tags.set.candidate), writeCandidate, index);
  if (ranked) {
    writer.writeVarintField(fieldOf(tags.set.gold), ranked.gold - ranked.first);
    writer.writeVarintField(fieldOf(tags.set.best), ranked.best - ranked.first);
  }
  return writer.finish();
}

function writeScore({ type, value }: { type: number; value: number }, writer: PbfWriter): void {
  writer.writeVarintField(fieldOf(tags.score.type), type);
  writer.writeDoubleField(fieldOf(tags.score.value), value);
}
