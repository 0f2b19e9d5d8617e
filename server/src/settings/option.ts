/** What a config trains from: Babel's signal lists, or raw corpora. Any corpus key selects corpora. */
export type InputKind = 'lists' | 'corpora';

interface OptionBase {
  /** One or two sentences of Markdown, shown on hover, in completion and in the manual. */
  readonly description: string;
  /** A second name for the key, in plain words. Both names set the same value. */
  readonly plainName?: string;
  /** Set where the key means something for one kind of input only. */
  readonly input?: InputKind;
}

interface Defaulted<Value> {
  readonly default: Value;
  /** Replaces `default` when training from corpora. */
  readonly corporaDefault?: Value;
}

export interface BooleanOption extends OptionBase, Defaulted<boolean> {
  readonly type: 'boolean';
}

export interface IntegerOption extends OptionBase, Defaulted<number> {
  readonly type: 'integer';
  readonly minimum: number;
  readonly maximum: number;
}

/** A number above 0, and at most 1. */
export interface FractionOption extends OptionBase, Defaulted<number> {
  readonly type: 'fraction';
}

/** A relative path that stays inside the output folder. It need not exist. */
export interface SubfolderOption extends OptionBase, Defaulted<string> {
  readonly type: 'subfolder';
}

/** One of some names, in any case and with or without `-` and `_`. Unset, it is empty. */
export interface ChoiceOption extends OptionBase, Defaulted<string> {
  readonly type: 'choice';
  readonly choices: readonly string[];
  readonly aliases?: ReadonlyMap<string, string>;
  /** Completes the message "must be ...". */
  readonly expected: string;
}

/** A set of characters, written with nothing between them. */
export interface CharactersOption extends OptionBase, Defaulted<string> {
  readonly type: 'characters';
}

/** The name of something in an input file, such as a sheet or a column. Unset, it is empty, and the reader chooses. */
export interface NameOption extends OptionBase, Defaulted<string> {
  readonly type: 'name';
}

/** The name of a language, which is also that of its run folder. */
export interface LanguageOption extends OptionBase, Defaulted<string> {
  readonly type: 'language';
}

export interface PathOption extends OptionBase {
  readonly type: 'path';
  readonly target: 'file' | 'folder' | 'file-or-folder';
  /**
   * `config`: tried from the config's folder, then from the working directory.
   * `language`: relative to `<inputDataDirectory>/<language>/`.
   */
  readonly base: 'config' | 'language';
  readonly default?: string;
}

export type Option =
  | BooleanOption
  | IntegerOption
  | FractionOption
  | SubfolderOption
  | ChoiceOption
  | CharactersOption
  | NameOption
  | LanguageOption
  | PathOption;

/** The type of an option's value once defaults are applied. */
export type ValueOf<Declared extends Option> = Declared extends BooleanOption
  ? boolean
  : Declared extends IntegerOption | FractionOption
    ? number
    : Declared extends ChoiceOption
      ? Declared['choices'][number] | ''
      : Declared extends { default: string }
        ? string
        : string | undefined;
