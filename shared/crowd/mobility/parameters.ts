import { takenFrom, type Values } from '../../navigation/parameters.ts';

const paper = takenFrom('Casburn 2006');
const ours = takenFrom('Muster');
const file = takenFrom('Single-file experiments, as for headway');

export const PARAMETERS = {
  distanceWeight: paper(1, '1/m', [0, 20], 'The cost of ending a move far from the target'),
  headingWeight: paper(2.5, '1/rad', [0, 20], 'The cost of facing away from the target there'),
  speedWeight: paper(0.4, '1/m', [0, 20], 'The cost of a move that is longer or shorter than one wants'),
  proximity: paper(10.5, '', [0, 100], 'The cost of being where someone else will be'),
  proximityTime: paper(0.09, 's', [0.01, 1], 'Times one’s speed, the distance over which that cost fades'),
  size: file(0.3, 'm', [0.22, 0.8], 'Between centres, at which a queue stands still'),
  timeGap: file(0.96, 's', [0.2, 5], 'Kept behind whoever is in the way'),
  lane: ours(0.15, 'm', [0, 0.5], 'Off one’s line, within which someone is fully in the way'),
  hurry: ours(1.3, '', [1, 3], 'How many times as fast as it was captured a move may be played'),
  replanSeconds: ours(0.5, 's', [0.1, 1.5], 'After which a move is chosen anew'),
};

export type MobilityValues = Values<typeof PARAMETERS>;
