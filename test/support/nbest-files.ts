import { gunzipSync, gzipSync } from 'node:zlib';
import { PbfReader, PbfWriter } from 'pbf';

// ReFr's messages by their field numbers, written apart from the product's own reader and writer.

export interface Candidate {
  text: string;
  loss?: number;
  score?: number;
  /** A number stands for a feature with an id and no name. */
  features?: [string | number, number?][];
}

export interface CandidateSet {
  key?: string;
  reference?: string;
  candidates: Candidate[];
}

/** Values are written as strings, nested messages or varints, unless they are wrapped. */
type Field = [number, string | number | Field[] | { float: number } | { double: number } | undefined];

export function encode(fields: Field[]): Buffer {
  const writer = new PbfWriter();
  for (const [number, value] of fields) {
    if (typeof value === 'string') writer.writeStringField(number, value);
    else if (typeof value === 'number') writer.writeVarintField(number, value);
    else if (Array.isArray(value)) writer.writeBytesField(number, encode(value));
    else if (value && 'float' in value) writer.writeFloatField(number, value.float);
    else if (value) writer.writeDoubleField(number, value.double);
  }
  return Buffer.from(writer.finish());
}

/** The values of each field number. Strings and nested messages stay bytes. */
export function decode(message: Uint8Array) {
  const fields: Record<number, (number | Buffer)[]> = {};
  new PbfReader(message).readFields((number, _, reader) => {
    const readers: Record<number, () => number | Buffer> = {
      0: () => reader.readVarint(true),
      1: () => reader.readDouble(),
      2: () => Buffer.from(reader.readBytes()),
      5: () => reader.readFloat(),
    };
    (fields[number] ??= []).push(readers[reader.type]());
  }, null);
  return fields;
}

export function encodeSet({ key, reference, candidates }: CandidateSet): Buffer {
  const feature = ([name, value]: [string | number, number?]): Field => [
    1,
    [typeof name === 'string' ? [1, name] : [2, name], [4, value === undefined ? undefined : { float: value }]],
  ];
  const score = (type: number | undefined, value?: number): Field => [
    4,
    value === undefined
      ? undefined
      : [
          [1, type],
          [2, { double: value }],
        ],
  ];
  const candidate = (each: Candidate): Field => [
    4,
    [[2, each.text], [3, (each.features ?? []).map(feature)], score(0, each.loss), score(undefined, each.score)],
  ];
  return encode([[1, key], [3, reference], ...candidates.map(candidate)]);
}

export const asLines = (messages: Buffer[]) => messages.map((message) => `${message.toString('base64')}\n`).join('');
export const setsFile = (sets: CandidateSet[]) => gzipSync(asLines(sets.map(encodeSet)));

export function messagesIn(gzipped: Buffer) {
  const lines = gunzipSync(gzipped).toString().split('\n').slice(0, -1);
  return lines.map((line) => decode(Buffer.from(line, 'base64')));
}

const sentences = [
  'we would like to see the new house',
  'there are two ways to write it down',
  'i know that the weather is right for it',
  'they went by the sea for a whole week',
  'you can hear the band from our road',
  'the sun was high when we made it here',
];
const soundAlikes: Record<string, string> = Object.fromEntries(
  'would:wood see:sea new:knew there:their two:too ways:weighs write:right know:no weather:whether right:write for:four by:buy sea:see whole:hole week:weak hear:here band:banned our:hour road:rode sun:son high:hi made:maid here:hear to:two'
    .split(' ')
    .map((pair) => pair.split(':')),
);

/** Lists from a recogniser that confuses words that sound alike. Bigrams can put it right, and the lists have no features. */
export function speechLists(count: number, seed = 1): CandidateSet[] {
  const random = () => (seed = (seed * 48271) % 2147483647) / 2147483647;
  return Array.from({ length: count }, (_, index) => {
    const words = sentences[index % sentences.length].split(' ');
    const mishear = () => words.map((word) => (random() < 0.4 ? (soundAlikes[word] ?? word) : word)).join(' ');
    const texts = [...new Set(Array.from({ length: 8 }, mishear))];
    const candidates = texts.map((text, rank) => {
      const errors = text.split(' ').filter((word, i) => word !== words[i]).length;
      return { text, loss: errors / words.length, score: -rank };
    });
    return { key: `utterance ${index + 1}`, reference: words.join(' '), candidates };
  });
}

export const bigrams = 'ExecutiveFeatureExtractorImpl(extractors({NgramFeatureExtractor(n(2))}))';

/** A master config and its data. */
export const speechProject = (devtestSets = 30) => ({
  'train.gz': setsFile(speechLists(12)),
  'dev.gz': setsFile(speechLists(devtestSets, 7)),
  'speech.infact': `model_file = "speech.model";
training_files = {"train.gz"};
devtest_files = {"dev.gz"};
model = MiraStyleModel(name("speech"));
training_efe = ${bigrams};
devtest_efe = training_efe;
`,
});

/** The same lists in Moses's form, with a feature that hints at the loss. */
function mosesFiles(name: string, sets: CandidateSet[]) {
  const lines = sets.flatMap(({ candidates }, id) =>
    candidates.map(({ text, loss = 0, score = 0 }) => {
      const fluency = -20 * loss + Math.sin(id + score);
      return `${id} ||| ${text} ||| LM0= ${fluency.toFixed(3)} TM0= ${score} 0 ||| ${score}\n`;
    }),
  );
  return { [`${name}.nbest`]: lines.join(''), [`${name}.en`]: sets.map(({ reference }) => `${reference}\n`).join('') };
}

export const mosesProject = () => ({
  ...mosesFiles('train', speechLists(12)),
  ...mosesFiles('dev', speechLists(30, 7)),
  'moses.infact': `model_file = "moses.model";
training_files = {"train.nbest"};
training_references = {"train.en"};
devtest_files = {"dev.nbest"};
devtest_references = {"dev.en"};
`,
});
