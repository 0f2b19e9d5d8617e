// Shared by the page and the command line, so that both describe a comparison in the same words.
import type { Comparison, PairedResult } from './analysis';
import type { Difference } from './statistics';

const SIGNIFICANCE_LEVEL = 0.05;

export interface Verdict {
  outcome: 'better' | 'worse' | 'unclear' | 'same';
  text: string;
}

export function verdictOf({ value, low, high, p }: Difference): Verdict {
  if (value === 0 && low === 0 && high === 0) return { outcome: 'same', text: 'No change' };
  const evidence = p < 0.001 ? 'p < 0.001' : `p = ${p.toFixed(p < 0.1 ? 3 : 2)}`;
  if (p >= SIGNIFICANCE_LEVEL) return { outcome: 'unclear', text: `Could be chance (${evidence})` };
  const outcome = value > 0 ? 'better' : 'worse';
  return { outcome, text: `Significantly ${outcome} (${evidence})` };
}

/** Explains which words were compared, and why. */
export function describeScope({ scope, words, retranslated }: PairedResult, { runs }: Comparison): string {
  const which =
    scope === 'shared'
      ? `The runs split the words differently, as happens when a small dictionary grows. They are compared on the ${formatWordCount(words)} that both held out, test and blind together, out of ${formatCount(runs.before.heldOut)} before and ${formatCount(runs.after.heldOut)} after.`
      : `The runs are compared on the ${formatWordCount(words, `${scope} word`)} that both have.`;
  if (retranslated === 0) return which;
  return `${which} The dictionary's translations changed for ${formatCount(retranslated)} of them, which can move a rank by itself.`;
}

export function describeObstacle({ obstacle, runs: { before, after } }: Comparison): string | undefined {
  switch (obstacle) {
    case 'different-languages':
      return `The runs are of different languages, ${before.language} and ${after.language}, so their words cannot be paired.`;
    case 'no-model':
      if (before.heldOut === 0 || after.heldOut === 0) {
        const which = before.heldOut === after.heldOut ? 'Neither run has' : 'Only one of the runs has';
        return `${which} held-out words, so accuracy cannot be compared. A run needs a dictionary to hold words out.`;
      }
      return 'One of the runs has no ranking by a model, so there are no words to pair.';
    case 'no-shared-words':
      return `No word is held out in both runs (${formatCount(before.heldOut)} before, ${formatCount(after.heldOut)} after), so there is none to compare them on.`;
    case null:
      return undefined;
  }
}

function formatWordCount(number: number, noun = 'word'): string {
  return `${formatCount(number)} ${noun}${number === 1 ? '' : 's'}`;
}

function formatCount(number: number): string {
  return number.toLocaleString('en');
}
