import type { EvidenceWording } from '../../protocol/run';

/** The kinds of evidence that features give, worded for someone who reviews a word and does not know the features. */
export const evidenceKinds = {
  links: {
    for: 'It stands where the word does in the translations.',
    against: 'Other words more often stand where the word does in the translations.',
  },
  segments: {
    for: 'The two occur in the same passages, and seldom apart.',
    against: 'The two often occur apart, or another word of the passage accounts for it.',
  },
  stems: {
    for: 'Other forms of the same stem are translated this way.',
    against: 'Other forms of the same stem are not translated this way.',
  },
  glosses: {
    for: 'It agrees with what your dictionary says about other words.',
    against: 'Your dictionary points to other candidates.',
  },
  spelling: {
    for: 'It is spelled like the word, as a name, a loan or a cognate would be.',
    against: 'Its spelling is unlike the word’s.',
  },
  form: { for: 'Its form suits a gloss of this word.', against: 'Its form is unusual for a gloss of this word.' },
  endings: {
    for: 'Words with this beginning or ending often have glosses with that ending.',
    against: 'Words with this beginning or ending seldom have glosses with that ending.',
  },
  frequency: {
    for: 'Its frequency and length suit the word’s.',
    against: 'Its frequency or length does not suit the word’s.',
  },
  context: { for: 'The two are used among similar words.', against: 'The two are used among different words.' },
  documents: {
    for: 'The two occur in texts about the same things.',
    against: 'The two occur in texts about different things.',
  },
  overall: {
    for: 'The evidence as a whole prefers it to the other candidates.',
    against: 'The evidence as a whole prefers another candidate.',
  },
} satisfies Record<string, EvidenceWording>;

export type EvidenceKind = keyof typeof evidenceKinds;
