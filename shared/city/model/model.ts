// A derived building, as plain data that survives `structuredClone`. Metres; x east, y north, z up.
import type { Point, Polygon } from '../../geometry/shapes.ts';
import type { Problem } from '../../problems/problem.ts';
import type { Doorway } from '../entrances.ts';
import type { Material, Mesh, Source, Terminal } from '../grammar/assets.ts';

export {
  MOST_DEPTH,
  type Material,
  type Mesh,
  type Source,
  type Terminal,
  type Texture,
} from '../grammar/assets.ts';

/** Numbers per instance: x, y, z, then the cosine and sine of its turn about z, then its scale in x, y and z. */
export const PLACEMENT = 8;

/** The copies of one terminal in one set of materials. Each is scaled (always by more than 0), turned, then moved. */
export interface Instances {
  terminal: Terminal;
  /** One for each part of the terminal. */
  materials: Material[];
  placements: Float32Array;
  /** For each copy, the node of the derivation tree that made it. */
  nodes: Uint32Array;
}

/** What is made to measure: walls, cornices, roofs. */
export interface Surface extends Mesh {
  /** Only a flattened terminal has a terminal's role. */
  role: 'wall' | 'roof' | 'soffit' | Terminal['role'];
  material: Material;
  /** For each triangle, the node of the derivation tree that made it. */
  nodes: Uint32Array;
}

/** An upright prism that is solid, but for the `recess` of its facades. It leaves out roofs and archways. */
export interface Core {
  /** In stored coordinates. Outlines run anticlockwise and holes clockwise. */
  plan: Polygon[];
  bottom: number;
  top: number;
}

export interface BuildingModel {
  id: string;
  /** Stored coordinates, in whole metres. Surfaces, placements and bounds are measured from here. */
  origin: Point;
  bounds: [minX: number, minY: number, minZ: number, maxX: number, maxY: number, maxZ: number];
  /** False for a plain mass: it has no rules, or they failed. */
  ruled: boolean;
  surfaces: Surface[];
  instances: Instances[];
  cores: Core[];
  /** Metres that the deepest window or recess lies behind its wall. */
  recess: number;
  /** The entrances that are drawn, in stored coordinates. */
  doors: Doorway[];
  floors: number;
  /** Square metres over all floors. */
  floorArea: number;
  /** What went wrong with this building. Faults in the text of its rules are the city's. */
  problems: Problem[];
}

/** A derivation tree is an array of these. Node 0 is the building, and parents come before their children. */
export interface DerivationNode {
  /** -1 for the building. */
  parent: number;
  kind: 'building' | 'facade' | 'roof' | 'shape' | 'operation' | 'terminal';
  name: string;
  /** For a shape, the rule that was chosen. */
  rule?: string;
  /** The chosen rule of a shape; otherwise the element that made the node. Null if no text did. */
  source: Source | null;
  /** Its rectangle, from the lower left anticlockwise, measured from the model's origin. */
  corners?: [x: number, y: number, z: number][];
}
