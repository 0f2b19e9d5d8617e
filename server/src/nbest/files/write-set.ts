import { PbfWriter } from 'pbf';
import type { RankedSet } from '../../learning/models/perceptron/devtest';
import type { NbestBatch } from '../nbest-list';
import { writeFeature } from './feature-message';
import { fieldOf, scoreTypes, tags } from './wire';

/**
 * Encodes a CandidateSet message, with the model's scores, the best and gold candidates, and the extracted features.
 */
export function encodeScoredSet({ lists, features }: NbestBatch, set: RankedSet): Uint8Array {
  const { key, reference, texts, losses, baselineScores } = lists[set.index];
  const { start, column, value } = features.rows;

  function writeVector(row: number, writer: PbfWriter): void {
    for (let cell = start[row]; cell < start[row + 1]; cell++) {
      const feature = { name: features.names[column[cell]], value: value[cell] };
      writer.writeMessage(fieldOf(tags.vector.feature), writeFeature, feature);
    }
  }

  function writeCandidate(index: number, writer: PbfWriter): void {
    writer.writeStringField(fieldOf(tags.candidate.text), texts[index]);
    writer.writeMessage(fieldOf(tags.candidate.features), writeVector, set.first + index);
    const scores = [
      { type: scoreTypes.loss, value: losses[index] },
      { type: scoreTypes.output, value: set.scores[set.first + index] },
      { type: scoreTypes.system, value: baselineScores[index] },
    ];
    for (const score of scores) writer.writeMessage(fieldOf(tags.candidate.score), writeScore, score);
  }

  const writer = new PbfWriter();
  writer.writeStringField(fieldOf(tags.set.key), key);
  if (reference !== undefined) writer.writeStringField(fieldOf(tags.set.reference), reference);
  for (const index of texts.keys()) writer.writeMessage(fieldOf(tags.set.candidate), writeCandidate, index);
  writer.writeVarintField(fieldOf(tags.set.gold), set.gold - set.first);
  writer.writeVarintField(fieldOf(tags.set.best), set.best - set.first);
  return writer.finish();
}

function writeScore({ type, value }: { type: number; value: number }, writer: PbfWriter): void {
  writer.writeVarintField(fieldOf(tags.score.type), type);
  writer.writeDoubleField(fieldOf(tags.score.value), value);
}
