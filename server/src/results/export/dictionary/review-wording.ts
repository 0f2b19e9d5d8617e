import type { ExportedEntry } from './exported-dictionary';

export const statusLabels: Record<ExportedEntry['status'], string> = {
  accepted: 'accepted',
  name: 'name',
  typo: 'typo',
  later: 'put off',
  rejected: 'rejected',
  unreviewed: 'not reviewed',
  dictionary: 'in the dictionary',
};

const statusSentences: Record<ExportedEntry['status'], string> = {
  accepted: '',
  name: 'Marked as a name.',
  typo: 'Marked as a typo.',
  later: 'Not checked: the review was put off.',
  rejected: 'No gloss was accepted.',
  unreviewed: 'Not checked.',
  dictionary: '',
};

/** The state of the review, for a note beside the gloss. It is empty for a gloss that a person has checked. */
export function describeReview({ status, glosses, probability, rejected }: ExportedEntry): string {
  if (statusSentences[status] === '') return '';
  const isSuggestion = (status === 'unreviewed' || status === 'later') && glosses.length > 0;
  // Rounded down, so that a suggestion is not called certain.
  const chance = probability === undefined ? '' : ` (${Math.min(99, Math.floor(100 * probability + 1e-9))}% probable)`;
  return [
    statusSentences[status],
    isSuggestion ? `The gloss is a suggestion by Rerank Lab${chance}.` : '',
    rejected.length > 0 ? `Rejected: ${rejected.join('; ')}.` : '',
  ]
    .filter(Boolean)
    .join(' ');
}
