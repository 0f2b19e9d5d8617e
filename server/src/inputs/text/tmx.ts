import type { TextFormat } from '../reading/format';
import { childElements, firstChild, readXml, textOf } from '../reading/xml';
import { emitUnits, type MultilingualUnit } from './multilingual';

/** These hold the formatting codes of the original document, and no text. */
const FORMATTING = ['bpt', 'ept', 'ph', 'it', 'ut'];

/** Translation Memory eXchange. */
export const tmxFormat: TextFormat = {
  kind: 'text',
  name: 'TMX',
  isParallel: true,
  recognises: ({ rootElement }) => rootElement === 'tmx',
  async read(file, sink, reading) {
    const units: MultilingualUnit[] = [];
    await readXml(file, reading, {
      tu(unit) {
        const texts = childElements(unit, 'tuv').map((variant): [string, string] => [
          // Version 1.1 has `lang` without a prefix.
          (variant.attributes['xml:lang'] ?? variant.attributes.lang ?? '').toLowerCase(),
          textOf(firstChild(variant, 'seg'), FORMATTING),
        ]);
        const document = `${file.name}#${units.length + 1}`;
        units.push({ reference: unit.attributes.tuid ?? document, document, texts: new Map(texts) });
      },
    });
    emitUnits(file, units, sink, reading);
  },
};
