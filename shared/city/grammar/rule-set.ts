// A rule file with all that it includes, checked and ready to run.
import type { Material, Source, Terminal, Texture } from './assets.ts';
import type { RoofShape } from '../roofs/types.ts';
import type { Expression } from './expressions/scope.ts';
import type { SAME } from './language.ts';
import type { Carried, Demand } from './matching.ts';

export type Amount = Expression<number>;
export type Condition = Expression<boolean>;

/** How much of a split a cell takes. */
export interface Measure {
  kind: 'size' | 'share' | 'repeat';
  amount: Amount;
}

export interface TerminalDefinition {
  source: Source;
  terminal: Terminal;
  /** For each part: a material's name, a material from the file, or null for the one at hand. */
  slots: (string | Material | null)[];
  /** For the parts without a material. */
  material?: string;
  texture?: Texture;
  /** Drawings seldom agree on which way a face looks. */
  twoSided: boolean;
  depth?: Amount;
  /** Units that it reaches behind the wall and in front of it. */
  behind: number;
  before: number;
  /** One could see past it into the building. */
  needsWall: boolean;
  /** Its back is a face in the plane of the wall. */
  touchesWall: boolean;
}

export interface Rectangle {
  width?: Amount;
  height?: Amount;
  left?: Amount;
  bottom?: Amount;
}

export type Action =
  | { kind: 'wall' | 'nothing' }
  | { kind: 'shape'; shape: Shape }
  | { kind: 'terminal'; definition: TerminalDefinition; depth?: Amount }
  | { kind: 'random'; minWidth?: Amount; minHeight?: Amount; align: boolean }
  | { kind: 'fixed'; columns: Measure[]; rows: Measure[] }
  | { kind: 'columns' | 'rows' | 'floors' | 'group' }
  | ({ kind: 'opening' | 'place' } & Rectangle)
  | { kind: 'extrude'; depth: Amount; taper?: Amount };

/** An operation, a shape or a terminal in a rule. */
export interface Part {
  name: string;
  source: Source;
  /** Sets its draws apart. It comes from names and places in the rule, so other edits leave it alone. */
  salt: number;
  action: Action;
  children: Part[];
  measure: Measure;
  when?: Condition;
  material?: string;
  carries?: Carried;
}

export interface Rule {
  name: string;
  source: Source;
  demands: Demand[];
  when?: Condition;
  weight?: Amount;
  material?: string;
  parts: Part[];
}

export interface Shape {
  name: string;
  source: Source;
  salt: number;
  takesFirst: boolean;
  same: (typeof SAME)[number];
  rules: Rule[];
  /** What it carries where it is given nothing else. */
  defaults?: Carried;
  /** The terminal of the same name, for where no rule applies. */
  otherwise?: Part;
}

export interface MaterialDefinition {
  when?: Condition;
  colour?: Expression<Material['colour']>;
  texture: Texture | null;
  size?: Amount;
  roughness?: Amount;
  metalness?: Amount;
  cutout: boolean;
}

export interface ParameterInfo {
  name: string;
  /** Without it, each building draws its own. */
  value?: number | string;
  min?: number;
  max?: number;
  step?: number;
  options?: string[];
  help?: string;
}

export interface Storeys {
  when?: Condition;
  height?: Amount;
  ground?: Amount;
  tallest?: Amount;
  facade?: Part;
}

export interface Setback {
  source: Source;
  when?: Condition;
  floor: Amount;
  depth: Amount;
  material?: string;
}

export interface RoofFurniture {
  kind: 'scatter' | 'dormers';
  source: Source;
  when?: Condition;
  definition: TerminalDefinition;
  every: Amount;
  width?: Amount;
  depth?: Amount;
  height?: Amount;
  material?: string;
}

export interface RoofRule {
  source: Source;
  when?: Condition;
  weight?: Amount;
  shape: RoofShape;
  pitch?: Amount;
  height?: Amount;
  overhang?: Amount;
  parapet?: Amount;
  material?: string;
  furniture: RoofFurniture[];
}

export interface RuleSet {
  /** Differs whenever any of its files does. */
  key: string;
  source: Source;
  floor: Part;
  entrance: Part;
  archway: Part;
  parameters: Map<string, ParameterInfo & { source: Source }>;
  values: Map<string, { source: Source; value: Expression }>;
  /** For each name, the first that applies is used. */
  materials: Map<string, MaterialDefinition[]>;
  storeys: Storeys[];
  setbacks: Setback[];
  roofs: RoofRule[];
}
