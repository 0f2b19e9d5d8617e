import * as v from 'valibot';
import { concreteType } from '../../../factory/declare-type';
import { member } from '../../../factory/member';
import { modelType, type ModelDeclaration } from '../model-type';
import { Ensemble, createTrainedEnsemble, type SavedEnsemble } from './ensemble';

const ensembleType = concreteType(modelType, 'Ensemble', {
  description: "The mean of several models' scores. Give them the same loss, so that their scores have the same scale.",
  members: {
    models: member.list(modelType, { required: true, description: 'The models, which are trained in parallel.' }),
  },
  create({ models }, context) {
    if (models.length === 0) throw context.errorAt('models', 'An ensemble needs at least one model.');
    return new Ensemble(models);
  },
});

export const ensembleDeclaration: ModelDeclaration = { ...ensembleDeclarationOf('Ensemble'), types: [ensembleType] };

export function ensembleDeclarationOf(savedAs: SavedEnsemble['type']): Omit<ModelDeclaration, 'types'> {
  return {
    savedAs,
    shape: (anyModel) => v.object({ members: v.pipe(v.array(anyModel), v.nonEmpty()) }),
    restore: (saved: SavedEnsemble, restoreAny) => {
      const members = saved.members.map(restoreAny);
      return members.every((member) => member !== undefined) ? createTrainedEnsemble(members, savedAs) : undefined;
    },
  };
}
