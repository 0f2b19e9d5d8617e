import { getOrCompute } from '../../../base/collections/memoize';
import { Vocabulary } from '../../../base/collections/vocabulary';
import { toNormalForm } from '../../../base/normal-form';
import type { Workers } from '../../../base/threads/task';
import { corpusFilesOf, countOptionsOf } from '../../../inputs/counts/configured-corpora';
import { tokenizeSegments } from '../../../inputs/counts/corpus-counter';
import { holdsCounts } from '../../../inputs/counts/count-corpus';
import type { ParallelSegment } from '../../../inputs/load/load-parallel';
import { readSide } from '../../../inputs/load/load-text';
import type { AuthoredReaders } from '../../../inputs/reading/authored-readers';
import { Reading } from '../../../inputs/reading/reading';
import type { SegmentSink } from '../../../inputs/reading/segment';
import { awaitSides, mapSides, type Side } from '../../../inputs/words/sides';
import type { TrainSettings } from '../../../settings/train-settings';
import { mineSentencesTask } from '../../alignment/mine-sentences';

/** Only this much of each linked corpus is searched, because its sentences are held in memory. */
const MAX_BYTES = 32 << 20;
/** A longer line is a paragraph, and is divided into sentences. */
const MAX_LINE_LENGTH = 400;

/** The sentences of the config's linked documents that translate each other. They extend the parallel text. */
export async function findLinkedSentences(
  settings: TrainSettings,
  known: readonly ParallelSegment[],
  workers: Workers,
  readers?: AuthoredReaders,
): Promise<ParallelSegment[]> {
  const files = corpusFilesOf(settings.config).find(({ collection }) => collection === 'wiki')?.files;
  if (!files || (await holdsCounts(files.foreign)) || (await holdsCounts(files.english))) return [];
  const documents = await awaitSides(mapSides(files, (file, side) => readSentences(file, side, settings, readers)));
  const ids = [...documents.foreign.keys()].filter((id) => documents.english.has(id));
  if (ids.length === 0) return [];

  const sides = mapSides(documents, (byId, side) => {
    const texts = known.map(({ text, translation }) => (side === 'foreign' ? text : translation));
    const references = known.map(({ reference }) => reference);
    const documentStarts = [texts.length];
    for (const id of ids) {
      for (const sentence of byId.get(id) ?? []) {
        texts.push(sentence);
        references.push(id);
      }
      documentStarts.push(texts.length);
    }
    const { counts, tokens, start } = tokenizeSegments(texts, countOptionsOf(settings, side));
    return {
      texts,
      references,
      documentStarts,
      words: counts.words,
      text: { tokens, start, wordCount: counts.words.length },
    };
  });
  const english = new Vocabulary(sides.english.words);
  const pairs = await workers.run(mineSentencesTask, {
    text: mapSides(sides, ({ text }) => text),
    knownCount: known.length,
    documentStarts: mapSides(sides, ({ documentStarts }) => documentStarts),
    sameSpelling: Int32Array.from(sides.foreign.words, (word) => english.idOf(word)),
  });

  const seen = new Set(known.map(({ text }) => text));
  return pairs
    .map(([own, other]) => ({
      reference: sides.foreign.references[own],
      text: sides.foreign.texts[own],
      translation: sides.english.texts[other],
    }))
    .filter(({ text, translation }) => text !== translation && !seen.has(text) && seen.add(text));
}

async function readSentences(
  corpus: string,
  side: Side,
  settings: TrainSettings,
  readers?: AuthoredReaders,
): Promise<Map<string, string[]>> {
  const documents = new Map<string, string[]>();
  let sentences: string[] = [];
  const sink: SegmentSink = {
    startDocument: (id) => (sentences = getOrCompute(documents, toNormalForm(id), () => [])),
    addSegment({ text }) {
      for (const line of text.split(/[\r\n]+/)) {
        const parts = line.length > MAX_LINE_LENGTH ? line.split(/(?<=\p{Sentence_Terminal}) +/u) : [line];
        for (const part of parts) if (/\S/.test(part) && part.length <= MAX_LINE_LENGTH) sentences.push(part);
      }
    },
  };
  await readSide(corpus, side, sink, new Reading({ ...countOptionsOf(settings, side), readers, maxBytes: MAX_BYTES }));
  return documents;
}
