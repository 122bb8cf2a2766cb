import { availableParallelism, cpus } from 'node:os';
import { ownGoals, rectangles } from './adaptive.ts';
import { againstDetour } from './against-detour.ts';
import { brush } from './brush.ts';
import { wholeCommands } from './city/commands.ts';
import { largeDrills } from './city/large.ts';
import { twoThreads } from './city/threads.ts';
import { exportTown } from './export.ts';
import { importScaling } from './import-scaling.ts';
import { jams } from './jams.ts';
import { laboratory } from './laboratory.ts';
import { mobility } from './mobility.ts';
import { recording } from './recording.ts';
import { layers } from './layers.ts';
import { frameCost } from './rendering/frame-cost.ts';
import { occlusion } from './rendering/occlusion.ts';
import { responsive } from './rendering/responsive.ts';
import { visibility } from './rendering/visibility.ts';
import { repaint } from './repaint.ts';
import { deriveRules } from './rules.ts';
import { steering } from './steering.ts';
import { tickCost } from './tick-cost.ts';
import { video, videoOfDrill } from './video.ts';
import { walkers } from './walkers.ts';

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
