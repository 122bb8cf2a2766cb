import type { Point } from '../../geometry/shapes.ts';

export const ROOF_SHAPES = ['flat', 'gabled', 'hipped', 'mansard'] as const;

export type RoofShape = (typeof ROOF_SHAPES)[number];

/** Asked of each side of a plan, with the inside on its left, in the plan's coordinates. */
export type SideTest = (from: Point, to: Point) => boolean;

export interface RoofDesign {
  shape: RoofShape;
  /** Degrees, 1 to 85. Of a mansard's upper slope. */
  pitch: number;
  /** Metres by which the eaves stand out from the walls. Gables and flat roofs are flush. */
  overhang: number;
  /** Metres above the eaves. A roof that would rise higher is cut off flat. */
  maxHeight: number;
  /** A mansard's steep lower slope: 70° and 2.8 m unless given. */
  lowerPitch?: number;
  lowerHeight?: number;
  /** Party walls rise upright through a roof of any shape, so that a row of houses shares one ridge. */
  isPartyWall?: SideTest;
}

/** `steep` is a mansard's lower slope, `gable` an upright wall, and `soffit` the underside of the eaves. */
export type RoofFaceKind = 'slope' | 'steep' | 'flat' | 'gable' | 'soffit';

/** One plane of a roof. */
export interface RoofFace {
  kind: RoofFaceKind;
  normal: [x: number, y: number, z: number];
  /** x, y, z per corner: x and y in the plan's coordinates, z in metres above the eaves. */
  positions: number[];
  /** u, v per corner, in metres: along the eaves, rightwards from outside, and up the face. */
  uvs: number[];
  /** Three corners each, anticlockwise from outside. */
  triangles: number[];
}

export interface Roof {
  /** What was built, which is `flat` after a fallback. */
  shape: RoofShape;
  faces: RoofFace[];
  /** Metres from the eaves to the highest point. */
  height: number;
}
