import { tally } from '../../base/collections/tally';
import type { TextFormat } from '../reading/format';
import { chooseGlossLanguage, chooseWordLanguage, isEnglish } from '../reading/languages';
import { collapseSpaces } from '../reading/spaces';
import { childElements, descendants, firstChild, readXml, textOf, type XmlElement } from '../reading/xml';

interface Phrase {
  readonly document: string;
  readonly reference: string;
  /** By writing system. */
  readonly texts: Map<string, string>;
  readonly translations: Map<string, string>;
}

/** FLEx's interlinear export. It gives each phrase's words, and its free translation. */
export const flextextFormat: TextFormat = {
  kind: 'text',
  name: 'FLEx interlinear text',
  isParallel: true,
  recognises: ({ rootElement, head }) => rootElement === 'document' && head.includes('<interlinear-text'),
  async read(file, sink, reading) {
    const phrases: Phrase[] = [];
    let texts = 0;
    await readXml(file, reading, {
      'interlinear-text'(text) {
        const document = `${file.name}#${++texts}`;
        const title =
          [...itemsOf(text, 'title').values(), ...itemsOf(text, 'title-abbreviation').values()].at(0) ?? document;
        // Older versions of FLEx call a phrase `word`.
        descendants(text, 'phrases')
          .flatMap((group) => childElements(group))
          .forEach((phrase, index) => {
            const number = [...itemsOf(phrase, 'segnum').values()].at(0) ?? index + 1;
            reading.count(
              'analysed words',
              childElements(firstChild(phrase, 'words'), 'word').filter((word) => itemsOf(word, 'txt').size > 0).length,
            );
            phrases.push({
              document,
              reference: `${title} ${number}`,
              texts: baselinesOf(phrase, (pieces) => reading.repeat({ file: file.path, line: phrase.line }, pieces)),
              translations: itemsOf(phrase, 'gls'),
            });
          });
      },
    });

    const systemsIn = (side: 'texts' | 'translations'): string[] =>
      tally(phrases.flatMap((phrase) => [...phrase[side].keys()])).map(([tag]) => tag);
    const [systems, languages] = [systemsIn('texts'), systemsIn('translations')];
    if (systems.length === 0) return;
    const system = chooseWordLanguage(file, systems, reading, systems[0]);
    const language =
      languages.length > 0 && reading.needsTranslations ? chooseGlossLanguage(file, languages, reading) : '';
    phrases.forEach(({ document, reference, texts, translations }, index) => {
      if (document !== phrases[index - 1]?.document) sink.startDocument(document, NaN);
      sink.addSegment({
        reference,
        text: texts.get(system) ?? '',
        translation: language === '' && isEnglish(system) ? undefined : (translations.get(language) ?? ''),
      });
    });
  },
};

/** The phrase in each writing system, from its words, or else from its own text if it has not been analysed. */
function baselinesOf(phrase: XmlElement, onRepeat: (pieces: string[]) => void): Map<string, string> {
  const words = childElements(firstChild(phrase, 'words'), 'word').map((word) => ({
    forms: itemsOf(word, 'txt'),
    punctuation: [...itemsOf(word, 'punct').values()].join(''),
  }));
  const baselines = itemsOf(phrase, 'txt');
  for (const system of new Set(words.flatMap(({ forms }) => [...forms.keys()]))) {
    // A word in another writing system, such as a loan, keeps its place.
    const pieces = words.map(({ forms, punctuation }) => {
      if (forms.size > 0) return ` ${forms.get(system) ?? forms.values().next().value}`;
      return /^[.,;:!?)\]”»]+$/.test(punctuation) ? punctuation : ` ${punctuation}`;
    });
    onRepeat(pieces);
    baselines.set(system, collapseSpaces(pieces.join('')));
  }
  return baselines;
}

/** The element's own items of one type that are not empty, by language. */
function itemsOf(element: XmlElement, type: string): Map<string, string> {
  const items = childElements(element, 'item').filter(({ attributes }) => attributes.type === type);
  return new Map(
    items.map((item) => [item.attributes.lang ?? '', textOf(item)] as const).filter(([, text]) => text !== ''),
  );
}
