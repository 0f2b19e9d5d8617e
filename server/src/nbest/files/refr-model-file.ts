import { PbfWriter } from 'pbf';
import { Vocabulary } from '../../base/collections/vocabulary';
import { InputError } from '../../base/input-error';
import type { LearnedWeights } from '../../learning/models/perceptron/trained-perceptron';
import { FeatureMessage, writeFeature } from './feature-message';
import { readMessages, type Framing, type MessageOutput } from './message-file';
import { BadMessage, decodeMessage, fieldOf, tags, type MessageReader } from './wire';

const READER_SPEC = 'PerceptronModelProtoReader()';

/** `framing` applies only to the header: ReFr always reads the weights as lines of base64, regardless of its flags. */
export function writeRefrModel(output: MessageOutput, learned: LearnedWeights, framing: Framing): void {
  const header = new PbfWriter();
  header.writeStringField(fieldOf(tags.model.name), learned.name);
  header.writeVarintField(fieldOf(tags.model.epoch), learned.epoch);
  header.writeStringField(fieldOf(tags.model.readerSpec), READER_SPEC);
  header.writeVarintField(fieldOf(tags.model.trainingErrors), learned.trainingErrors);
  header.writeStringField(fieldOf(tags.model.spec), learned.spec);
  header.writeVarintField(fieldOf(tags.model.weightCount), learned.names.length);
  output.write(header.finish(), framing);

  const buffer = new Uint8Array(1024);
  learned.names.forEach((name, i) => {
    const writer = new PbfWriter(buffer);
    writeFeature({ name, id: learned.ids[i], value: learned.raw[i], averaged: learned.averaged[i] }, writer);
    output.write(writer.finish(), 'base64');
  });
  output.flush();
}

export async function readRefrModel(file: string): Promise<LearnedWeights> {
  const weights = new Weights();
  let header: Header | undefined;
  let lines = 0;
  for await (const { reader, locateError } of readMessages(file, "a part of ReFr's model file")) {
    try {
      if (header === undefined) header = decodeMessage(() => readHeader(reader, weights));
      else decodeMessage(() => weights.readRawAndAveraged(reader));
      lines++;
    } catch (error) {
      throw locateError(error);
    }
  }
  if (header === undefined) throw InputError.at({ file }, 'damaged-file', 'This model file is empty.');
  const { weightCount, ...metadata } = header;
  if (weights.names.size >= weightCount) return { ...metadata, ...weights.table() };
  const message = `This model file is cut short: it has ${weights.names.size} of its ${weightCount} weights.`;
  throw InputError.at({ file, line: lines }, 'damaged-file', message);
}

interface Header {
  name: string;
  spec: string;
  epoch: number;
  trainingErrors: number;
  weightCount: number;
}

function readHeader(reader: MessageReader, weights: Weights): Header {
  const header = { name: '', spec: '', epoch: 0, trainingErrors: 0, weightCount: 0 };
  let readerSpec = '';
  for (let tag = reader.nextTag(reader.length); tag !== 0; tag = reader.nextTag(reader.length)) {
    if (tag === tags.model.name) header.name = reader.readText();
    else if (tag === tags.model.spec) header.spec = reader.readText();
    else if (tag === tags.model.readerSpec) readerSpec = reader.readText();
    else if (tag === tags.model.epoch) header.epoch = reader.readVarint(true);
    else if (tag === tags.model.trainingErrors) header.trainingErrors = reader.readVarint(true);
    else if (tag === tags.model.weightCount) header.weightCount = reader.readVarint(true);
    else if (tag === tags.model.raw) weights.readVector(reader, weights.raw);
    else if (tag === tags.model.averaged) weights.readVector(reader, weights.averaged);
    else reader.skip(tag);
  }
  if (readerSpec.replace(/\s/g, '') === READER_SPEC) return header;
  throw new BadMessage(`It does not name ${READER_SPEC}, as the first line of a model does.`);
}

/** The weights of a repeated name are summed. */
class Weights {
  readonly names = new Vocabulary();
  readonly raw: number[] = [];
  readonly averaged: number[] = [];
  private readonly feature = new FeatureMessage();

  readRawAndAveraged(reader: MessageReader): void {
    const { value, averaged } = this.feature.read(reader, reader.length);
    if (Math.abs(averaged) === Infinity) throw new BadMessage('Its averaged weight is infinite.');
    const index = this.indexOfFeature(reader);
    this.raw[index] += value;
    this.averaged[index] += averaged || 0;
  }

  readVector(reader: MessageReader, weights: number[]): void {
    const end = reader.readEnd();
    for (let tag = reader.nextTag(end); tag !== 0; tag = reader.nextTag(end)) {
      if (tag !== tags.vector.feature) reader.skip(tag);
      else {
        const { value } = this.feature.read(reader, reader.readEnd());
        weights[this.indexOfFeature(reader)] += value;
      }
    }
  }

  /** As in ReFr, if a file has only raw or only averaged weights, they are used for both. */
  table(): Pick<LearnedWeights, 'names' | 'ids' | 'raw' | 'averaged'> {
    const { names, raw, averaged } = this;
    const either = (first: number[], second: number[]): number[] => (first.some(Boolean) ? first : second);
    return { names: names.words, ids: [...raw.keys()], raw: either(raw, averaged), averaged: either(averaged, raw) };
  }

  private indexOfFeature(reader: MessageReader): number {
    const index = this.names.add(this.feature.nameIn(reader));
    this.raw[index] ??= 0;
    this.averaged[index] ??= 0;
    return index;
  }
}
