import type { Problem } from '../../base/problem';
import type { InputSummary } from '../../protocol/input-summary';

/** About one Gospel. */
const ENOUGH_SEGMENTS = 1000;
const ENOUGH_COMPARABLE_WORDS = 100_000;
/** A third of the dictionary is learned from, and the shipped model is adapted from 50 words on. */
const ENOUGH_PAIRS_WITH_TRANSLATION = 150;
const ENOUGH_PAIRS_WITHOUT_TRANSLATION = 1000;

export interface SummarisedInput {
  readonly file: string;
  readonly summary: InputSummary;
}

/** Says which inputs are too small for good results, and what would help. */
export function adviseOnAmounts(inputs: readonly SummarisedInput[]): Problem[] {
  const hasTranslation = inputs.some(({ summary }) => summary.role === 'parallel');
  return inputs.flatMap(({ file, summary }): Problem[] => {
    const message = summary.isPartial || summary.error ? undefined : adviseOn(summary, hasTranslation);
    const code = summary.role === 'dictionary' ? 'little-dictionary' : 'little-text';
    return message === undefined ? [] : [{ file, severity: 'hint', code, message }];
  });
}

function adviseOn({ role, totals }: InputSummary, hasTranslation: boolean): string | undefined {
  const { segments, words, pairs } = totals;
  if (role === 'parallel' && segments < ENOUGH_SEGMENTS)
    return `The text has only ${count(segments, 'translated verse or sentence', 'translated verses or sentences')}. Only its own words can be ranked, each on little evidence. Add translated text, to reach about ${count(ENOUGH_SEGMENTS)}, as in the Gospel of Luke.`;
  if (role === 'dictionary' && hasTranslation && pairs < ENOUGH_PAIRS_WITH_TRANSLATION)
    return `The dictionary has only ${count(pairs, 'word pair', 'word pairs')}. Every word is still ranked, but accuracy can hardly be measured. Add frequent words of the text, to reach ${count(ENOUGH_PAIRS_WITH_TRANSLATION)} or more.`;
  if (hasTranslation) return undefined;
  if (role === 'dictionary' && pairs < ENOUGH_PAIRS_WITHOUT_TRANSLATION)
    return `The dictionary has only ${count(pairs, 'word pair', 'word pairs')}, and without a translated text the model has nothing else to learn from. Add frequent words, to reach about ${count(ENOUGH_PAIRS_WITHOUT_TRANSLATION)}, or add a text with its translation.`;
  if (role === 'text' && words < ENOUGH_COMPARABLE_WORDS)
    return `This text has only ${count(words, 'word', 'words')}, so few occur often enough to be ranked. Add text, to reach ${count(ENOUGH_COMPARABLE_WORDS)} words or more. A text with its translation can be much shorter.`;
  return undefined;
}

function count(amount: number, one = '', many = ''): string {
  return `${amount.toLocaleString('en')} ${amount === 1 ? one : many}`.trimEnd();
}
