import type { ObjectiveName } from '../objectives';

/** `tree-type.ts` describes each setting. */
export interface TreeSettings {
  readonly loss: ObjectiveName;
  readonly rounds: number;
  readonly depth: number;
  readonly learningRate: number;
  readonly l2: number;
  readonly minLeafWeight: number;
  readonly bins: number;
  readonly rowShare: number;
  readonly featureShare: number;
  readonly maxFeatures: number;
}
