import { Growable } from '../../base/collections/growable';
import { Vocabulary } from '../../base/collections/vocabulary';
import type { Entry, Sense, TaggedText } from '../reading/entry';

/** A dictionary's entries in columns. As objects, they would take several times the memory. */
export class EntryTable implements Iterable<Entry> {
  readonly headwords: readonly string[];
  private readonly line: Uint32Array;
  /** For each entry, its first sense. One more item marks the end. */
  private readonly senseStart: Uint32Array;
  /** For each sense, its first gloss and then its first definition. One more item marks the end. */
  private readonly textStart: Uint32Array;
  /** For each sense, an id in `labels`, or -1. */
  private readonly partOfSpeech: Int32Array;
  /** For each text, an id in `labels`. */
  private readonly language: Int32Array;
  private readonly texts: string[] = [];
  private readonly labels = new Vocabulary();

  constructor(entries: Iterable<Entry>) {
    const { texts, labels } = this;
    const headwords: string[] = [];
    const [line, senseStart, textStart] = [0, 1, 2].map(() => new Growable(Uint32Array));
    const [partOfSpeech, language] = [0, 1].map(() => new Growable(Int32Array));
    const addTexts = (tagged: readonly TaggedText[] = []): void => {
      for (const [tag, text] of tagged) {
        language.push(labels.add(tag));
        texts.push(text);
      }
      textStart.push(texts.length);
    };
    senseStart.push(0);
    textStart.push(0);
    for (const entry of entries) {
      for (const sense of entry.senses) {
        addTexts(sense.glosses);
        addTexts(sense.definitions);
        partOfSpeech.push(sense.partOfSpeech === undefined ? -1 : labels.add(sense.partOfSpeech));
      }
      headwords.push(entry.headword);
      line.push(entry.line);
      senseStart.push(partOfSpeech.length);
    }
    this.headwords = headwords;
    this.line = line.view();
    this.senseStart = senseStart.view();
    this.textStart = textStart.view();
    this.partOfSpeech = partOfSpeech.view();
    this.language = language.view();
  }

  get size(): number {
    return this.headwords.length;
  }

  get senseCount(): number {
    return this.partOfSpeech.length;
  }

  /** The languages of the glosses and definitions. The one that most senses use is first. */
  languages(): string[] {
    const { textStart, language, labels } = this;
    const counts = new Map<number, number>();
    const lastList = new Int32Array(labels.size).fill(-1);
    for (let list = 0; list + 1 < textStart.length; list++) {
      for (let text = textStart[list]; text < textStart[list + 1]; text++) {
        const id = language[text];
        if (lastList[id] !== list) counts.set(id, (counts.get(id) ?? 0) + 1);
        lastList[id] = list;
      }
    }
    return [...counts].sort((a, b) => b[1] - a[1]).map(([id]) => labels.words[id]);
  }

  *[Symbol.iterator](): Generator<Entry> {
    const { headwords, senseStart, line } = this;
    for (let entry = 0; entry < headwords.length; entry++) {
      const senses = new Array<Sense>(senseStart[entry + 1] - senseStart[entry]);
      for (let i = 0; i < senses.length; i++) senses[i] = this.senseAt(senseStart[entry] + i);
      yield { headword: headwords[entry], senses, line: line[entry] };
    }
  }

  private senseAt(sense: number): Sense {
    const label = this.partOfSpeech[sense];
    return {
      glosses: this.textsOf(2 * sense),
      definitions: this.textsOf(2 * sense + 1),
      partOfSpeech: label < 0 ? undefined : this.labels.words[label],
    };
  }

  private textsOf(list: number): TaggedText[] {
    const first = this.textStart[list];
    const tagged = new Array<TaggedText>(this.textStart[list + 1] - first);
    for (let i = 0; i < tagged.length; i++)
      tagged[i] = [this.labels.words[this.language[first + i]], this.texts[first + i]];
    return tagged;
  }
}
