import { concreteType } from '../../factory/declare-type';
import { member } from '../../factory/member';
import { Ensemble } from './ensemble';
import { modelType } from './model-type';

export const ensembleType = concreteType(modelType, 'Ensemble', {
  description: "The mean of several models' scores. Give them the same loss, so that their scores have one scale.",
  members: { models: member.list(modelType, { required: true, description: 'The models, which train side by side.' }) },
  create({ models }, context) {
    if (models.length === 0) throw context.errorAt('models', 'An ensemble needs at least one model.');
    return new Ensemble(models);
  },
});
