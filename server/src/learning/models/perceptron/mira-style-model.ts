import { formatPrimitive } from '../../../factory/format-primitive';
import type { Choice, Direction, Example } from './parts';
import { PerceptronModel, type PerceptronSettings } from './perceptron-model';

/**
 * A perceptron that takes the smallest step that makes the gold candidate outscore the best one by their difference in
 * loss. The step is at most `clip`.
 */
export class MiraStyleModel extends PerceptronModel {
  constructor(
    settings: PerceptronSettings,
    private readonly clip: number,
  ) {
    super(settings, (example, choice, direction) => Math.min(clip, miraStep(example, choice, direction)));
  }

  override get hasIntegerSteps(): boolean {
    return false;
  }

  override get spec(): string {
    return `MiraStyleModel(${this.spellMembers()}, mira_clip(${formatPrimitive(this.clip, 'double')}))`;
  }
}

function miraStep({ loss, scores, weight }: Example, { best, gold }: Choice, direction: Direction): number {
  let squares = 0;
  for (const value of direction.values()) squares += value * value;
  return (weight * (loss[best] - loss[gold]) + (scores[best] - scores[gold])) / squares;
}
