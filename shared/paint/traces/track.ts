import type { Point } from '../../geometry/shapes.ts';

export interface Fix {
  at: Point;
  /** From any start. Undefined if the file does not say. */
  seconds?: number;
}

/** What one person or vehicle recorded. */
export interface Track {
  name: string;
  /** The recording was interrupted between one and the next. */
  segments: Fix[][];
}

export interface Traces {
  tracks: Track[];
  /** Longitude and latitude, or else the site's stored coordinates. */
  inDegrees: boolean;
}
