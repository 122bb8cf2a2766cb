import { takenFrom } from '../../navigation/parameters.ts';
import { continuumRouter } from '../../navigation/continuum/router.ts';
import type { WalkerModel } from '../walker.ts';
import { ContinuumWalker } from './walker.ts';

const own = takenFrom('Muster’s own; Oğuz and Treuille give no value');

const parameters = {
  lengthWeight: own(0.3, '1/m', [0, 10], 'α: what a metre costs'),
  timeWeight: own(1, '1/s', [0.01, 10], 'β: what a second costs. Painted discomfort multiplies both'),
  lowDensity: own(0.5, 'persons/m²', [0, 5], 'ρmin: up to which one walks at one’s own speed'),
  highDensity: own(1.6, 'persons/m²', [0.1, 10], 'ρmax: from which one walks at the speed of the flow ahead'),
  slowest: own(0.25, '', [0.02, 1], 'The share of one’s own speed that is left against any flow'),
  spacing: own(0.7, 'm', [0.25, 1], 'The minimum distance between centres'),
  cell: own(
    1,
    'm',
    [0.5, 8],
    'The side of the triangles on which all is solved; doubled as often as a large site needs',
  ),
};

export const continuum: WalkerModel<undefined, typeof parameters> = {
  name: 'continuum',
  summary:
    'Continuum crowds: each group walks down a potential that knows how the crowd flows. It forms lanes and skirts jams.',
  parameters,
  router: continuumRouter,
  walker: (surroundings, values) => new ContinuumWalker(surroundings, values),
};
