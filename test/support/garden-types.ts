import type { ConcreteDeclaration, Declaration } from '../../server/src/factory/declarations';
import { abstractType, concreteType } from '../../server/src/factory/declare-type';
import { member } from '../../server/src/factory/member';
import { primitive } from '../../server/src/factory/type-token';

export const Plant = abstractType<object>('Plant', 'Something that **grows**.');
export const Soil = abstractType<object>('Plant::Soil', 'What a plant stands in.');
export const Bed = abstractType<object>('Bed', 'A place for plants.');

const Loam = concreteType(Soil, 'Loam', {
  description: 'Ordinary soil.',
  members: { ph: member.double({ default: 7, minimum: 0, maximum: 14, description: 'Acidity.' }) },
  create: (members) => ({ loam: members }),
});

const Rose = concreteType(Plant, 'Rose', {
  description: 'A thorny shrub.',
  members: {
    name: member.string({ required: true, description: 'The cultivar.' }),
    height: member.double({ description: 'In metres.' }),
    colour: member.string({ choices: ['red', 'white'], default: 'red', description: 'Of the petals.' }),
    soil: member.object(Soil, { default: Loam, description: 'Where it stands.' }),
  },
  create: (members) => ({ rose: members }),
});

const Fern = concreteType(Plant, 'Fern', {
  description: 'Has no flowers.',
  members: {
    fronds: member.list(primitive.int, { minimum: 1, description: 'Their lengths.' }),
    hardy: member.bool({ description: 'Survives frost.' }),
    notes: member.file({ description: 'How to care for it.' }),
  },
  create: (members) => ({ fern: members }),
});

const Border = concreteType(Bed, 'Border', {
  description: 'A strip along a path.',
  members: {
    plants: member.list(Plant, { required: true, description: 'From left to right.' }),
    width: member.int({ required: true, description: 'In paces.' }),
    label: member.string({ description: 'On its sign.' }),
  },
  create: (members) => ({ border: members }),
});

export const gardenTypes: Declaration[] = [Plant, Soil, Bed, Loam, Rose, Fern, Border];

/** As if it were read from a header. */
export const spade: ConcreteDeclaration = {
  kind: 'concrete',
  origin: 'c++',
  name: 'Spade',
  abstractType: 'Tool',
  description: 'Digs. ![x](y.png) <b>',
  location: { file: '/project/tools.h', line: 3, column: 7 },
  members: [
    { name: 'grip', type: undefined, required: false, temporary: false },
    { name: 'spare', type: 'Tool[]', required: false, temporary: true },
  ],
};
