import type { InputFile } from '../../../base/files/input-file';
import { englishShare, findEnglishColumn, isEnglish, isSameLanguage } from '../../reading/languages';
import type { Reading } from '../../reading/reading';
import { holdsIds } from '../../tables/headings';
import type { Tier } from './annotations';

const namePattern = (names: string): RegExp => new RegExp(`(?<![a-z])(${names})(?![a-z])`, 'i');

const TRANSLATION = namePattern(
  'ft[a-z]?|fte|free|translations?|transl|trans-?en|tl|phrase-gls|english|eng?|traduction|traducción|übersetzung',
);
const TRANSCRIPTION = namePattern(
  'tx|txt|text|transcriptions?|transcript|trs|orth(?:ography)?|utterances?|sentences?|phrase|baseline',
);
const ANALYSIS = namePattern(
  'ref|id|segnum|mb|ge|gl|gls|gloss(?:es)?|ps|pos|morph(?:emes?)?|words?|wd|notes?|nt|comments?|title',
);

/** The tiers of all speakers that have one name. */
interface TierGroup {
  readonly name: string;
  readonly tiers: readonly Tier[];
  readonly texts: readonly string[];
}

/** Chooses the tiers of the text and of its translation, by their names, their types and what they hold. */
export function chooseTiers(
  file: InputFile,
  tiers: readonly Tier[],
  reading: Reading,
): Record<'text' | 'translation', readonly Tier[]> {
  const groups = [...new Set(tiers.map(({ name }) => name))]
    .map((name) => tiers.filter((tier) => tier.name === name))
    .map((some) => ({
      name: some[0].name,
      tiers: some,
      texts: some.flatMap(({ annotations }) => annotations.flatMap(({ text }) => text || [])),
    }))
    .filter(({ texts }) => texts.length > 0);
  if (groups.length === 0) return { text: [], translation: [] };
  const choose = (
    key: 'textTier' | 'translationTier',
    among: readonly TierGroup[],
    evident?: TierGroup,
  ): readonly Tier[] => {
    // The key may also name one speaker's tier.
    const exact = tiers.filter(({ id, name }) => id !== name && id === reading.options[key]);
    const options = among.map(({ name }) => name);
    reading.offer(key, options);
    if (exact.length > 0) return exact;
    const noun = key === 'textTier' ? 'text tier' : 'translation tier';
    const chosen = reading.choose(file, { key, noun, options, evident: evident?.name });
    return among.find(({ name }) => name === chosen)?.tiers ?? [];
  };

  const named = (pattern: RegExp) => (group: TierGroup) =>
    pattern.test(group.name) || pattern.test(group.tiers[0].type);
  const isTranslation = named(TRANSLATION);
  const running = groups.filter(
    (group) => !holdsIds(group.texts) && (isTranslation(group) || !ANALYSIS.test(group.name)),
  );
  const translations = running.filter(
    (group) => isTranslation(group) || (!named(TRANSCRIPTION)(group) && englishShare(group.texts) > 0.1),
  );
  const sources = running.filter((group) => !translations.includes(group));

  const text = choose('textTier', groups, only(sources) ?? only(sources.filter(named(TRANSCRIPTION))));
  const others = groups.filter((group) => !group.tiers.includes(text[0]));
  const candidates = translations.filter((group) => others.includes(group));
  const untranslated = !reading.options.translationTier && !running.some((group) => others.includes(group));
  if (!reading.needsTranslations || untranslated) return { text, translation: [] };
  const language = reading.options.glossLanguage || 'en';
  const inLanguage = candidates.filter(({ name, tiers: [first] }) =>
    isSameLanguage(first.language || (name.split(/[-_ ]/).at(-1) ?? ''), language),
  );
  const english = isEnglish(language) ? candidates[findEnglishColumn(candidates.map(({ texts }) => texts))] : undefined;
  return { text, translation: choose('translationTier', others, only(candidates) ?? only(inLanguage) ?? english) };
}

function only<Item>(items: readonly Item[]): Item | undefined {
  return items.length === 1 ? items[0] : undefined;
}
