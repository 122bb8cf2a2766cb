// The peer: Detour's crowd with its default settings, on the same streets and with the same people.
import { Crowd, init, type CrowdAgent } from 'recast-navigation';
import { generateSoloNavMesh } from 'recast-navigation/generators';
import { WALL_CLEARANCE, walkableGround } from '../../shared/city/walkable.ts';
import { TICKS_PER_SECOND } from '../../shared/drill/drill.ts';
import { centreOf } from '../../shared/geometry/measure.ts';
import { ringsOf, type Bounds, type Point } from '../../shared/geometry/shapes.ts';
import { mean } from '../../shared/maths/numbers.ts';
import type { Site } from '../../shared/project/site.ts';
import earcut, { flatten } from 'earcut';

interface PeerRun {
  stepSeconds: number;
  /** The mean distance from start to finish, which shows that its people really walked. */
  metres: number;
}

/** Metres per voxel of the navigation mesh. */
const CELL = 0.4;

function navMeshOf(site: Site): ReturnType<typeof generateSoloNavMesh> {
  const [streets] = walkableGround(site);
  const { vertices, holes } = flatten(ringsOf(streets));
  const positions = ringsOf(streets).flatMap((ring) => ring.flatMap(([x, y]) => [x, 0, y]));
  // Recast's y points up, which mirrors the plan.
  return generateSoloNavMesh(positions, earcut(vertices, holes).toReversed(), {
    cs: CELL,
    walkableRadius: 1,
  });
}

export async function runDetour(
  site: Site,
  exits: Bounds[],
  starts: Point[],
  seconds: number,
): Promise<PeerRun> {
  await init();
  const { navMesh } = navMeshOf(site);
  if (!navMesh) throw new Error('Recast could not build a navigation mesh.');
  const crowd = new Crowd(navMesh, { maxAgents: starts.length, maxAgentRadius: WALL_CLEARANCE });
  const agents = starts.map(([x, z]): CrowdAgent => {
    const agent = crowd.addAgent({ x, y: 0, z }, { radius: WALL_CLEARANCE, maxSpeed: 1.34 });
    const blocksTo = ([exitX, exitZ]: Point): number => Math.abs(exitX - x) + Math.abs(exitZ - z);
    const [nearest] = exits.map(centreOf).toSorted((a, b) => blocksTo(a) - blocksTo(b));
    agent.requestMoveTarget({ x: nearest[0], y: 0, z: nearest[1] });
    return agent;
  });

  const started = performance.now();
  for (let tick = 0; tick < seconds * TICKS_PER_SECOND; tick++) crowd.update(1 / TICKS_PER_SECOND);
  const stepSeconds = (performance.now() - started) / 1000;

  const walked = agents.map((agent, i) =>
    Math.hypot(agent.position().x - starts[i][0], agent.position().z - starts[i][1]),
  );
  crowd.destroy();
  navMesh.destroy();
  return { stepSeconds, metres: mean(walked) };
}
