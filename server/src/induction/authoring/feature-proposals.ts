import { inspect } from 'node:util';
import { SparseBuilder } from '../../base/collections/sparse-matrix';
import { quote } from '../../base/quote';
import type { Component } from '../../factory/injection/component';
import { userCodeError } from '../../factory/injection/user-code';
import type { FeatureContext } from '../features/feature';
import { type RankedLists, wordLists } from '../similarity/ranked-lists';
import type * as api from './api';
import { idOfWord } from './word-ids';

type Propose = (words: Int32Array, context: FeatureContext) => Promise<RankedLists[]>;

/** Asks the user's feature once for each word, although measuring and the lexicon both need its candidates. */
export function createProposer(proposer: api.Proposer, component: Component): Propose {
  const idsOfWord = new Map<number, number[]>();
  let hasKnownProposal = false;

  return async (words, { evidence: { foreign, english }, onWarning }) => {
    const scores = new SparseBuilder(english.vocabulary.size);
    let example: string | undefined;
    for (const word of words) {
      let ids = idsOfWord.get(word);
      if (!ids) {
        const proposals = await proposalsOf(proposer, component, foreign.vocabulary.words[word]);
        ids = [...new Set(proposals.map((candidate) => idOfWord(english, candidate)))].filter((id) => id >= 0);
        idsOfWord.set(word, ids);
        example ??= proposals.at(0);
        hasKnownProposal ||= ids.length > 0;
      }
      ids.forEach((id, place) => scores.add(id, 1 / (place + 1)));
      scores.endRow();
    }
    if (example !== undefined && !hasKnownProposal) {
      const message = `${component.name} proposes candidates such as ${quote(example)} that are not among the run's English words. They were left out.`;
      onWarning('unknown-proposals', message);
    }
    const rowOfWord = new Int32Array(foreign.vocabulary.size).fill(-1);
    words.forEach((word, row) => (rowOfWord[word] = row));
    return [{ ...wordLists(scores.build()), rowOfWord }];
  };
}

async function proposalsOf(proposer: api.Proposer, component: Component, word: string): Promise<string[]> {
  try {
    const result = await proposer.proposeCandidates?.(word);
    const proposals: unknown[] | undefined =
      typeof result === 'object' && result?.[Symbol.iterator] ? [...result] : undefined;
    if (proposals?.every((each) => typeof each === 'string')) return proposals;
    throw new TypeError(`Expected a list of words, not ${inspect(proposals ?? result, { maxArrayLength: 5 })}.`);
  } catch (error) {
    const what = `${component.name} failed to propose candidates for ${quote(word)}`;
    throw userCodeError(component, error, what, 'proposeCandidates');
  }
}
