import { corpusFilesOf, parallelFilesOf } from '../../inputs/counts/configured-corpora';
import { readsAnyOf } from '../../inputs/load/authored-formats';
import type { AuthoredReaders } from '../../inputs/reading/authored-readers';
import type { ReadBy, TrainSettings } from '../../settings/train-settings';

/** Adds to the settings which inputs need the user's readers, so that work without readers leaves those inputs alone. */
export async function withReadBy(
  settings: TrainSettings,
  { dictionary, text }: AuthoredReaders,
): Promise<TrainSettings> {
  const { config } = settings;
  const readBy: ReadBy = { ...settings.readBy };
  if (dictionary && config.dictfile !== undefined && (await readsAnyOf(dictionary, config.dictfile)))
    readBy.dictionary = dictionary.name;
  const pairs = [parallelFilesOf(config) ?? [], corpusFilesOf(config).map(({ files }) => files)].flat();
  for (const location of new Set(pairs.flatMap(({ foreign, english }) => [foreign, english]))) {
    if (text && (await readsAnyOf(text, location))) readBy.texts = { ...readBy.texts, [location]: text.name };
  }
  return Object.keys(readBy).length > 0 ? { ...settings, readBy } : settings;
}

/** Returns a warning's message for each reader that recognised no file. */
export function describeUnusedReaders({ readBy }: TrainSettings, { dictionary, text }: AuthoredReaders): string[] {
  return [
    ...(dictionary && !readBy?.dictionary
      ? [`${dictionary.name} does not recognise the dictionary, so it is not used.`]
      : []),
    ...(text && !readBy?.texts ? [`${text.name} recognises none of the texts, so it is not used.`] : []),
  ];
}
