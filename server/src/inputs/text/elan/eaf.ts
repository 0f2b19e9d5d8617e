import type { TextFormat } from '../../reading/format';
import { englishShare } from '../../reading/languages';
import { collapseSpaces } from '../../reading/spaces';
import { startFileDocument } from '../plain-text';
import { type Annotation, readTiers, type Tier } from './annotations';
import { chooseTiers } from './choose-tiers';

/** A translation is compared with this many utterances on each side of its start. */
const NEARBY_UTTERANCES = 50;

interface Utterance {
  readonly start: number;
  readonly end: number;
  readonly speaker: string;
  readonly texts: string[];
  readonly translations: string[];
}

/** ELAN's annotation files. It gives the utterances of all speakers in order of time, with their free translations. */
export const eafFormat: TextFormat = {
  kind: 'text',
  name: 'ELAN',
  isParallel: true,
  recognises: ({ rootElement }) => rootElement === 'ANNOTATION_DOCUMENT',
  async read(file, sink, reading) {
    const tiers = chooseTiers(file, await readTiers(file, reading), reading);
    const utterances = tiers.text.flatMap(utterancesOf).sort((a, b) => a.start - b.start || 0);
    for (const tier of tiers.translation) {
      const own = utterances.filter(({ speaker }) => speaker === tier.speaker);
      for (const annotation of tier.annotations)
        findOverlapping(own.length > 0 ? own : utterances, annotation)?.translations.push(annotation.text);
    }

    for (const { annotations } of tiers.text) reading.count('annotations', annotations.length);
    startFileDocument(file, sink, reading);
    // An untranslated file must not pass for its own translation.
    const isEnglish = tiers.translation.length === 0 && englishShare(utterances.flatMap(({ texts }) => texts)) > 0.1;
    for (const { start, texts, translations } of utterances) {
      const translation = isEnglish ? undefined : collapseSpaces(translations.join(' '));
      sink.addSegment({
        reference: `${file.name} ${formatTime(start)}`.trimEnd(),
        text: collapseSpaces(texts.join(' ')),
        translation,
      });
    }
  },
};

/** On a tier of words, all the words of one utterance have its time, so they are joined. */
function utterancesOf({ annotations, speaker }: Tier): Utterance[] {
  const utterances: Utterance[] = [];
  for (const { start, end, text } of annotations) {
    const last = utterances.at(-1);
    if (last?.start === start && last.end === end) last.texts.push(text);
    else utterances.push({ start, end, speaker, texts: [text], translations: [] });
  }
  return utterances;
}

/** The utterance that shares the most time with the annotation. This works whether or not their tiers are related. */
function findOverlapping(utterances: readonly Utterance[], { start, end }: Annotation): Utterance | undefined {
  // The utterances are in order of time. Find the first that does not start before the annotation.
  let first = 0;
  for (let after = utterances.length; first < after;) {
    const middle = (first + after) >> 1;
    if (utterances[middle].start < start) first = middle + 1;
    else after = middle;
  }
  let best: Utterance | undefined;
  let longest = 0;
  for (const utterance of utterances.slice(Math.max(0, first - NEARBY_UTTERANCES), first + NEARBY_UTTERANCES)) {
    if (utterance.start === start && utterance.end === end) return utterance;
    const overlap = Math.min(end, utterance.end) - Math.max(start, utterance.start);
    if (overlap > longest) [best, longest] = [utterance, overlap];
  }
  return best;
}

function formatTime(milliseconds: number): string {
  if (!Number.isFinite(milliseconds)) return '';
  const seconds = Math.floor(milliseconds / 1000);
  return `${Math.floor(seconds / 60)}:${String(seconds % 60).padStart(2, '0')}`;
}
