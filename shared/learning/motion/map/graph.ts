// The motion graph: which pose may follow which.
import { countOf, type Clip, type Poses } from '../clips/poses.ts';
import { distanceOver, type Distance } from './distance.ts';

/** Pose p leads to `to[start[p]]` up to, but without, `to[start[p + 1]]`. Playing on in a clip costs 0. */
export interface Graph {
  start: Int32Array;
  to: Uint16Array;
  cost: Float32Array;
}

/** Of the jumps from a pose, the cheapest are kept. */
const MOST_JUMPS = 10;

/** Poses across which a jump would only skip or stutter. */
const LEAST_JUMP = 8;

/** What any jump costs beyond its poses' distance, so that even a perfect one is not taken idly. */
const TOLL = 0.02;

/** Poses. */
const STRETCH = 36;

interface Stretch {
  clip: Clip;
  from: number;
  to: number;
}

type Arc = [to: number, cost: number];

const byCost = (a: Arc, b: Arc): number => a[1] - b[1];

function graphOf(arcs: readonly Arc[][]): Graph {
  const start = new Int32Array(arcs.length + 1);
  arcs.forEach((own, pose) => (start[pose + 1] = start[pose] + own.length));
  const all = arcs.flat();
  return { start, to: Uint16Array.from(all, ([to]) => to), cost: Float32Array.from(all, ([, cost]) => cost) };
}

/** A clip in pieces of about a stride, without its last pose, from which it does not go on. */
function stretchesOf(clip: Clip): Stretch[] {
  const { first, count } = clip;
  const pieces = Math.ceil((count - 1) / STRETCH);
  const border = (piece: number): number => first + Math.round((piece * (count - 1)) / pieces);
  return Array.from({ length: Math.max(0, pieces) }, (_, piece) => ({
    clip,
    from: border(piece),
    to: border(piece + 1),
  }));
}

/** The cheapest jump from a pose into a stretch: one goes on as if the pose were the one most like it there. */
function jumpInto({ from, to }: Stretch, pose: number, distance: Distance, threshold: number): Arc | null {
  let nearest = -1;
  let least = threshold;
  for (let other = from; other < to; other++) {
    if (Math.abs(other - pose) < LEAST_JUMP) continue;
    const cost = distance(pose, other, least);
    if (cost < least) [nearest, least] = [other, cost];
  }
  return nearest < 0 ? null : [nearest + 1, TOLL + least];
}

function arcsOf(poses: Poses, threshold: number, onProgress?: (share: number) => void): Arc[][] {
  const distance = distanceOver(poses, 'whole body');
  const stretches = poses.clips.flatMap(stretchesOf);
  return poses.clips.flatMap(({ first, count }) => {
    onProgress?.(first / countOf(poses));
    // The best way into each stretch stays in any case, so that many like strides cannot crowd out a run.
    const entries: { frame: number; jump: Arc }[] = [];
    const arcs = Array.from({ length: count }, (_, frame): Arc[] => {
      const jumps = stretches.map((stretch) => jumpInto(stretch, first + frame, distance, threshold));
      jumps.forEach((jump, i) => {
        if (jump && jump[1] < (entries[i]?.jump[1] ?? Infinity)) entries[i] = { frame, jump };
      });
      const cheapest = new Map<Clip, Arc>();
      jumps.forEach((jump, i) => {
        if (jump && jump[1] < (cheapest.get(stretches[i].clip)?.[1] ?? Infinity))
          cheapest.set(stretches[i].clip, jump);
      });
      const ranked = [
        ...new Set([
          ...[...cheapest.values()].toSorted(byCost),
          ...jumps.filter((jump) => jump !== null).toSorted(byCost),
        ]),
      ];
      return [...(frame < count - 1 ? [[first + frame + 1, 0] as Arc] : []), ...ranked.slice(0, MOST_JUMPS)];
    });
    entries.forEach(({ frame, jump }) => arcs[frame].includes(jump) || arcs[frame].push(jump));
    return arcs;
  });
}

/** Numbers the strongly connected parts, by Tarjan's method without recursion. */
export function strongParts({ start, to }: Pick<Graph, 'start' | 'to'>): Int32Array {
  const count = start.length - 1;
  const [order, low, part] = [0, 0, -1].map((value) => new Int32Array(count).fill(value));
  const arc = start.slice();
  const [path, open]: number[][] = [[], []];
  let [visited, parts] = [0, 0];
  const enter = (node: number): void => {
    order[node] = low[node] = ++visited;
    path.push(node);
    open.push(node);
  };
  for (let root = 0; root < count; root++) {
    if (order[root] === 0) enter(root);
    while (path.length > 0) {
      const node = path[path.length - 1];
      if (arc[node] < start[node + 1]) {
        const next = to[arc[node]];
        if (order[next] === 0) enter(next);
        else {
          if (part[next] < 0) low[node] = Math.min(low[node], low[next]);
          arc[node]++;
        }
        continue;
      }
      path.pop();
      if (low[node] < order[node]) continue;
      for (const member of open.splice(open.lastIndexOf(node))) part[member] = parts;
      parts++;
    }
  }
  return part;
}

/** Only poses in the largest strongly connected part have arcs, so nobody can walk into a dead end. */
export function motionGraph(poses: Poses, threshold: number, onProgress?: (share: number) => void): Graph {
  const arcs = arcsOf(poses, threshold, onProgress);
  const part = strongParts(graphOf(arcs));
  const sizes = new Int32Array(part.length);
  for (const own of part) sizes[own]++;
  const largest = sizes.indexOf(sizes.reduce((a, b) => Math.max(a, b), 0));
  return graphOf(
    arcs.map((own, pose) => own.filter(([to]) => part[pose] === largest && part[to] === largest)),
  );
}

export const joinedPoses = ({ start }: Graph): number[] =>
  Array.from({ length: start.length - 1 }, (_, pose) => pose).filter((pose) => start[pose + 1] > start[pose]);
