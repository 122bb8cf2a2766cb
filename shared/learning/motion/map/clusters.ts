// Subtractive clustering (Chiu 1994) on the lower body.
import { exp } from '../../../maths/exp.ts';
import { countOf, type Poses } from '../clips/poses.ts';
import { distanceOver } from './distance.ts';

/** In transition cost: how far a pose adds to the potential of another. */
const RADIUS = 0.3;

/** A centre takes potential away over this many times as far. */
const SQUASH = 1.25;

/** Casburn's: no pose with less becomes a centre. */
const LEAST_POTENTIAL = 2;

const LEAST_MEMBERS = 5;

/** Each pose's cluster, numbered from 0 by falling potential; -1 for those not among `members`. */
export function clusterPoses(poses: Poses, members: readonly number[]): Int16Array {
  const distance = distanceOver(poses, 'lower body');
  const pull = (one: number, other: number, radius: number): number => {
    const share = distance(one, other, 1.25 * radius) / radius;
    return share === Infinity ? 0 : exp(-4 * share * share);
  };
  const potentials = new Float64Array(members.length).fill(1);
  for (let i = 0; i < members.length; i++) {
    for (let j = 0; j < i; j++) {
      const added = pull(members[i], members[j], RADIUS);
      potentials[i] += added;
      potentials[j] += added;
    }
  }
  let centres: number[] = [];
  for (;;) {
    const highest = potentials.reduce((a, b) => Math.max(a, b));
    if (highest < LEAST_POTENTIAL && centres.length > 0) break;
    const centre = members[potentials.indexOf(highest)];
    centres.push(centre);
    members.forEach((pose, i) => (potentials[i] -= highest * pull(pose, centre, SQUASH * RADIUS)));
  }

  const groups = new Map(centres.map((centre): [number, number[]] => [centre, []]));
  const join = (pose: number): void => {
    let [nearest, least] = [centres[0], Infinity];
    for (const centre of centres) {
      const cost = distance(pose, centre, least);
      if (cost < least) [nearest, least] = [centre, cost];
    }
    groups.get(nearest)?.push(pose);
  };
  members.forEach(join);
  // A cluster of a few poses would have few moves, so they go to the next nearest.
  for (const centre of centres.toReversed()) {
    const group = groups.get(centre) ?? [];
    if (group.length >= LEAST_MEMBERS || centres.length === 1) continue;
    centres = centres.filter((other) => other !== centre);
    group.forEach(join);
  }
  const clusterOf = new Int16Array(countOf(poses)).fill(-1);
  centres.forEach((centre, cluster) => groups.get(centre)?.forEach((pose) => (clusterOf[pose] = cluster)));
  return clusterOf;
}

/** The poses of each cluster. */
export function membersOf(clusterOf: Int16Array): number[][] {
  const members: number[][] = [];
  clusterOf.forEach((cluster, pose) => cluster >= 0 && (members[cluster] ??= []).push(pose));
  return members;
}
