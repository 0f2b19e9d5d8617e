import { withoutBlanks, type Entry, type Sense } from '../reading/entry';
import type { DictionaryFormat } from '../reading/format';
import { childElements, firstChild, readXml, textOf, type XmlElement } from '../reading/xml';

/** Remarks inside a headword, a translation or a definition. */
const REMARKS = ['note', 'usg', 'gramGrp', 'xr'];

/** TEI dictionaries, as FreeDict and TEI Lex-0 write them. */
export const teiFormat: DictionaryFormat = {
  kind: 'dictionary',
  name: 'TEI',
  // The header can be longer than the part of the file that is examined.
  recognises: ({ rootElement = '', head }) =>
    /^TEI(\.2)?$/.test(rootElement) && (/<(\w+:)?entry[\s>]/.test(head) || !/<(\w+:)?body[\s>]/.test(head)),
  async read(file, reading) {
    const entries: Entry[] = [];
    await readXml(file, reading, {
      entry(element) {
        for (const entry of entriesOfElement(element)) {
          // The spellings of an entry share its senses.
          reading.repeat({ file: file.path, line: entry.line }, entry.senses.flatMap(textsOfSense));
          entries.push(entry);
        }
      },
    });
    return entries;
  },
};

/** One for each spelling, and those of the related entries inside. */
function entriesOfElement(entry: XmlElement): Entry[] {
  const senses = sensesOf(entry);
  const own = spellingsOf(entry).map((headword) => ({ headword, senses, line: entry.line }));
  return [
    ...own,
    ...childElements(entry)
      .filter(({ name }) => name === 're' || name === 'entry')
      .flatMap(entriesOfElement),
  ];
}

function spellingsOf(parent: XmlElement): string[] {
  return childElements(parent, 'form')
    .filter(({ attributes }) => !/^infl/.test(attributes.type ?? ''))
    .flatMap((form) => [...childElements(form, 'orth').map((orth) => textOf(orth, REMARKS)), ...spellingsOf(form)]);
}

/** Only direct children count, so the translation of an example is not taken for a gloss. */
function sensesOf(element: XmlElement, inherited?: string): Sense[] {
  const grammar = childElements(firstChild(element, 'gramGrp')).find(
    ({ name, attributes }) => name === 'pos' || attributes.type === 'pos',
  );
  const partOfSpeech = textOf(grammar) || inherited;
  const tagged = (text: XmlElement, parent = text): [string, string] => [
    text.attributes['xml:lang'] ?? parent.attributes['xml:lang'] ?? 'en',
    textOf(text, REMARKS),
  ];
  const translations = childElements(element)
    .filter(({ name, attributes }) => name === 'trans' || (name === 'cit' && /^trans/.test(attributes.type ?? '')))
    .flatMap((cit) => ['quote', 'tr', 'orth'].flatMap((name) => ownTexts(cit, name)).map((text) => tagged(text, cit)));
  const own = {
    glosses: withoutBlanks(translations),
    definitions: withoutBlanks(childElements(element, 'def').map((def) => tagged(def))),
    partOfSpeech,
  };
  const inner = childElements(element)
    .filter(({ name }) => name === 'sense' || name === 'hom')
    .flatMap((sense) => sensesOf(sense, partOfSpeech))
    // Below a translation, a definition explains it, often in the language of the headword.
    .filter(({ glosses }) => own.glosses.length === 0 || glosses.length > 0);
  return own.glosses.length + own.definitions.length > 0 ? [own, ...inner] : inner;
}

function ownTexts(cit: XmlElement, name: string): XmlElement[] {
  return [cit, ...childElements(cit, 'form')].flatMap((parent) => childElements(parent, name));
}

function textsOfSense({ glosses, definitions }: Sense): string[] {
  return [...glosses, ...(definitions ?? [])].map(([, text]) => text);
}
