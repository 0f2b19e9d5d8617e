import { concreteType } from '../../../factory/declare-type';
import { member } from '../../../factory/member';
import { primitive } from '../../../factory/type-token';
import { lossMember, modelType, penaltyMembers } from '../model-type';
import { LinearModel } from './linear-model';

export const linearModelType = concreteType(modelType, 'LinearModel', {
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
