import type { Point } from '../../geometry/shapes.ts';

/** Text in XML, a number in PBF. */
export type OsmId = string | number;

/** A node's id, or its place where the file writes that inline. */
export type NodeRef = OsmId | Point;

export interface OsmElement {
  tags: Map<string, string>;
  nodes: NodeRef[];
  /** A relation's member ways. `nodes` is empty unless their geometry is inline. */
  members: { ref: OsmId; role: string; nodes: NodeRef[] }[];
}

export interface OsmElements {
  /** Of every node. Most have nothing else. */
  places: Map<OsmId, Point>;
  nodeTags: Map<OsmId, Map<string, string>>;
  way: Map<OsmId, OsmElement>;
  relation: Map<OsmId, OsmElement>;
}

export const noElements = (): OsmElements => ({
  places: new Map(),
  nodeTags: new Map(),
  way: new Map(),
  relation: new Map(),
});
