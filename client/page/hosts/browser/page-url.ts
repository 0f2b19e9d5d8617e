import { DEFAULT_SELECTION, type Selection } from '../../../../server/src/protocol/panel-messages';

type Parser<Value> = (text: string) => Value | undefined;

const parsers: { [Key in keyof Selection]: Parser<Selection[Key]> } = {
  view: oneOf('words', 'overview', 'compare'),
  // A served run cannot be reviewed.
  group: () => undefined,
  reviewWord: () => undefined,
  textOffset: () => undefined,
  compareWith: (text) => text || undefined,
  set: oneOf('lexicon', 'test', 'blind'),
  search: (text) => text,
  wordFilter: oneOf('all', 'right', 'wrong', 'better', 'worse', 'new'),
  sort: oneOf('frequency', 'alphabet', 'rank', 'gain', 'confidence'),
  reversed: (text) => text === 'true',
  word: (text) => text || undefined,
  k: (text) => (/^([1-9]\d?|100)$/.test(text) ? Number(text) : undefined),
  filter: oneOf('all', 'better', 'worse'),
  list: parsePosition,
  listPosition: parsePosition,
};
const keys = Object.keys(parsers) as (keyof Selection)[];

/** Changing one of these keys adds a browser history entry. Typing or moving through a list would add too many. */
const historyKeys: (keyof Selection)[] = ['view', 'compareWith', 'set', 'wordFilter', 'filter'];

export function buildPageUrl(run: string, selection = DEFAULT_SELECTION): string {
  const chosen = keys.filter((key) => selection[key] !== DEFAULT_SELECTION[key]);
  return `/?${new URLSearchParams([['run', run], ...chosen.map((key) => [key, String(selection[key])])]).toString()}`;
}

/** Reads the selection from the URL. A missing or invalid parameter gets its default value. */
export function readSelectionFromUrl(): Selection {
  const query = new URLSearchParams(location.search);
  const entries = keys.map((key) => {
    const text = query.get(key);
    return [key, (text === null ? undefined : parsers[key](text)) ?? DEFAULT_SELECTION[key]];
  });
  return Object.fromEntries(entries) as Selection;
}

let retry: ReturnType<typeof setTimeout> | undefined;

export function writeSelectionToUrl(run: string, selection: Selection): void {
  clearTimeout(retry);
  const shown = readSelectionFromUrl();
  try {
    if (historyKeys.some((key) => selection[key] !== shown[key]))
      history.pushState(null, '', buildPageUrl(run, selection));
    else history.replaceState(null, '', buildPageUrl(run, selection));
  } catch {
    // Browsers limit how often the URL may change, and holding down an arrow key can reach that limit.
    retry = setTimeout(() => writeSelectionToUrl(run, selection), 1000);
  }
}

function oneOf<const Value extends string>(...values: Value[]): Parser<Value> {
  return (text) => values.find((value) => value === text);
}

function parsePosition(text: string): number | undefined {
  return /^\d{1,9}$/.test(text) ? Number(text) : undefined;
}
