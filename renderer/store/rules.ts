import type { ParameterInfo } from '../../shared/city/grammar/rule-set.ts';
import type { BuildingModel, DerivationNode, Source } from '../../shared/city/model/model.ts';
import type { Point } from '../../shared/geometry/shapes.ts';

type Vector = readonly [x: number, y: number, z: number];

/** A click on a building, as a ray in stored coordinates. */
export interface PartPick {
  building: string;
  from: Vector;
  towards: Vector;
}

/** How one building was derived. */
export interface Derivation extends Pick<BuildingModel, 'floors' | 'floorArea' | 'doors'> {
  building: string;
  /** What the corners of its nodes are measured from. */
  origin: Point;
  tree: DerivationNode[];
  /** Its parameters, with those that it drew for itself. */
  values: ReadonlyMap<string, number | string>;
  /** True if its rules fail now, and this is from when they last worked. */
  kept: boolean;
}

/** What the Rules workspace has in hand. None of it is saved. */
export interface RulesDesk {
  /** The file last asked for. It may since have gone. */
  file: string | null;
  /** Each new object moves the editor's cursor once. */
  jump: (Source & { focus: boolean }) | null;
  preview: 'building' | 'district';
  /** The building last selected or stepped to. */
  building: string | null;
  pick: PartPick | null;
  derivation: Derivation | null;
  /** The chosen node of the derivation. */
  node: number | null;
  /** By rule file, as of when it last had no errors. */
  parameters: ReadonlyMap<string, ParameterInfo[]>;
}

export const CLEAR_RULES_DESK: RulesDesk = {
  file: null,
  jump: null,
  preview: 'building',
  building: null,
  pick: null,
  derivation: null,
  node: null,
  parameters: new Map(),
};
