import { expect, test } from 'vitest';
import { weighEvidence } from '../../../client/page/review/weigh-evidence';
import type { ExplainedCandidate } from '../../../server/src/protocol/run';

const wording = (name: string) => ({ for: `${name} for`, against: `${name} against` });

function candidate(place: number, contributions: Record<string, number>): ExplainedCandidate {
  const features = Object.entries(contributions).map(([name, contribution]) => ({
    name,
    contribution,
    value: 0,
    evidence: wording(name.replace(/\d/, '')),
  }));
  return { word: '', score: 0, correct: false, base: 0, place, features };
}

test('columns of one kind are added up, and what all candidates share is no reason', () => {
  const candidates = [
    candidate(1, { links1: 2, links2: 2, stems: 3, spelling: -1, frequency: 9 }),
    candidate(2, { links1: 0, links2: 0, stems: 0, spelling: 1, frequency: 9 }),
  ];
  expect(weighEvidence(candidates, 1).map(({ sentence }) => sentence)).toEqual([
    'links for',
    'stems for',
    'spelling against',
  ]);
  expect(weighEvidence(candidates, 2)[0]).toEqual({ sentence: 'spelling for', supports: true });
  expect(weighEvidence(candidates, 3)).toEqual([]);
});
