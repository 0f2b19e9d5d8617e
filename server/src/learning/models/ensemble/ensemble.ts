import { splitProgress } from '../../../base/progress';
import type { TrainingCurve } from '../../../protocol/analysis';
import { collect, inMemory, type Dataset } from '../../data/dataset';
import type { Model, SavedModel, TrainedModel, TrainingContext } from '../model';

export interface SavedEnsemble extends SavedModel {
  /** An `Ensemble` takes the mean of its members' scores. */
  readonly type: 'Ensemble' | 'Sum';
  readonly members: readonly SavedModel[];
}

/** The mean of several models' scores. The models are trained in parallel, each with a different seed. */
export class Ensemble implements Model {
  constructor(private readonly models: readonly Model[]) {}

  get isListwise(): boolean {
    return this.models.every(({ isListwise }) => isListwise);
  }

  async train(training: Dataset, context: TrainingContext): Promise<TrainedModel> {
    const sets = inMemory(await collect(training));
    const reporters = splitProgress(context.onProgress, this.models.length);
    // Do not report the members' epochs: the ensemble is evaluated once, as a whole.
    const epochs = context.epochs && { ...context.epochs, onEpoch: () => Promise.resolve() };
    const curves = this.models.map((): TrainingCurve[] => []);
    const members = await Promise.all(
      this.models.map((model, i) => {
        const onCurve = (curve: TrainingCurve): void => void curves[i].push(curve);
        return model.train(sets, { ...context, epochs, seed: context.seed + i, onProgress: reporters[i], onCurve });
      }),
    );
    for (const curve of makeNamesUnique(curves.flat())) context.onCurve?.(curve);
    return createTrainedEnsemble(members);
  }
}

export function createTrainedEnsemble(
  members: readonly TrainedModel[],
  type: SavedEnsemble['type'] = 'Ensemble',
): TrainedModel {
  const share = type === 'Sum' ? 1 : 1 / members.length;
  return {
    score(sets) {
      const means = new Float32Array(sets.loss.length);
      for (const member of members) {
        const scores = member.score(sets);
        for (let row = 0; row < means.length; row++) means[row] += share * scores[row];
      }
      return means;
    },
    explain(sets, row) {
      const explanations = members.map((member) => member.explain(sets, row));
      const contributions = new Map<string, number>();
      for (const [name, amount] of explanations.flatMap((each) => [...each.contributions])) {
        contributions.set(name, (contributions.get(name) ?? 0) + share * amount);
      }
      return { base: explanations.reduce((sum, { base }) => sum + share * base, 0), contributions };
    },
    describe: () =>
      members.map((member, i) => `# Model ${i + 1} of ${members.length}\n${member.describe()}`).join('\n'),
    save: (): SavedEnsemble => ({ type, members: members.map((member) => member.save()) }),
  };
}

/** Appends the member's position to each name that several members share. */
function makeNamesUnique(curves: TrainingCurve[]): TrainingCurve[] {
  return curves.map((curve, i) => {
    const isShared = curves.some((other) => other !== curve && other.model === curve.model);
    return isShared ? { ...curve, model: `${curve.model} ${i + 1}` } : curve;
  });
}
