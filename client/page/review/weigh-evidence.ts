import type { EvidenceWording, ExplainedCandidate } from '../../../server/src/protocol/run';

const MAX_REASONS = { for: 3, against: 2 };
/** Evidence with less than this share of the strongest one's weight is not mentioned. */
const MIN_SHARE = 0.15;

export interface PlainReason {
  sentence: string;
  supports: boolean;
}

/** The kinds of evidence that most set the candidate at `place` apart from the word's other candidates. */
export function weighEvidence(candidates: readonly ExplainedCandidate[], place: number): PlainReason[] {
  const kinds = new Map<string, { wording: EvidenceWording; weight: number }>();
  if (!candidates.some((candidate) => candidate.place === place)) return [];
  for (const candidate of candidates) {
    const factor = candidate.place === place ? 1 : -1 / (candidates.length - 1);
    for (const { name, meaning = name, evidence, contribution } of candidate.features) {
      const wording = evidence ?? { for: `${meaning}.`, against: `${meaning}.` };
      kinds.set(wording.for, { wording, weight: (kinds.get(wording.for)?.weight ?? 0) + factor * contribution });
    }
  }
  const sorted = [...kinds.values()].sort((a, b) => Math.abs(b.weight) - Math.abs(a.weight));
  const notable = sorted.filter(({ weight }) => Math.abs(weight) > MIN_SHARE * Math.abs(sorted[0].weight));
  return (['for', 'against'] as const).flatMap((side) =>
    notable
      .filter(({ weight }) => weight > 0 === (side === 'for'))
      .slice(0, MAX_REASONS[side])
      .map(({ wording }) => ({ sentence: wording[side], supports: side === 'for' })),
  );
}
