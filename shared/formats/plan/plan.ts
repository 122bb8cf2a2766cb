// What every plan codec gives: layers of shapes in the file's own coordinates, with no roles yet.
import type { Point, Ring } from '../../geometry/shapes.ts';
import type { Furniture } from '../../project/site.ts';

/** What a map says of a shape. Lengths are metres. */
export interface Facts {
  height?: number;
  minHeight?: number;
  levels?: number;
  width?: number;
  underground?: boolean;
  /** A height that the file gives but that makes no sense, as it is written there. */
  badHeight?: string;
  tags?: Record<string, string>;
  /** For people on foot alone. */
  pavement?: boolean;
  /** A line with the sea on its right. */
  shore?: boolean;
  /** Set for steps that are known to climb from their first point to their last. */
  climbs?: boolean;
  rise?: number;
}

interface Described {
  /** Stays the same when the file is saved again. */
  id?: string;
  name?: string;
  /** A narrower name by which a role may be given, such as `leisure=park`. */
  sublayer?: string;
  facts?: Facts;
  /** The width of the pen that drew it, in the plan's own unit. */
  stroke?: number;
}

/** Each piece is a set of rings, filled by the even-odd rule. */
export interface AreaShape extends Described {
  kind: 'area';
  pieces: Ring[][];
  /** A `hatch` often repeats outlines that are drawn too; a `facet` is one tile of something larger. */
  fill?: 'hatch' | 'facet';
}

/** A closed line. Only its neighbours tell whether it is a body or a hole in one. */
export interface OutlineShape extends Described {
  kind: 'outline';
  ring: Ring;
}

export interface LineShape extends Described {
  kind: 'line';
  points: Point[];
}

/** Something that the codec saw but could not turn into geometry. */
interface UnreadShape extends Described {
  kind: 'unread';
  /** Follows a count, such as "with missing nodes". */
  reason: string;
}

export type DrawnShape = AreaShape | OutlineShape | LineShape;
export type Shape = DrawnShape | UnreadShape;

export interface Layer {
  name: string;
  shapes: Shape[];
  /** Frozen or switched off. */
  hidden?: boolean;
}

/** A gate or a gap in whichever barrier it lies on. */
export interface Opening {
  id?: string;
  name?: string;
  at: Point;
  /** Metres. */
  width?: number;
  locked: boolean;
}

/** What a map says beside its layers, and what changes the items that they give. */
export interface Details {
  parts: AreaShape[];
  passages: LineShape[];
  entrances: { at: Point; width?: number }[];
  openings: Opening[];
  furniture: Furniture[];
  /** Where people are known to walk, whatever water or barrier is mapped there: streets, bridges and piers. */
  ways: (LineShape | AreaShape)[];
}

export interface HeightProperty {
  name: string;
  count: number;
  /** Metres. */
  median: number;
}

export interface Plan {
  /** Left out by what is not a codec. */
  format?: 'dxf' | 'osm' | 'geojson' | 'wkt' | 'gpx';
  /** How its layers are named: by OpenStreetMap's keys, by keys that look like them, freely, or after the file. */
  layering: 'osm' | 'osmLike' | 'free' | 'single';
  /** A `map` is in longitude and latitude unless `crs` says otherwise; a `drawing` is in any unit. */
  space: 'map' | 'drawing';
  crs?: string;
  /** The unit that a drawing claims, rightly or not. */
  metresPerUnit?: number;
  /** Whether a drawing shows its lengths in feet and inches. */
  imperial?: boolean;
  layers: Layer[];
  details: Details;
  attribution: string[];
  heightProperties?: HeightProperty[];
  /** Set if the drawing is a 3D model. By layer: x, y and z (up) of each triangle's three corners. */
  triangles?: Map<string, number[]>;
}

export interface ReadOptions {
  heightProperty?: string;
  includePaperSpace?: boolean;
  /** Whether a frozen or switched-off layer is wanted all the same. */
  wantsHidden?: (layer: string) => boolean;
  /** Takes a drawing's 3D faces as a model, however much else is drawn. */
  asModel?: boolean;
}

export const noDetails = (): Details => ({
  parts: [],
  passages: [],
  entrances: [],
  openings: [],
  furniture: [],
  ways: [],
});

export function layersOf(shapes: Iterable<[layer: string, shape: Shape]>): Layer[] {
  const layers = new Map<string, Layer>();
  for (const [name, shape] of shapes) {
    const layer = layers.get(name);
    if (layer) layer.shapes.push(shape);
    else layers.set(name, { name, shapes: [shape] });
  }
  return [...layers.values()];
}

export function pointsOf(shape: DrawnShape): Point[] {
  if (shape.kind === 'area') return shape.pieces.flat(2);
  return shape.kind === 'outline' ? shape.ring : shape.points;
}

/** A closed one ends on its first point. */
export function linesOf(shape: DrawnShape): Point[][] {
  if (shape.kind === 'line') return [shape.points];
  const rings = shape.kind === 'area' ? shape.pieces.flat() : [shape.ring];
  return rings.map((ring) => [...ring, ...ring.slice(0, 1)]);
}

export const drawnOn = (layers: readonly Layer[]): DrawnShape[] =>
  layers.flatMap(({ shapes }) => shapes).filter((shape) => shape.kind !== 'unread');

export function moveShape<S extends DrawnShape>(shape: S, move: (point: Point) => Point): S {
  const drawn: DrawnShape = shape;
  if (drawn.kind === 'area') {
    return { ...shape, pieces: drawn.pieces.map((rings) => rings.map((ring) => ring.map(move))) };
  }
  return drawn.kind === 'outline'
    ? { ...shape, ring: drawn.ring.map(move) }
    : { ...shape, points: drawn.points.map(move) };
}
