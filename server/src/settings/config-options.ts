import { codePageAliases, codePages } from './code-pages';
import type { Option, ValueOf } from './option';

const listFolder = { type: 'path', target: 'folder', base: 'language', input: 'lists' } as const;
const wordList = { type: 'path', target: 'file', base: 'language', input: 'lists' } as const;
const vectors = { type: 'path', target: 'file', base: 'config' } as const;
const corpus = { type: 'path', target: 'file-or-folder', base: 'config', input: 'corpora' } as const;

const choiceInFile = { type: 'name', default: '' } as const;

/** The keys whose values decide a run. Checking, completion, hover, training and the manual all read this table. */
export const configOptions = {
  dictfile: {
    plainName: 'dictionary',
    type: 'path',
    target: 'file',
    base: 'config',
    description:
      'The dictionary: a table or a workbook of words and their translations, or a LIFT, Toolbox, CLDF, TEI or kaikki file. It is required, unless there is parallel text.',
  },
  encoding: {
    type: 'choice',
    choices: codePages,
    aliases: codePageAliases,
    expected: 'a code page, such as windows-1252 or koi8-r',
    default: '',
    description:
      'How to read a dictionary, corpus, list or vector file that is neither UTF-8 nor UTF-16. For a dictionary, it is usually found from the text.',
  },
  sheet: { ...choiceInFile, description: 'The sheet to read, if a workbook has several.' },
  wordColumn: {
    ...choiceInFile,
    description: "The dictionary's column of foreign words: its heading, its number from 1, or its letter.",
  },
  glossColumn: {
    ...choiceInFile,
    description: "The dictionary's column of translations: its heading, its number from 1, or its letter.",
  },
  wordLanguage: {
    ...choiceInFile,
    description: 'The language or writing system of the foreign words, if a file has several.',
  },
  glossLanguage: {
    ...choiceInFile,
    description: 'The language of the glosses and translations, if a file has several. English is preferred.',
  },

  parallelsrc: {
    ...corpus,
    plainName: 'text',
    description: 'A foreign text that has a translation, segment by segment, or a file that holds both, such as TMX.',
  },
  paralleltrg: { ...corpus, plainName: 'translation', description: 'The translation of the text, in any language.' },
  wikisrc: { ...corpus, description: 'Foreign corpus whose documents are linked by id to those of `wikitrg`.' },
  wikitrg: {
    ...corpus,
    description:
      'Corpus in the language of the translations that pairs with `wikisrc`, for the context and topic signals.',
  },
  crawlssrc: { ...corpus, description: 'Foreign corpus whose documents have dates.' },
  crawlstrg: {
    ...corpus,
    description:
      'Corpus in the language of the translations that pairs with `crawlssrc`, for the context and time signals.',
  },
  dateOrder: {
    type: 'choice',
    choices: ['dmy', 'mdy'],
    expected: 'dmy or mdy',
    default: '',
    input: 'corpora',
    description: 'Whether a date such as `03/04/2020` has the day or the month first. Without this, it is refused.',
  },
  textTier: {
    ...choiceInFile,
    input: 'corpora',
    description: 'The ELAN tier that holds the text. `tx` stands for the tier of every speaker, such as `tx@A`.',
  },
  translationTier: { ...choiceInFile, input: 'corpora', description: 'The ELAN tier that holds the free translation.' },
  textColumn: {
    ...choiceInFile,
    input: 'corpora',
    description: 'The JSON field, or the column of a parallel text, that holds the text.',
  },
  translationColumn: {
    ...choiceInFile,
    input: 'corpora',
    description: 'The column of a parallel text that holds the translation.',
  },
  wordBreaks: {
    type: 'choice',
    choices: ['spaces', 'segmenter'],
    expected: 'spaces or segmenter',
    default: '',
    input: 'corpora',
    description:
      'Whether only spaces divide the words of a script such as Thai or Burmese, or a word segmenter too. Unset, it is found from the text.',
  },
  extraLetters: {
    type: 'characters',
    default: '',
    input: 'corpora',
    description:
      "Characters that count as letters in the foreign text, such as `'` for a glottal stop or `-` in a compound. Unset, they are learned from the dictionary; `none` turns that off.",
  },
  minfreq: {
    type: 'integer',
    minimum: 1,
    maximum: 2 ** 31 - 1,
    default: 3,
    input: 'corpora',
    description:
      'How often a word must occur in its corpora to be ranked, or to be a candidate. Every word of a parallel text is ranked.',
  },

  vecsrc: {
    ...vectors,
    description: 'Foreign word vectors in a `.vec` file, as one more signal. The dictionary aligns them.',
  },
  vectrg: { ...vectors, description: 'Word vectors in the language of the translations that pair with `vecsrc`.' },

  inputDataDirectory: {
    type: 'path',
    target: 'folder',
    base: 'config',
    default: '.',
    input: 'lists',
    description: "Holds one folder of Babel's output for each language.",
  },
  wikidir: { ...listFolder, description: 'Wikipedia context, topic (`time.scored`), edit and `aggmrr` lists.' },
  crawlsdir: { ...listFolder, description: 'Context, time, edit and `aggmrr` lists from the web crawls.' },
  wikipredir: { ...listFolder, description: 'Wikipedia context and topic lists over prefix classes.' },
  crawlspredir: { ...listFolder, description: 'Crawls context and time lists over prefix classes.' },
  wikisufdir: { ...listFolder, description: 'Wikipedia context and topic lists over suffix classes.' },
  crawlssufdir: { ...listFolder, description: 'Crawls context and time lists over suffix classes.' },
  frwikiwords: {
    ...wordList,
    description: 'The `srcinduct.list` of the Wikipedia lists. Its order decides the split.',
  },
  frcrawlswords: { ...wordList, description: 'The `srcinduct.list` of the crawls lists.' },
  burstinessMeasuresDirectory: {
    type: 'path',
    target: 'folder',
    base: 'config',
    input: 'lists',
    description: 'Holds `burst.<language>.<language>` and `burst.<language>.en`: counts, burstiness and IDF.',
  },
  byfreq: {
    type: 'boolean',
    default: false,
    input: 'lists',
    description:
      'The lists in `crawlsdir` come in ten frequency bins, `context.0.scored` to `context.9.scored` and so on. Accuracy is also reported for each bin.',
  },

  useprefix: {
    type: 'boolean',
    default: false,
    corporaDefault: true,
    description: 'Add signals over classes of words that start alike.',
  },
  useprefixcands: {
    type: 'boolean',
    default: false,
    description: "Let the paper's prefix signals propose candidates too.",
  },
  usesuffix: {
    type: 'boolean',
    default: false,
    corporaDefault: true,
    description: "Add the paper's signals over classes of words that share their last five letters.",
  },
  usesuffixcands: {
    type: 'boolean',
    default: false,
    description: "Let the paper's suffix signals propose candidates too.",
  },

  spec: {
    type: 'path',
    target: 'file',
    base: 'config',
    description: 'An InFact file that sets `features`, `model` or both, in place of the defaults.',
  },
  useLog: {
    type: 'boolean',
    default: false,
    corporaDefault: true,
    description:
      "Train with logistic loss instead of squared loss. With corpora, `false` replaces the default model by a linear one. A spec's model overrides this.",
  },
  trainAmount: {
    type: 'fraction',
    default: 1,
    description: 'The share of the training third to learn from. The test and blind thirds do not change.',
  },
  seed: { type: 'integer', minimum: 0, maximum: 2 ** 32 - 1, default: 1, description: 'Seeds every random choice.' },

  readData: {
    type: 'boolean',
    default: true,
    description: 'When `false`, skip the signals and learn from the `.data` files already in the output folder.',
  },
  writeData: {
    type: 'boolean',
    default: true,
    corporaDefault: false,
    description: "Write the feature rows as `.data` files in Vowpal Wabbit's format, each with its `.index`.",
  },
  doClassification: {
    type: 'boolean',
    default: true,
    description: 'When `false`, learn nothing and evaluate the `test.scores` already in the output folder.',
  },
  underlangdir: {
    type: 'subfolder',
    default: '',
    description: 'A subfolder of `<subdirectory>/<language>/` to write the results to.',
  },
  keepRuns: {
    type: 'integer',
    minimum: 0,
    maximum: 1000,
    default: 10,
    description:
      'How many earlier runs of a language stay in the history, to open and compare. Named runs stay as well.',
  },
} as const satisfies Record<string, Option>;

export type ConfigKey = keyof typeof configOptions;

/** Every key that a config file may have. `language` is not part of a `Config`, because a run records its own. */
export const fileOptions = {
  ...configOptions,
  language: {
    type: 'language',
    default: '',
    description: 'The language that this config is for. The editor then trains it without asking.',
  },
} as const satisfies Record<string, Option>;

export type FileKey = keyof typeof fileOptions;

/** A checked config for one language: defaults applied, `$LANG$` replaced, paths absolute. */
export type Config = { readonly [Key in ConfigKey]: ValueOf<(typeof configOptions)[Key]> };
