import { tally } from '../../base/collections/tally';
import { withoutBlanks, type Entry, type Sense } from '../reading/entry';
import type { DictionaryFormat } from '../reading/format';
import { chooseWordLanguage } from '../reading/languages';
import { childElements, firstChild, readXml, textOf, type XmlElement } from '../reading/xml';

/** Lexicon Interchange Format, as FLEx, WeSay and The Combine write it. */
export const liftFormat: DictionaryFormat = {
  kind: 'dictionary',
  name: 'LIFT',
  recognises: ({ rootElement }) => rootElement === 'lift',
  async read(file, reading) {
    const found: (Omit<Entry, 'headword'> & { forms: Map<string, string> })[] = [];
    await readXml(file, reading, {
      entry(entry) {
        if (entry.attributes.dateDeleted) return;
        if (firstChild(entry, 'citation')) reading.count('citation forms');
        // A citation form comes later, so it replaces the lexeme form of its writing system.
        const forms = new Map(['lexical-unit', 'citation'].flatMap((name) => textsOf(firstChild(entry, name), 'form')));
        found.push({ forms, senses: childElements(entry, 'sense').flatMap(sensesOf), line: entry.line });
      },
    });
    const systems = tally(found.flatMap(({ forms }) => [...forms.keys()])).map(([system]) => system);
    if (systems.length === 0) return [];
    const usual = systems.find((system) => !/fonipa|phonetic|audio|-x-etic/i.test(system)) ?? systems[0];
    const system = chooseWordLanguage(file, systems, reading, usual);
    return found.map(({ forms, senses, line }) => ({ headword: forms.get(system) ?? '', senses, line }));
  },
};

function sensesOf(sense: XmlElement): Sense[] {
  const own = {
    glosses: withoutBlanks(textsOf(sense, 'gloss')),
    definitions: withoutBlanks(textsOf(firstChild(sense, 'definition'), 'form')),
    partOfSpeech: firstChild(sense, 'grammatical-info')?.attributes.value,
  };
  return [own, ...childElements(sense, 'subsense').flatMap(sensesOf)];
}

function textsOf(parent: XmlElement | undefined, name: string): [language: string, text: string][] {
  return childElements(parent, name)
    .map((form): [string, string] => [form.attributes.lang ?? '', textOf(firstChild(form, 'text') ?? form)])
    .filter(([, text]) => text !== '');
}
