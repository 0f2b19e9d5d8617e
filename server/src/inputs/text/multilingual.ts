import { tally } from '../../base/collections/tally';
import type { InputFile } from '../../base/files/input-file';
import { chooseGlossLanguage, chooseWordLanguage, isEnglish } from '../reading/languages';
import type { Reading } from '../reading/reading';
import type { SegmentSink } from '../reading/segment';

/** A unit of a file that holds several languages. */
export interface MultilingualUnit {
  readonly reference: string;
  /** Two sides that are linked share a document. */
  readonly document: string;
  /** By language tag. */
  readonly texts: ReadonlyMap<string, string>;
}

/** Chooses the foreign language and the language of the translation, and emits the units as segments. */
export function emitUnits(
  file: InputFile,
  units: readonly MultilingualUnit[],
  sink: SegmentSink,
  reading: Reading,
): void {
  const tags = tally(units.flatMap(({ texts }) => [...texts.keys()])).map(([tag]) => tag);
  if (tags.length === 0) return;
  // A translation memory often mixes `en-US` and `en-GB`.
  const isEnglishTag = new Map(tags.map((tag) => [tag, isEnglish(tag)]));
  const firstEnglish = tags.find(isEnglish);
  const options = tags.filter((tag) => !isEnglishTag.get(tag) || tag === firstEnglish);
  const { glossLanguage } = reading.options;
  const isPlain = options.length === 2 && !glossLanguage && options.some(isEnglish);
  reading.offer('glossLanguage', options);
  const target =
    options.length < 2 ? undefined : isPlain ? options.find(isEnglish) : chooseGlossLanguage(file, options, reading);
  const source = chooseWordLanguage(
    file,
    options.filter((tag) => tag !== target),
    reading,
  );

  const textIn = ({ texts }: MultilingualUnit, wanted: string | undefined): string | undefined =>
    wanted &&
    (texts.get(wanted) ??
      (isEnglishTag.get(wanted) ? [...texts].find(([tag]) => isEnglishTag.get(tag))?.[1] : undefined));
  for (const unit of units) {
    sink.startDocument(unit.document, NaN);
    sink.addSegment({
      reference: unit.reference,
      text: textIn(unit, source) ?? '',
      translation: textIn(unit, target) ?? '',
    });
  }
}
