import * as v from 'valibot';
import { count, numbers, strings } from '../../../base/files/shapes';
import { concreteType } from '../../../factory/declare-type';
import { member } from '../../../factory/member';
import { primitive } from '../../../factory/type-token';
import { lossMember, modelType, penaltyMembers, type ModelDeclaration } from '../model-type';
import { LinearModel } from './linear-model';
import { createTrainedLinear } from './trained-linear';

const linearModelType = concreteType(modelType, 'LinearModel', {
  description: 'A weighted sum of the features, fitted to convergence. It minimises mean loss + l1 |w| + l2/2 w².',
  members: {
    loss: lossMember,
    ...penaltyMembers,
    degree: member.int({
      default: 1,
      minimum: 1,
      maximum: 3,
      description: '2 adds quadratic interactions of the features, and 3 cubic ones too.',
    }),
    interacting: member.list(primitive.string, {
      default: [],
      description: 'The features, or Vowpal Wabbit namespaces, that interact. If empty, all of them do.',
    }),
  },
  create: (settings) => new LinearModel(settings),
});

const savedShape = v.pipe(
  v.object({ names: strings, factors: v.array(count), degree: count, weights: numbers, intercept: v.number() }),
  v.check(({ names, factors, degree, weights }) => {
    const pairs = (factors.length * (factors.length + 1)) / 2;
    const triples = degree === 3 ? (pairs * (factors.length + 2)) / 3 : 0;
    return weights.length === names.length + pairs + triples && factors.every((factor) => factor < names.length);
  }),
);

export const linearModelDeclaration: ModelDeclaration = {
  types: [linearModelType],
  savedAs: 'LinearModel',
  shape: () => savedShape,
  restore: createTrainedLinear,
};
