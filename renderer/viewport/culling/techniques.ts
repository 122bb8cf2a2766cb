/** What spares work in a frame. The statistics overlay has a switch for each. */
export interface Techniques {
  /** Skips what is outside the picture. */
  frustum: boolean;
  /** Skips what buildings hide. */
  occlusion: boolean;
  /** Skips details that are too far off to show. */
  distance: boolean;
  /** Draws coarser meshes, and masses for facades, as things get smaller. */
  levels: boolean;
  /** Draws small people as pictures and dots. Without it they get the coarsest mesh. */
  impostors: boolean;
  shadows: boolean;
}

export const ALL_TECHNIQUES: Techniques = {
  frustum: true,
  occlusion: true,
  distance: true,
  levels: true,
  impostors: true,
  shadows: true,
};

/** Everybody on the ground is counted once, under the first of these that applies. */
export interface PeopleCounts {
  total: number;
  outsideView: number;
  occluded: number;
  meshes: number;
  impostors: number;
  dots: number;
}

export interface FrameCounts {
  drawCalls: number;
  triangles: number;
  /** Main-thread time. */
  scriptMs: number;
  people: PeopleCounts;
  /** Of the city. */
  chunks: { total: number; outsideView: number; occluded: number };
}
