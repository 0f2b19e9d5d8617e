import type { ConcreteType } from '../../factory/constructible';
import { abstractType, concreteType } from '../../factory/declare-type';
import { member } from '../../factory/member';
import type { Feature } from './feature';
import * as paper from './paper-features';

export const featureType = abstractType<Feature>(
  'Feature',
  'One or more numbers that describe a word and a candidate.',
);

/** Declares a feature that has no members. */
export function plainFeatureType(name: string, feature: Feature, description: string): ConcreteType<Feature> {
  return concreteType(featureType, name, { description, create: () => feature });
}

export const paperFeatureTypes = [
  plainFeatureType(
    'PaperFeatures',
    paper.paperFeatures,
    "Irvine and Callison-Burch's 18 features: every `Signal`, and the five features that follow it here.",
  ),
  concreteType(featureType, 'Signal', {
    description: "The score of one of the paper's signals, from Babel's lists or from corpora.",
    members: { name: member.string({ required: true, choices: paper.signalNames, description: 'Which signal.' }) },
    create: ({ name }) => paper.signalScore(name),
  }),
  plainFeatureType('IdenticalWords', paper.identicalWords, '1 if the two words are spelled the same.'),
  plainFeatureType('FrequencyDifference', paper.frequencyDifference, 'The distance between the log frequencies.'),
  plainFeatureType('CandidateRarity', paper.candidateRarity, "1 / ln(the candidate's count + 1)."),
  plainFeatureType('BurstinessRatio', paper.burstinessRatio, 'The smaller ratio of the two burstiness values.'),
  plainFeatureType('IdfRatio', paper.idfRatio, 'The smaller ratio of the two inverse document frequencies.'),
];
