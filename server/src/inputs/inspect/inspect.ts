import { rowSums } from '../../base/collections/sparse-matrix';
import { InputError } from '../../base/input-error';
import type { Task } from '../../base/threads/task';
import type { InputRole, InputSummary } from '../../protocol/input-summary';
import type { CorpusCounts } from '../counts/corpus-counts';
import { type CountOptions, countText } from '../counts/count-corpus';
import { bareHeadword } from '../dictionary/glosses';
import { type Pair, pairKeyOf } from '../dictionary/pairs';
import {
  type ForeignText,
  learnOrthography,
  readDictionaryWithText,
  SAMPLE_BYTES,
  samplerOf,
} from '../load/learn-orthography';
import { readEntries } from '../load/load-dictionary';
import { readParallel } from '../load/load-parallel';
import { Reading } from '../reading/reading';
import type { Segment } from '../reading/segment';
import { collapseSpaces } from '../reading/spaces';

const EXAMPLES = 5;
const MAX_EXAMPLE_LENGTH = 100;
/** A quick look reads this much of each path. */
const QUICK_LOOK_BYTES = 1 << 21;

/** For a dictionary, the foreign text shows its code page and its letters. */
export interface InputRequest extends ForeignText {
  readonly role: InputRole;
  /** One path, or two for a parallel text. */
  readonly paths: readonly string[];
  readonly options: CountOptions;

  /** For a text: the dictionary, which shows which signs are letters. */
  readonly dictionary?: string;
}

/** Everything that was read, in the form that `rerank inspect --json` prints. */
export type InputContent =
  | { pairs: Pair[] }
  | { documents: number; counts: Record<string, number> }
  | { segments: [text: string, translation: string][]; references: string[] };

interface Found extends Pick<InputSummary, 'totals' | 'examples'> {
  readonly content: InputContent;
}

/** Reads an input with the readers that training uses. Bad input is reported in the summary's `error`. */
export async function inspectInput(request: InputRequest): Promise<{ summary: InputSummary; content?: InputContent }> {
  const reading = new Reading(request.options);
  const summaryOf = (found: Pick<InputSummary, 'totals' | 'examples' | 'error'>): InputSummary => {
    const { format, notes, choices, isPartial } = reading;
    return { role: request.role, format, ...found, notes, choices, isPartial };
  };
  try {
    const { totals, examples, content } = await inspectors[request.role](request, reading);
    const shortened = examples.map((example) => example.map(shorten));
    return {
      summary: summaryOf({ totals: { ...totals, ...Object.fromEntries(reading.counts) }, examples: shortened }),
      content,
    };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    // What the first part lacks may come later in the file.
    return {
      summary: summaryOf({ totals: {}, examples: [], error: reading.isPartial ? undefined : error.problems[0] }),
    };
  }
}

export const quickLookTask: Task<InputRequest, InputSummary> = {
  name: 'quickLook',
  run: async (request) =>
    (await inspectInput({ ...request, options: { ...request.options, maxBytes: QUICK_LOOK_BYTES } })).summary,
};

/** Counts a text as training would: with the orthography that it and the dictionary show. */
export async function countWithOrthography(
  { paths: [location], dictionary, options }: Omit<InputRequest, 'role'>,
  reading: Reading,
  onSegment?: (segment: Segment) => void,
): Promise<CorpusCounts> {
  const { side = 'foreign' } = options;
  if (side === 'foreign') {
    const sample = samplerOf([location], options);
    const headwords =
      dictionary === undefined
        ? []
        : (await readEntries(dictionary, new Reading(options), () => sample(SAMPLE_BYTES.letters))).entries.headwords;
    await learnOrthography(
      location,
      sample,
      headwords.map((headword) => bareHeadword(headword, '?')),
      reading,
    );
  }
  return countText(location, side, reading, { onSegment });
}

const inspectors: Record<InputRole, (request: InputRequest, reading: Reading) => Promise<Found>> = {
  async dictionary(request, reading) {
    const { entries, glossedEntries, pairs, dictionary } = await readDictionaryWithText(
      request.paths[0],
      request,
      reading,
    );
    const distinct =
      dictionary.pairCount === pairs.length
        ? pairs
        : [...new Map(pairs.map((pair) => [pairKeyOf(pair), pair])).values()];
    const totals = {
      entries: entries.size,
      senses: entries.senseCount,
      'glossed entries': glossedEntries,
      pairs: distinct.length,
    };
    return { totals, examples: distinct.slice(0, EXAMPLES), content: { pairs: distinct } };
  },

  async text(request, reading) {
    const examples: string[][] = [];
    let segments = 0;
    const counted = await countWithOrthography(request, reading, ({ reference, text }) => {
      if (/\S/.test(text) && segments++ < EXAMPLES) examples.push([reference, text]);
    });
    const [frequencies, spellings] = [rowSums(counted.byDocument), new Map(counted.spellings)];
    const counts = Object.fromEntries(counted.words.map((word, id) => [spellings.get(word) ?? word, frequencies[id]]));
    const documents = counted.documentIds.length;
    const totals = {
      documents,
      ...(segments > 0 && { segments }),
      words: counted.tokenCount,
      'distinct words': counted.words.length,
    };
    return { totals, examples, content: { documents, counts } };
  },

  async parallel({ paths }, reading) {
    const segments = await readParallel(paths, reading);
    return {
      totals: { segments: segments.length },
      examples: segments.slice(0, EXAMPLES).map(({ reference, text, translation }) => [reference, text, translation]),
      content: {
        segments: segments.map(({ text, translation }) => [text, translation]),
        references: segments.map(({ reference }) => reference),
      },
    };
  },
};

function shorten(text: string): string {
  // Control characters could be read as commands by a terminal.
  const line = collapseSpaces(text.slice(0, 2 * MAX_EXAMPLE_LENGTH).replace(/\p{Cc}/gu, ' '));
  return line.length > MAX_EXAMPLE_LENGTH ? `${line.slice(0, MAX_EXAMPLE_LENGTH).toWellFormed()}…` : line;
}
