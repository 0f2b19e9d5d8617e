// Shared by the page and the command line, so that both describe a trial in the same words.
import type { FeatureTrial, TrialVerdict } from './trial';

const sentences: Record<TrialVerdict, string> = {
  helps: 'helps this run',
  unclear: 'makes no clear difference to this run',
  hurts: 'makes this run worse',
  constant: 'has one value for every candidate',
  leaks: 'leaks the training labels',
};

export function describeVerdict({ feature, verdict }: Pick<FeatureTrial, 'feature' | 'verdict'>): string {
  return `${feature.replace(/\(\)$/, '')} ${sentences[verdict]}.`;
}
