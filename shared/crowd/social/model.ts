import { sharedFloat32 } from '../../maths/memory.ts';
import { uniform } from '../../maths/random.ts';
import { takenFrom } from '../../navigation/parameters.ts';
import type { WalkerModel } from '../walker.ts';
import { SocialWalker, type Tempers } from './walker.ts';

const helbing = takenFrom('Helbing, Farkas and Vicsek 2000');

const parameters = {
  mass: helbing(80, 'kg', [20, 200], 'Of a person'),
  relaxation: helbing(0.5, 's', [0.1, 5], 'τ: how soon one takes up one’s wanted velocity'),
  radius: helbing(0.3, 'm', [0.15, 0.4], 'The mean of the bodies’'),
  radiusSpread: helbing(0.05, 'm', [0, 0.1], 'By which a body’s is at most smaller or larger'),
  strength: helbing(2000, 'N', [0, 20_000], 'A: the repulsion from a person or a wall that one just touches'),
  range: helbing(0.08, 'm', [0.02, 0.3], 'B: over which that repulsion falls to 1/e'),
  stiffness: helbing(120_000, 'kg/s²', [0, 1e6], 'k: the body’s resistance to being squeezed'),
  friction: helbing(240_000, 'kg/(m·s)', [0, 2e6], 'κ: against sliding along someone whom one presses on'),
  patience: {
    ...helbing(15, 's', [1, 1e6], 'After which whoever is stuck at the head of a jam squeezes through'),
    source: 'Muster’s own: the paper’s model can jam for good',
  },
};

export const social: WalkerModel<Tempers, typeof parameters> = {
  name: 'social',
  summary: 'Helbing’s social forces, with body contact and friction. It shows arching and faster-is-slower.',
  parameters,
  prepare: (people) => ({
    builds: new Float32Array(people).map((_, person) => 2 * uniform(0, person) - 1),
    waits: sharedFloat32(3 * people),
  }),
  walker: (surroundings, values, tempers) => new SocialWalker(surroundings, values, tempers),
};
