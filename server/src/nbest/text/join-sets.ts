import { quote } from '../../base/quote';
import { badLine, type TextSet } from './list-format';

/** Joins consecutive parts that have the same key. A key may not come back after another. */
export async function* joinSets(parts: AsyncIterable<TextSet>): AsyncGenerator<TextSet> {
  const firstLines = new Map<string, number | undefined>();
  let set: TextSet | undefined;
  for await (const part of parts) {
    if (part.key === set?.key) {
      for (const candidate of part.candidates) set.candidates.push(candidate);
      if (set.references.length === 0) set.references = part.references;
      continue;
    }
    if (firstLines.has(part.key)) {
      const start = `The id ${quote(part.key)} was already used on line ${firstLines.get(part.key)}.`;
      throw badLine(part.place, `${start} Keep the hypotheses of an id together, and give each sentence its own id.`);
    }
    // A slice would keep its whole line in memory.
    firstLines.set(Buffer.from(part.key).toString(), part.place.line);
    if (set) yield set;
    set = part;
  }
  if (set) yield set;
}
