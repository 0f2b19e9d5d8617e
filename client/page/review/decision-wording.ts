import type { Decision, Mark, ReviewStatus } from '../../../server/src/protocol/review';

export const markNames: Record<Mark, string> = { name: 'Name', typo: 'Typo', later: 'Later' };

export const statusMeanings: Record<ReviewStatus, string> = {
  accepted: 'Reviewed',
  name: 'Marked as a name',
  typo: 'Marked as a typo',
  later: 'Put off',
  dictionary: 'In your dictionary',
  rejected: 'Not reviewed',
  unreviewed: 'Not reviewed',
};

/** `holds` is false if the decision was withdrawn. */
export function describeDecision({ word, kind, text }: Decision, holds: boolean): string {
  // Without isolation, a right-to-left word would reorder the sentence around it.
  const [isolatedWord, gloss] = [word, text].map((each) => `\u2068${each}\u2069`);
  if (kind === 'accepted' || kind === 'rejected')
    return `${isolatedWord}: ${holds ? kind : `no longer ${kind}`} ${gloss}`;
  if (kind === 'note') return `${isolatedWord}: note ${holds ? 'saved' : 'removed'}`;
  return `${isolatedWord}: ${holds ? '' : 'no longer '}${statusMeanings[kind].toLowerCase()}`;
}
