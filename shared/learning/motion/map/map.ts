import { counted } from '../../../problems/counted.ts';
import type { Poses } from '../clips/poses.ts';
import type { Graph } from './graph.ts';

export const MAP_EXTENSION = 'mobility';

/** Ten minutes. The time to build a map grows with their square. */
export const MOST_POSES = 18_000;

export interface MobilityMap extends Poses {
  source: {
    /** Whether the clips were computed, and not captured. */
    synthetic: boolean;
    /** Metres per unit of the clips' files. */
    scale: number;
    threshold: number;
  };
  graph: Graph;
  /** Per pose; -1 for one that is not in the graph. */
  clusterOf: Int16Array;
  /** Cluster c has the moves `firstMove[c]` up to, but without, `firstMove[c + 1]`. */
  firstMove: Int32Array;
  /** `MOVE_POSES` poses for each. */
  moves: Uint16Array;
}

interface MapFigures {
  /** Those in the graph. */
  poses: number;
  clusters: number;
  smallestCluster: number;
  /** Arcs that leave their clip's order. */
  transitions: number;
  moves: number;
  clips: { name: string; poses: number; joined: number }[];
  /** The names of the clips of which no pose is in the graph. */
  unjoined: string[];
}

export function figuresOf({ clips, clusterOf, graph, firstMove }: MobilityMap): MapFigures {
  const sizes = new Int32Array(firstMove.length - 1);
  for (const cluster of clusterOf) if (cluster >= 0) sizes[cluster]++;
  const listed = clips.map(({ name, first, count }) => ({
    name,
    poses: count,
    joined: clusterOf.subarray(first, first + count).filter((cluster) => cluster >= 0).length,
  }));
  return {
    poses: sizes.reduce((a, b) => a + b),
    clusters: sizes.length,
    smallestCluster: sizes.reduce((a, b) => Math.min(a, b)),
    transitions: graph.cost.filter((cost) => cost > 0).length,
    moves: firstMove[sizes.length],
    clips: listed,
    unjoined: listed.filter(({ joined }) => joined === 0).map(({ name }) => name),
  };
}

export function describeMap({ clips, unjoined, poses, clusters, transitions, moves }: MapFigures): string {
  const used = `${clips.length - unjoined.length} of ${counted(clips.length, 'clip')}`;
  return `${counted(poses, 'pose')} from ${used}, in ${counted(clusters, 'cluster')}, with ${counted(transitions, 'transition')} and ${counted(moves, 'move')}.`;
}
