import { spellPrimitive } from '../../../factory/spelling';
import type { Choice, Direction, Example } from './parts';
import { PerceptronModel, type PerceptronSettings } from './perceptron-model';

/** A perceptron whose step, up to `clip`, is just long enough to put gold ahead of best by their gap in loss. */
export class MiraStyleModel extends PerceptronModel {
  constructor(
    settings: PerceptronSettings,
    private readonly clip: number,
  ) {
    super(settings, (example, choice, direction) => Math.min(clip, closingStep(example, choice, direction)));
  }

  override get takesWholeSteps(): boolean {
    return false;
  }

  override get spec(): string {
    return `MiraStyleModel(${this.spellMembers()}, mira_clip(${spellPrimitive(this.clip, 'double')}))`;
  }
}

function closingStep({ loss, scores, weight }: Example, { best, gold }: Choice, direction: Direction): number {
  let squares = 0;
  for (const value of direction.values()) squares += value * value;
  return (weight * (loss[best] - loss[gold]) + (scores[best] - scores[gold])) / squares;
}
