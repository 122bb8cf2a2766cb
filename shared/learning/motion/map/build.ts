// From poses to Casburn's clustered mobility map.
import { length } from '../../../geometry/measure.ts';
import { error, fail, succeed, warning, type Outcome, type Problem } from '../../../problems/problem.ts';
import type { OnProgress } from '../../../problems/progress.ts';
import type { FileEntry } from '../../../project/files.ts';
import { countOf, posesOf, type Poses } from '../clips/poses.ts';
import { readTakes } from '../clips/read-takes.ts';
import { syntheticPoses } from '../clips/synthetic.ts';
import { POSES_PER_SECOND } from '../clips/take.ts';
import { clusterPoses, membersOf } from './clusters.ts';
import { joinedPoses, motionGraph } from './graph.ts';
import { figuresOf, MOST_POSES, type MobilityMap } from './map.ts';
import { MOVE_POSES, Reach, thinned } from './reach.ts';

export const USUAL_THRESHOLD = 0.5;

/** For a cluster. A decision takes time in proportion. */
const MOST_MOVES = 128;

/** A long stand makes a cluster of thousands of like poses. At most so many give it their moves. */
const MOST_SOURCES = 200;

interface Effort {
  threshold: number;
  /** Of a cluster's poses, one in so many gives it their moves. */
  every: number;
}

/** Computed strides are much alike and free of noise, and every drill that uses them waits for their map. */
const SYNTHETIC: Effort = { threshold: 0.25, every: 4 };

/** Metres. A map in which no move goes as far is of no use. */
const LEAST_TRAVEL = 0.3;

export interface MapOptions {
  /** Metres per unit of the files. Guessed from the legs if left out. */
  scale?: number;
  /** The transition cost from which two poses are not joined. */
  threshold?: number;
}

const refuse = (code: string, message: string, remedy: string): Outcome<never> =>
  fail([error({ code, subject: 'clips', message, remedy })]);

const unjoined = (file: string): Problem =>
  warning({
    code: 'motion.unjoinedClip',
    subject: file,
    file,
    message: `${file} cannot be joined to the other clips, both into it and out of it, so it is not used.`,
    remedy: 'Add clips that lead into and out of its gait, or raise the threshold.',
  });

function mapOf(
  poses: Poses,
  { threshold, every }: Effort,
  onProgress?: OnProgress,
): Outcome<Omit<MobilityMap, 'source'>> {
  const graph = motionGraph(poses, threshold, (share) =>
    onProgress?.({ stage: 'Joining the clips', fraction: 0.2 + 0.3 * share }),
  );
  const joined = joinedPoses(graph);
  if (joined.length === 0) {
    const remedy = 'Add clips with two whole strides or more, or raise the threshold.';
    return refuse('motion.noCycle', 'No pose leads back to itself, so nobody could keep walking.', remedy);
  }
  onProgress?.({ stage: 'Clustering the poses', fraction: 0.5 });
  const clusterOf = clusterPoses(poses, joined);
  const members = membersOf(clusterOf);
  const reach = new Reach(graph, poses.steps);
  const shared = members.map((own, cluster) => {
    onProgress?.({ stage: 'Finding the moves', fraction: 0.6 + (0.4 * cluster) / members.length });
    const picked = own.filter((_, i) => i % Math.max(every, Math.ceil(own.length / MOST_SOURCES)) === 0);
    return thinned(
      picked.flatMap((pose) => reach.from(pose)),
      MOST_MOVES,
    );
  });
  const all = shared.flat();
  if (!all.some(({ x, y }) => length(x, y) >= LEAST_TRAVEL)) {
    const remedy = 'Use clips in which the hips travel over the floor, not ones that walk in place.';
    return refuse('motion.noTravel', 'The clips that can be joined do not get anywhere.', remedy);
  }
  const firstMove = new Int32Array(shared.length + 1);
  shared.forEach((own, cluster) => (firstMove[cluster + 1] = firstMove[cluster] + own.length));
  const moves = new Uint16Array(MOVE_POSES * all.length);
  all.forEach((move, i) => moves.set(move.poses, MOVE_POSES * i));
  return succeed({ ...poses, graph, clusterOf, firstMove, moves });
}

/** The order of the files changes nothing. */
export function buildMap(
  files: readonly FileEntry[],
  options: MapOptions = {},
  onProgress?: OnProgress,
): Outcome<MobilityMap> {
  if (files.length === 0)
    return refuse('motion.noClips', 'There are no clips.', 'Give at least one BVH file.');
  onProgress?.({ stage: 'Reading the clips', fraction: 0 });
  const read = readTakes(
    files.toSorted((a, b) => Number(a.path > b.path) - Number(a.path < b.path)),
    options.scale,
  );
  if (!read.ok) return read;
  const poses = posesOf(read.value.takes);
  if (countOf(poses) > MOST_POSES) {
    const [minutes, most] = [countOf(poses), MOST_POSES].map((count) =>
      (count / POSES_PER_SECOND / 60).toFixed(1),
    );
    const remedy = 'Leave out clips that repeat others, or share them among the maps of several profiles.';
    return refuse('motion.tooLong', `The clips last ${minutes} minutes, and a map holds ${most}.`, remedy);
  }
  const threshold = options.threshold ?? USUAL_THRESHOLD;
  const built = mapOf(poses, { threshold, every: 1 }, onProgress);
  if (!built.ok) return fail([...read.problems, ...built.problems]);
  const map = { ...built.value, source: { synthetic: false, scale: read.value.scale, threshold } };
  return succeed(map, [...read.problems, ...figuresOf(map).unjoined.map(unjoined)]);
}

let builtIn: MobilityMap | undefined;

/** Built once, when it is first needed. */
export function syntheticMap(): MobilityMap {
  if (builtIn) return builtIn;
  const built = mapOf(syntheticPoses(), SYNTHETIC);
  if (!built.ok) throw new Error(built.problems[0].message);
  return (builtIn = {
    ...built.value,
    source: { synthetic: true, scale: 1, threshold: SYNTHETIC.threshold },
  });
}
