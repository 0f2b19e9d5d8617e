import type { FeatureReason, Reasons } from '../../../server/src/protocol/run';

export interface ContributionRow extends FeatureReason {
  /** In a comparison, the other candidate's value. */
  rivalValue?: number | null;
}

/** Returns each feature's contribution to `chosen` minus its contribution to `rival`, largest magnitude first. */
export function compareContributions(chosen: Reasons, rival: Reasons): ContributionRow[] {
  const [own, other] = [chosen, rival].map(({ features }) => new Map(features.map((each) => [each.name, each])));
  // Sparse features are listed only for the candidates that have them.
  const absent = { value: 0, contribution: 0 };
  return [...new Set([...own.keys(), ...other.keys()])]
    .map((name) => {
      const [mine, theirs] = [own.get(name) ?? absent, other.get(name) ?? absent];
      return {
        name,
        meaning: (own.get(name) ?? other.get(name))?.meaning,
        value: mine.value,
        rivalValue: theirs.value,
        contribution: mine.contribution - theirs.contribution,
      };
    })
    .sort((a, b) => Math.abs(b.contribution) - Math.abs(a.contribution));
}

export function filterByName(rows: ContributionRow[], filter: string): ContributionRow[] {
  const wanted = filter.trim().toLowerCase();
  return rows.filter(({ name }) => name.toLowerCase().includes(wanted));
}

export function sumOf(rows: ContributionRow[]): number {
  return rows.reduce((sum, { contribution }) => sum + contribution, 0);
}
