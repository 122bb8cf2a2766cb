import type { WebGLRenderer } from 'three';

/** What a frame took. The kept picture of the city and its shadow maps count, whenever they were drawn. */
export interface Counts {
  /** Shadows included. */
  drawCalls: number;
  triangles: number;
  /** Main-thread script for this frame alone. */
  scriptMilliseconds: number;
  /** The part of that which went into taking in a new snapshot. */
  snapshotMilliseconds: number;
  /** The others add up to `total`. Those beyond the distance limit are `outsideView`. */
  people: Record<'total' | 'outsideView' | 'occluded' | 'meshes' | 'impostors' | 'dots', number>;
  /** The others add up to `total`. */
  buildings: Record<'total' | 'outsideView' | 'occluded' | 'facades' | 'masses', number>;
  /** The metres across this frame's view cell, if it had one, and how far the survey of all the streets has come. */
  visibility: {
    cellSize: number | null;
    state: 'idle' | 'surveying' | 'done' | 'failed';
    cells: number;
    bytes: number;
  };
}

export const noCounts = (): Counts => ({
  drawCalls: 0,
  triangles: 0,
  scriptMilliseconds: 0,
  snapshotMilliseconds: 0,
  people: { total: 0, outsideView: 0, occluded: 0, meshes: 0, impostors: 0, dots: 0 },
  buildings: { total: 0, outsideView: 0, occluded: 0, facades: 0, masses: 0 },
  visibility: { cellSize: null, state: 'idle', cells: 0, bytes: 0 },
});

export type Load = Pick<Counts, 'drawCalls' | 'triangles'>;

export function tally({ info }: WebGLRenderer, draw: () => void): Load {
  info.reset();
  draw();
  return { drawCalls: info.render.calls, triangles: info.render.triangles };
}
