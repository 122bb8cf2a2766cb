import { takenFrom } from '../../navigation/parameters.ts';
import type { WalkerModel } from '../walker.ts';
import { headwayWalker } from './walker.ts';

const fitted = takenFrom('Fitted to laboratory experiments');

/** See docs/calibration.md. Pushes and sidesteps are weighed against the heading, whose length is 1. */
const parameters = {
  size: {
    ...fitted(0.3, 'm', [0.22, 0.8], 'Between centres, at which a queue stands still'),
    source: 'Tordeux, Chraibi and Seyfried 2016',
  },
  timeGap: fitted(0.96, 's', [0.2, 5], 'Kept behind the one ahead'),
  lane: fitted(0.1, 'm', [0, 0.5], 'Off one’s line, within which someone is fully in the way'),
  passing: fitted(4.3, '1/s', [0, 20], 'Speed gained for each metre by which they are farther off it'),
  creep: fitted(0.12, 'm/s', [0.01, 1], 'At which whoever has the right of way presses on regardless'),
  squeeze: fitted(0.35, 'm/s', [0.01, 1], 'The same, against someone who comes the other way'),
  roomy: fitted(
    2.6,
    'persons',
    [0, 20],
    'Within a metre ahead, weighed by nearness, who do not slow one further',
  ),
  crushing: fitted(1, '', [0, 10], 'How strongly those beyond that number do'),
  push: fitted(2.35, '', [0, 10], 'The push from someone who touches one'),
  pushRange: fitted(0.13, 'm', [0.01, 0.5], 'Beyond touching, at which that push ends'),
  elbow: fitted(1.95, '', [0, 10], 'The sideways push that keeps files apart'),
  elbowRange: fitted(0.97, 'm', [0.3, 2], 'At which that push ends'),
  shyness: fitted(0.95, '', [0, 5], 'The sideways push from a wall that one touches'),
  shynessRange: fitted(0.18, 'm', [0.01, 0.8], 'From there, at which that push ends'),
  sidestep: fitted(1, '', [0, 5], 'The turn away from someone who crosses or stands in the way'),
  sideWidth: fitted(0.4, 'm', [0.05, 2], 'Off one’s line, within which they count'),
  lookAhead: fitted(2, 'm', [0.5, 2], 'Ahead, from which people step aside'),
  overtake: fitted(
    1.8,
    '',
    [0, 10],
    'The turn past someone slower, by the share that their free speed is lower',
  ),
  keepRight: fitted(
    0.25,
    'm',
    [-0.4, 0.4],
    'By which someone oncoming seems farther to the left; below 0, people keep left',
  ),
  inertia: fitted(0.38, 's/m', [0, 2], 'How much the last velocity counts, which smooths turns'),
};

export const headway: WalkerModel<undefined, typeof parameters> = {
  name: 'headway',
  summary: 'Keeps a time gap to whoever is ahead. The only one that is calibrated and verified for planning.',
  parameters,
  design: { timeGap: 1.75, lane: 0.24, passing: 4, creep: 0.06, squeeze: 0.2 },
  walker: headwayWalker,
};
