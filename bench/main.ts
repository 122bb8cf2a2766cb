import { availableParallelism, cpus } from 'node:os';
import { againstDetour } from './city/against-detour.ts';
import { wholeCommands } from './city/commands.ts';
import { largeDrills } from './city/large.ts';
import { recording } from './city/recording.ts';
import { twoThreads } from './city/threads.ts';
import { tickCost } from './city/tick-cost.ts';
import { ownGoals, rectangles } from './models/adaptive.ts';
import { jams } from './models/jams.ts';
import { laboratory } from './models/laboratory.ts';
import { mobility } from './models/mobility.ts';
import { steering } from './models/steering.ts';
import { video, videoOfDrill } from './models/video.ts';
import { walkers } from './models/walkers.ts';
import { brush } from './paint/brush.ts';
import { layers } from './paint/layers.ts';
import { repaint } from './paint/repaint.ts';
import { frameCost } from './rendering/frame-cost.ts';
import { occlusion } from './rendering/occlusion.ts';
import { responsive } from './rendering/responsive.ts';
import { visibility } from './rendering/visibility.ts';
import { exportTown } from './site/export.ts';
import { importScaling } from './site/import-scaling.ts';
import { deriveRules } from './site/rules.ts';

/** Each returns whether its target is met. */
const BENCHMARKS = new Map<string, () => boolean | Promise<boolean>>([
  ['detour', againstDetour],
  ['large', largeDrills],
  ['threads', twoThreads],
  ['commands', wholeCommands],
  ['tick-cost', tickCost],
  ['import', importScaling],
  ['recording', recording],
  ['rules', deriveRules],
  ['export', exportTown],
  ['brush', brush],
  ['layers', layers],
  ['repaint', repaint],
  ['visibility', visibility],
  ['occlusion', occlusion],
  ['frame-cost', frameCost],
  ['responsive', responsive],
  ['own-goals', ownGoals],
  ['rectangles', rectangles],
  ['laboratory', laboratory],
  ['jams', jams],
  ['walkers', walkers],
  ['video', video],
  ['mobility', mobility],
  ['video-drill', videoOfDrill],
  ['steering', steering],
]);

/** The others are slow, or about something else than speed. */
const USUAL = ['detour', 'large', 'threads', 'commands', 'tick-cost', 'import', 'brush'];

const names = process.argv.length > 2 ? process.argv.slice(2) : USUAL;
console.log(`${cpus()[0].model}, ${availableParallelism()} cores, Node ${process.version}`);
for (const name of names) {
  const benchmark = BENCHMARKS.get(name);
  if (!benchmark)
    console.error(`There is no benchmark "${name}". Choose from ${[...BENCHMARKS.keys()].join(', ')}.`);
  if (!(await benchmark?.())) process.exitCode = 1;
}
