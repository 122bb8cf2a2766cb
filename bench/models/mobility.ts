// Casburn's mobility map: building it from the CMU clips, 1,500 people in the open, and Seyfried's ring.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Drill } from '../../shared/drill/drill.ts';
import type { DrillOptions } from '../../shared/drill/result.ts';
import { rectangle } from '../../shared/geometry/shapes.ts';
import { buildMap } from '../../shared/learning/motion/map/build.ts';
import { writeMap } from '../../shared/learning/motion/map/file.ts';
import { figuresOf } from '../../shared/learning/motion/map/map.ts';
import { completeProject, FORMAT, type Project } from '../../shared/project/project.ts';
import { ring, RING_LENGTH } from '../../shared/templates/casburn.ts';
import { steadyFlow, steadyMean } from '../../shared/verification/laboratory/experiment.ts';
import { clock, finish, startDrill } from '../support/drills.ts';
import { rounded } from '../support/findings.ts';
import { lacks, publicData } from '../support/public-data.ts';
import { valueOf } from '../support/value-of.ts';

const CLIPS = publicData('motion');
const SECONDS = 40;

/** People on the ring, and the m/s that Seyfried et al. measured. */
const SEYFRIED = [
  [1, 1.24],
  [15, 0.9],
  [20, 0.56],
];

/** Two crowds that meet head-on and pass through each other. */
const square = (): Project =>
  completeProject({
    format: FORMAT,
    site: {
      boundary: rectangle(0, 0, 120, 60),
      exits: [
        { id: 'west', area: rectangle(0, 0, 1, 60) },
        { id: 'east', area: rectangle(119, 0, 120, 60) },
      ],
    },
    scenarios: [
      {
        id: 'base',
        walker: 'mobility',
        crowds: [
          { id: 'eastward', count: 750, area: rectangle(10, 0, 60, 60), exits: ['east'] },
          { id: 'westward', count: 750, area: rectangle(60, 0, 110, 60), exits: ['west'] },
        ],
      },
    ],
  });

function fromClips(): { bytes: Uint8Array; met: boolean } | null {
  if (lacks('motion')) return null;
  const started = clock();
  const names = readdirSync(CLIPS).filter((name) => name.endsWith('.bvh'));
  const built = valueOf(buildMap(names.map((path) => ({ path, bytes: readFileSync(join(CLIPS, path)) }))));
  const bytes = writeMap(built);
  const seconds = rounded(clock() - started, 1);
  const { poses, clusters, smallestCluster } = figuresOf(built);
  console.log('\nThe map of the CMU clips (target: 16 MB, 30 s, five poses in each cluster)');
  console.table([
    { clips: names.length, seconds, MB: rounded(bytes.length / 1e6), poses, clusters, smallestCluster },
  ]);
  return { bytes, met: bytes.length <= 16e6 && seconds < 30 && smallestCluster >= 5 };
}

function walk(project: Project, options: DrillOptions, map: Uint8Array | null): Drill {
  if (!map) return finish(startDrill(project, options, 1));
  for (const scenario of project.scenarios) scenario.walkerFiles = { mobility: 'map' };
  return finish(startDrill(project, options, 1, new Map([['map', map]])));
}

function fallbackOf(drill: Drill): number {
  const { decisions, fallbacks } = drill.result().walking ?? {};
  return rounded((100 * fallbacks) / decisions);
}

export function mobility(): boolean {
  const captured = fromClips();
  const maps = [
    { name: 'synthetic', bytes: null },
    ...(captured ? [{ name: 'CMU', bytes: captured.bytes }] : []),
  ];

  console.log(
    `\n1,500 people in the open for ${SECONDS} s, on one thread (target: real time, under 5 % fallback)`,
  );
  const open = maps.map(({ name, bytes }) => {
    const drill = walk(square(), { until: SECONDS }, bytes);
    return {
      map: name,
      '× real time': rounded(SECONDS / drill.result().timing.stepSeconds, 1),
      'fallback, %': fallbackOf(drill),
    };
  });
  console.table(open);

  console.log('\nThe 17.3 m ring, m/s (target: within 0.12 of Seyfried)');
  const laps = maps.flatMap(({ name, bytes }) =>
    SEYFRIED.map(([people, Seyfried]) => {
      const drill = walk(ring(), { scenario: `people-${people}`, until: 120 }, bytes);
      const [box, lap] = [steadyMean(drill, 'speed'), (steadyFlow(drill) * RING_LENGTH) / people];
      return {
        map: name,
        people,
        Seyfried,
        box: rounded(box),
        lap: rounded(lap),
        'fallback, %': fallbackOf(drill),
      };
    }),
  );
  console.table(laps);
  return (
    captured?.met !== false &&
    open.every((row) => row['× real time'] >= 1 && row['fallback, %'] < 5) &&
    laps.every(({ Seyfried, box, lap }) => [box, lap].every((speed) => Math.abs(speed - Seyfried) <= 0.12))
  );
}
