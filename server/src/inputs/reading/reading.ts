import { getOrCompute } from '../../base/collections/memoize';
import type { InputFile } from '../../base/files/input-file';
import { limits, MAX_REPETITION, tooLarge } from '../../base/files/limits';
import { readLines, readTextPieces, type TextOptions } from '../../base/files/text-input';
import { InputError } from '../../base/input-error';
import type { Place, Problem, Severity } from '../../base/problem';
import type { OnProgress } from '../../base/progress';
import { quote } from '../../base/quote';
import type { Config, ConfigKey, configOptions } from '../../settings/config-options';
import type { ReadBy } from '../../settings/train-settings';
import { normalizeWord } from '../words/normalize-word';
import type { AuthoredReaders } from './authored-readers';

/** The config keys that decide among the sheets, columns, tiers or languages of a file. */
export type ChoiceKey = {
  [Key in ConfigKey]: (typeof configOptions)[Key] extends { type: 'name' } ? Key : never;
}[ConfigKey];

export interface ReadOptions extends Partial<Pick<Config, ChoiceKey | 'dateOrder' | 'extraLetters' | 'wordBreaks'>> {
  readonly encoding?: string;
  /** The language being trained. It is preferred where a file holds several. */
  readonly language?: string;
  /** Whether glosses of several words will be used. If not, they are reported as skipped. */
  readonly usesPhrases?: boolean;
  /** Whether the foreign text is English. If so, a column of English words does not hold the glosses. */
  readonly textIsEnglish?: boolean;
  /** Whether a blank row of a table is a segment too, so that the segments stay in step with the lines. */
  readonly keepsBlankRows?: boolean;
  /** Stop after about this many bytes of each path, for a quick look or a sample. */
  readonly maxBytes?: number;
  /** They come before the built-in formats. */
  readonly readers?: AuthoredReaders;
  /** The inputs that are refused without `readers`. */
  readonly readBy?: ReadBy;
  readonly onProgress?: OnProgress;
}

export interface Choice {
  readonly key: ChoiceKey;
  /** For messages: `sheet`, `gloss language`. */
  readonly noun: string;
  readonly options: readonly string[];
  /** The option to take if the key is not set. */
  readonly evident?: string;
  /** Whether an option is the one that the key's value names. By default, they must be equal but for case. */
  readonly matches?: (option: string, wanted: string) => boolean;
}

/** Something that is skipped, in the singular and the plural. */
export interface SkipReason {
  readonly code: string;
  readonly nouns: readonly [one: string, many: string];
  /** What the message starts with, if not `Skipped`. */
  readonly verb?: string;
}

const MAX_OPTIONS_NAMED = 10;
/** In characters: how much a file of any size may repeat, and what each text costs besides its length. */
const REPETITION = { free: 4_000_000, perText: 20 };
const enough = new Error('Enough has been read.');

/** One reading of an input. It gives readers their options and text, and collects what they chose and skipped. */
export class Reading {
  /** The name of the format, once it is known. */
  format = '';
  /** False if a translation will not be used, so that no choice is needed for it. */
  needsTranslations = false;
  /** The values that each key could take, for completion. */
  readonly choices: Partial<Record<ChoiceKey, string[]>> = {};
  /** Counts that are particular to a format, such as `verses`. */
  readonly counts = new Map<string, number>();
  /** Files on disk that were read besides the one that was named. */
  readonly companions = new Set<string>();
  /** Whether `maxBytes` ended the reading early. */
  isPartial = false;
  /** Replaced while a folder is read, where progress goes by files. */
  onProgress: OnProgress | undefined;
  private readonly problems = new Map<string, Problem>();
  private readonly skipped = new Map<SkipReason, { place: Place; example: string; count: number }>();
  private bytesLeft = Infinity;
  private charactersRead = 0;
  private charactersRepeated = 0;

  /** `options` gains what is learned while reading, such as a code page. */
  constructor(public options: ReadOptions = {}) {
    this.startPath();
  }

  /** What was chosen, as hints, and what was skipped, as warnings. */
  get notes(): Problem[] {
    const skipped = Array.from(
      this.skipped,
      ([{ code, nouns, verb = 'Skipped' }, { place, example, count }]): Problem => {
        const what = count === 1 ? `1 ${nouns[0]}: ${example}` : `${count} ${nouns[1]}, such as ${example}`;
        return { ...place, severity: 'warning', code, message: `${verb} ${what}.` };
      },
    );
    return [...this.problems.values(), ...skipped];
  }

  get hasReadEnough(): boolean {
    if (this.bytesLeft < 0) this.isPartial = true;
    return this.bytesLeft < 0;
  }

  startPath(): void {
    this.bytesLeft = this.options.maxBytes ?? Infinity;
    this.onProgress = this.options.onProgress;
  }

  /** A message is noted once, however many files give rise to it. */
  note(place: Place, severity: Severity, code: string, message: string): void {
    if (!this.problems.has(message)) this.problems.set(message, { ...place, severity, code, message });
  }

  /** `example` is ready to print. */
  skip(reason: SkipReason, place: Place, example: () => string): void {
    getOrCompute(this.skipped, reason, () => ({ place, example: example(), count: 0 })).count++;
  }

  /** Records that the result depends on this file too. */
  use(file: InputFile): InputFile {
    if (file.isOnDisk) this.companions.add(file.path);
    return file;
  }

  count(noun: string, amount = 1): void {
    this.counts.set(noun, (this.counts.get(noun) ?? 0) + amount);
  }

  /** The option that the key names, or else the only or the evident one. Otherwise throws an error that names the key. */
  choose(file: InputFile, { key, noun, options, evident, matches = equalsIgnoringCase }: Choice): string {
    this.offer(key, options);
    const place = { file: file.path };
    const wanted = this.options[key];
    if (wanted) {
      const found = options.find((each) => each === wanted) ?? options.find((each) => matches(each, wanted));
      if (found !== undefined) return found;
      throw InputError.at(
        place,
        'bad-choice',
        `${key} is ${quote(wanted)}, but this file has no such ${noun}. It has ${listOptions(options)}.`,
      );
    }
    if (options.length === 1) return options[0];
    if (evident === undefined)
      throw InputError.at(
        place,
        'needs-choice',
        `It is not clear which ${noun} to read. Set ${key} to one of ${listOptions(options)}.`,
      );
    const others = listOptions(options.filter((each) => each !== evident));
    this.note(
      place,
      'hint',
      'made-choice',
      `Took the ${noun} ${quote(evident)}, and not ${others}. Set ${key} to change that.`,
    );
    return evident;
  }

  /** Records the values that `key` could take. */
  offer(key: ChoiceKey, options: readonly string[]): void {
    this.choices[key] = [...new Set([...(this.choices[key] ?? []), ...options])];
  }

  /** Calls `onLine` for each line of a text file, until `maxBytes` have been read. */
  lines(file: InputFile, onLine: (text: string, line: number) => void, options?: TextOptions): Promise<void> {
    return this.untilEnough(() =>
      readLines(file, (text, line) => onLine(this.spend(text), line), this.textOptions(options)),
    );
  }

  /** Like `lines`, with many whole lines at a time, and their line ends. */
  pieces(file: InputFile, onText: (text: string) => void, options?: TextOptions): Promise<void> {
    return this.untilEnough(() =>
      readTextPieces(file, (text) => text && onText(this.spend(text)), this.textOptions(options)),
    );
  }

  /** The whole text of a file that is small enough to hold, or its first `maxBytes`. */
  async text(file: InputFile, options?: TextOptions): Promise<string> {
    let text = '';
    const append = (piece: string): void => {
      if (text.length + piece.length > limits.wholeText) throw tooLarge({ file: file.path }, 'file', limits.wholeText);
      text += piece;
    };
    await this.pieces(file, append, options);
    return text;
  }

  /** `options.encoding` is the one that the file declares, which takes precedence over the config's. */
  /**
   * Call this for each use of texts that the file stores once. Many references to much text would take quadratic time, so
   * such a file is refused.
   */
  repeat(place: Place, texts: readonly string[]): void {
    for (const { length } of texts) this.charactersRepeated += length + REPETITION.perText;
    if (this.charactersRepeated <= Math.max(REPETITION.free, MAX_REPETITION * this.charactersRead)) return;
    const message = `This file refers to the same text so often that it grows more than ${MAX_REPETITION} times when written out, which is the most that can be read.`;
    throw InputError.at(place, 'too-large', message);
  }

  /** Counts text towards `maxBytes`. Only a reader that does not use `lines` or `pieces` has to call this. */
  charge(text: string): void {
    this.charactersRead += text.length;
    this.bytesLeft -= text.length + 1;
  }

  private textOptions(options: TextOptions = {}): TextOptions {
    return { ...options, encoding: options.encoding ?? this.options.encoding ?? '', onProgress: this.onProgress };
  }

  private spend(text: string): string {
    if (this.hasReadEnough) throw enough;
    this.charge(text);
    return text;
  }

  private async untilEnough(read: () => Promise<void>): Promise<void> {
    try {
      await read();
    } catch (error) {
      if (error !== enough) throw error;
    }
  }
}

export function listOptions(options: readonly string[]): string {
  const named = options.slice(0, MAX_OPTIONS_NAMED).map(quote).join(', ');
  return options.length > MAX_OPTIONS_NAMED ? `${named} and ${options.length - MAX_OPTIONS_NAMED} more` : named;
}

function equalsIgnoringCase(option: string, wanted: string): boolean {
  return normalizeWord(option) === normalizeWord(wanted);
}
