import { sharedInt32, sharedUint8 } from '../../maths/memory.ts';
import { fail, succeed, type Outcome } from '../../problems/problem.ts';
import { NOWHERE, triangleOf } from '../mesh/mesh.ts';
import type { RouterGround } from '../router.ts';
import type { Terrain } from '../terrain.ts';
import { rectangleAt, UNCOVERED } from './cells/cover.ts';
import { drawChart, type Chart } from './chart/chart.ts';
import { tooManyPaths, unheeded } from './problems.ts';
import { createPaths, type Paths } from './routes/paths.ts';
import type { Settings } from './settings.ts';

/** The chart for one kind of body, with the paths stored on it. */
export interface Sheet {
  chart: Chart;
  paths: Paths;
}

/** Rows of paths that one thread solves at a time: for a goal's targets, or for nodes that hold own goals. */
interface Job {
  goal: number;
  firstRow: number;
  nodes: number[];
}

/** What the `adaptive` router shares between threads. */
export interface Atlas {
  settings: Settings;
  /** Per goal. Goals for the same body share one. */
  sheets: Sheet[];
  /** One for each goal, in their order; then those for own goals. */
  jobs: Job[];
  /** Per job: a `Stage`. */
  stages: Uint8Array;
  /** Per person with a goal of their own: their row of paths, and the node at which it ends. */
  ownRow: Int32Array;
  ownNode: Int32Array;
}

export const Stage = { idle: 0, due: 1, solved: 2 } as const;

const ROWS_PER_JOB = 32;

/** Entries of six bytes each. */
const MOST_ENTRIES = 150_000_000;

/** The triangles along the inside of the targets' outlines. */
function rimsOf({ mesh, goals }: Terrain): number[] {
  const { across, patch, patchZones } = mesh;
  const targets = new Set(goals.flatMap((goal) => goal.targets));
  const isTarget = patchZones.map((zones) => zones.some((zone) => targets.has(zone)));
  const rims: number[] = [];
  across.forEach((beyond, edge) => {
    const own = patch[triangleOf(edge)];
    if (isTarget[own] && beyond !== NOWHERE && patch[beyond] !== own) rims.push(triangleOf(edge));
  });
  return rims;
}

function chartFor({ terrain, dangers }: RouterGround, settings: Settings, unfit: number[]): Chart {
  const { mesh, patches, ownGoals } = terrain;
  const within = (zones: number[]): boolean[] =>
    mesh.patchZones.map((own) => own.some((zone) => zones.includes(zone)));
  const [tight, unsafe] = [within(unfit), within(dangers)];
  return drawChart(mesh, settings, {
    isUnfit: (triangle) => tight[mesh.patch[triangle]],
    isGuarded: (triangle) => unsafe[mesh.patch[triangle]] || patches[mesh.patch[triangle]].gates.length > 0,
    ends: rimsOf(terrain),
    goals: ownGoals?.triangle.filter((triangle) => triangle !== NOWHERE) ?? [],
  });
}

/** Gives each node that holds own goals of this kind a row from `firstRow` on, and returns those nodes. */
function enterOwnGoals(
  { ownGoals }: Terrain,
  goal: number,
  chart: Chart,
  firstRow: number,
  atlas: Atlas,
): number[] {
  const rows = new Map<number, number>();
  ownGoals?.goal.forEach((own, person) => {
    if (own !== goal) return;
    const rectangle = rectangleAt(chart.cover, ownGoals.x[person], ownGoals.y[person]);
    const node = rectangle === UNCOVERED ? chart.nearest[ownGoals.triangle[person]] : rectangle;
    atlas.ownNode[person] = node;
    if (node === NOWHERE) return;
    atlas.ownRow[person] = rows.get(node) ?? firstRow + rows.size;
    rows.set(node, atlas.ownRow[person]);
  });
  return [...rows.keys()];
}

export function createAtlas(ground: RouterGround, settings: Settings): Outcome<Atlas> {
  const { terrain } = ground;
  const [ownRow, ownNode] = [0, 0].map(() => sharedInt32(terrain.ownGoals?.goal.length ?? 0));
  const atlas: Atlas = { settings, sheets: [], jobs: [], stages: sharedUint8(0), ownRow, ownNode };
  const ownJobs: Job[] = [];
  const bodies = terrain.goals.map(({ unfit }) => unfit.join());
  let entries = 0;
  for (const body of new Set(bodies)) {
    const goals = [...bodies.keys()].filter((goal) => bodies[goal] === body);
    const chart = chartFor(ground, settings, terrain.goals[goals[0]].unfit);
    let rows = 0;
    for (const goal of goals) {
      atlas.jobs[goal] = { goal, firstRow: rows++, nodes: [] };
      const nodes = terrain.goals[goal].own ? enterOwnGoals(terrain, goal, chart, rows, atlas) : [];
      for (let i = 0; i < nodes.length; i += ROWS_PER_JOB) {
        ownJobs.push({ goal, firstRow: rows + i, nodes: nodes.slice(i, i + ROWS_PER_JOB) });
      }
      rows += nodes.length;
    }
    entries += rows * chart.graph.x.length;
    if (entries > MOST_ENTRIES) return fail([tooManyPaths(rows, chart.graph.x.length)]);
    const sheet = { chart, paths: createPaths(chart.graph, rows) };
    for (const goal of goals) atlas.sheets[goal] = sheet;
  }
  const jobs = [...atlas.jobs, ...ownJobs];
  return succeed({ ...atlas, jobs, stages: sharedUint8(jobs.length) }, unheeded(ground));
}
