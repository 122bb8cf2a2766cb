import { sharedFloat32, sharedInt32, sharedUint8 } from '../../maths/memory.ts';
import type { WalkerModel } from '../walker.ts';
import { CellWalker, type Plans } from './walker.ts';

const source = 'Muster’s own; Tecchia, Loscos and Chrysanthou give no value';

const parameters = {
  lookAhead: {
    value: 1,
    min: 0.5,
    max: 2,
    unit: 'm',
    meaning: 'Ahead, at which a wall, a step or someone in the way starts a turn',
    source,
  },
  turnRate: {
    value: 240,
    min: 30,
    max: 720,
    unit: '°/s',
    meaning: 'How quickly someone who walks can turn',
    source,
  },
  hesitation: {
    value: 0.4,
    min: 0,
    max: 0.9,
    unit: '',
    meaning: 'The chance that someone who stands lets a free cell wait for another step',
    source,
  },
};

export const cell: WalkerModel<Plans, typeof parameters> = {
  name: 'cell',
  summary:
    'One person to a cell of 0.5 m, deciding four times a second. The cheapest, for very large crowds.',
  parameters,
  prepare: (people) => ({
    vx: sharedFloat32(people),
    vy: sharedFloat32(people),
    straight: sharedUint8(people),
    column: sharedInt32(people),
    row: sharedInt32(people),
  }),
  walker: (surroundings, values, plans) => new CellWalker(surroundings, values, plans),
};
