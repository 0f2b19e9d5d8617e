/** A model that can be saved and loaded. */
export const centroid = `/** @factory Model */
export class Centroid implements Model {
  train({ sets, featureNames }: TrainingData): TrainedModel {
    const meanOf = (rows: TrainingCandidate[], i: number) => rows.reduce((sum, { features }) => sum + features[i], 0) / rows.length;
    const best = sets.map((set) => set.reduce((a, b) => (b.loss < a.loss ? b : a)));
    return this.loadState(featureNames.map((_, i) => meanOf(best, i) - meanOf(sets.flat(), i)));
  }
  loadState(weights: number[]): TrainedModel {
    return { score: (row) => weights.reduce((sum, weight, i) => sum + weight * row[i], 0), saveState: () => weights };
  }
}`;

/** `Equals` reads `equalsDictionary`, and throws on line 6. `Rows` reads `rowsOf`, with an optional translation. */
export const readers = String.raw`/** @factory DictionaryReader */
export class Equals implements DictionaryReader {
  *entries(file: ReaderFile): Iterable<ReaderEntry> {
    for (const line of file.lines()) {
      const match = /^(.+) \((\w+)\) = (.+)$/.exec(line);
      if (!match) throw new Error('Expected "word (class) = glosses".');
      yield { headword: match[1], senses: [{ partOfSpeech: match[2], glosses: match[3].split('; ') }] };
    }
  }
}
/** @factory TextReader */
export class Rows implements TextReader {
  recognises(name: string) { return name.endsWith('.rows'); }
  async *segments(file: ReaderFile) {
    for (const line of file.lines()) {
      const [document, date, ...sides] = line.split('|');
      const [text, translation] = sides.map((side) => side.replaceAll('0', ' '));
      yield { document, date, text, translation };
    }
  }
}`;

export function equalsDictionary(pairs: readonly (readonly string[])[]): string {
  return pairs.map(([word, gloss]) => `${word} (n) = ${gloss}\r\n`).join('');
}

/** Converts a corpus in JSON Lines. No built-in format would find its words, because zeros stand for the spaces. */
export function rowsOf(jsonLines: string): string {
  const documents = jsonLines
    .trimEnd()
    .split('\n')
    .map((line) => JSON.parse(line) as Record<'id' | 'date' | 'text', string>);
  return documents
    .flatMap(({ id, date, text }) => text.split('\n').map((line) => `${id}|${date}|${line.replaceAll(' ', '0')}\n`))
    .join('');
}
