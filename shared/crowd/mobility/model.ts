import { readMap } from '../../learning/motion/map/file.ts';
import { MAP_EXTENSION, type MobilityMap } from '../../learning/motion/map/map.ts';
import type { Values } from '../../navigation/parameters.ts';
import { headway } from '../headway/model.ts';
import type { WalkerModel } from '../walker.ts';
import { PARAMETERS } from './parameters.ts';
import { portray } from './portray.ts';
import { createState, type MobilityState } from './state.ts';
import { MobilityWalker } from './walker.ts';

const HEADWAY = Object.fromEntries(
  Object.entries(headway.parameters).map(([name, { value }]) => [name, value]),
) as Values<typeof headway.parameters>;

const sumOf = (counts: Int32Array): number => counts.reduce((a, b) => a + b, 0);

export const mobility: WalkerModel<MobilityState, typeof PARAMETERS, MobilityMap> = {
  name: 'mobility',
  summary: 'Plays moves from motion capture. Without a map of your own, its clips are synthetic.',
  parameters: PARAMETERS,
  file: { kind: 'mobility map', extension: MAP_EXTENSION, read: readMap },
  prepare: createState,
  figures: ({ decisions, fallbacks }) => ({ decisions: sumOf(decisions), fallbacks: sumOf(fallbacks) }),
  portray,
  walker(around, values, state) {
    const stepper = headway.walker(
      around,
      { ...HEADWAY, size: values.size, timeGap: values.timeGap },
      undefined,
    );
    return new MobilityWalker(values, around, state, stepper);
  },
};
