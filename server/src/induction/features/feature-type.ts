import type { ConcreteType } from '../../factory/constructible';
import { abstractType, concreteType } from '../../factory/declare-type';
import type { EvidenceKind } from './evidence-kinds';
import type { Feature } from './feature';

export const featureType = abstractType<Feature>(
  'Feature',
  'One or more numbers that describe a word and a candidate.',
);

/** Describes in plain words what a column measures. Returns undefined for an unknown column. */
export type ExplainColumn = (column: string) => string | undefined;

/** A built-in feature: the type that a spec can name, and the sentence that explains each of its columns. */
export interface FeatureDeclaration {
  readonly type: ConcreteType<Feature>;
  /** Takes only a column's name, so that it also works for runs saved by earlier releases. */
  readonly explain: ExplainColumn;
  /** How a reviewer is told about it. Without this, each column is described by its own sentence. */
  readonly evidence?: EvidenceKind;
}

/** Declares a feature that has no members. */
export function declarePlainFeature(
  name: string,
  feature: Feature,
  description: string,
  meanings: Record<string, string>,
  evidence?: EvidenceKind,
): FeatureDeclaration {
  return {
    type: concreteType(featureType, name, { description, create: () => feature }),
    explain: explainByName(meanings),
    evidence,
  };
}

/** For columns whose names are fixed. */
export function explainByName(meanings: Record<string, string>): ExplainColumn {
  return (column) => (Object.hasOwn(meanings, column) ? meanings[column] : undefined);
}
