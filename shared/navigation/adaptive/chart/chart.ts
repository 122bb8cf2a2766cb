// The graph that a drill routes on: the rectangles, and those triangles of the mesh that they cannot stand for.
import type { Bounds } from '../../../geometry/shapes.ts';
import { sharedInt32 } from '../../../maths/memory.ts';
import { nextEdge, NOWHERE, triangleArea, type Mesh } from '../../mesh/mesh.ts';
import { latticeOver, mapCells } from '../cells/cell-map.ts';
import { gatesOf, type Cover } from '../cells/cover.ts';
import { growRectangles } from '../cells/grow.ts';
import {
  bothWays,
  centresOf,
  graphOf,
  packLinks,
  type Graph,
  type Link,
  type Links,
} from '../routes/graph.ts';
import type { Settings } from '../settings.ts';
import { findHomes } from './homes.ts';
import { cornersOf, middleOf, overlapsOf } from './overlaps.ts';
import { findPassages, type Survey } from './passages.ts';

export interface Chart {
  cover: Cover;
  /** Its first nodes are the rectangles. */
  graph: Graph;
  /** Per triangle: its node, or `NOWHERE`. */
  nodeOf: Int32Array;
  /**
   * From each other triangle into the graph, for whoever is between a rectangle and a wall. A triangle that
   * touches no node has one link, to `NOWHERE`, over the edge that leads towards one.
   */
  approaches: Links;
  /** Per triangle: a node near it, or `NOWHERE` on ground that does not suit the body. */
  nearest: Int32Array;
}

/** What a chart must heed, by triangle. */
interface Demands {
  /** The body cannot be there. */
  isUnfit(triangle: number): boolean;
  /** It may be barred, or passed one way only, so no rectangle may lie on it. */
  isGuarded(triangle: number): boolean;
  /** Where ways end. */
  ends: Iterable<number>;
  /** Where someone's own goal lies. */
  goals: Iterable<number>;
}

/** Rings of triangles round a passage that join the graph too, so that a crowd can press in from all sides. */
const APRON = 2;

export function drawChart(mesh: Mesh, settings: Settings, demands: Demands): Chart {
  const open = (triangle: number): boolean => !demands.isUnfit(triangle) && !demands.isGuarded(triangle);
  const map = mapCells(mesh, latticeOver(mesh, settings.resolution), open);
  const cover = growRectangles(map, settings, settings.longestSide);
  const links = gatesOf(cover).flatMap(bothWays);
  const overlaps = overlapsOf(mesh, cover, open);
  const homes = findHomes(mesh, overlaps, open);
  const survey = { mesh, cell: cover.cell, gates: packLinks(cover.boxes.length, links), overlaps, homes };

  const centres = centresOf(cover);
  const nodeOf = sharedInt32(overlaps.length).fill(NOWHERE);
  for (const triangle of trianglesNeeded(survey, demands)) {
    nodeOf[triangle] = centres.push(middleOf(cornersOf(mesh, triangle))) - 1;
  }
  const approaches: Link[] = [];
  const nearest = sharedInt32(overlaps.length);
  nodeOf.forEach((node, triangle) => {
    const [list, from] = node === NOWHERE ? [approaches, triangle] : [links, node];
    const before = list.length;
    for (const { rectangle, ends } of overlaps[triangle]) {
      list.push({ from, to: rectangle, ends });
      if (node !== NOWHERE) links.push({ from: rectangle, to: node, ends });
    }
    for (let edge = 3 * triangle; edge < 3 * triangle + 3; edge++) {
      const to = mesh.across[edge] === NOWHERE ? NOWHERE : nodeOf[mesh.across[edge]];
      if (to !== NOWHERE) list.push({ from, to, ends: endsOf(mesh, edge), edge });
    }
    const [root, edge] = [homes.root[triangle], homes.edge[triangle]];
    if (list.length === before && edge !== NOWHERE)
      list.push({ from, to: NOWHERE, ends: endsOf(mesh, edge), edge });
    nearest[triangle] = node !== NOWHERE || root === NOWHERE ? node : overlaps[root][0].rectangle;
  });
  const graph = graphOf(centres, links, settings.measure);
  return { cover, graph, nodeOf, approaches: packLinks(overlaps.length, approaches), nearest };
}

function endsOf({ x, y, corners }: Mesh, edge: number): Bounds {
  const [a, b] = [corners[edge], corners[nextEdge(edge)]];
  return [x[a], y[a], x[b], y[b]];
}

function trianglesNeeded(survey: Survey, demands: Demands): Set<number> {
  const { mesh, overlaps, homes } = survey;
  const needed = new Set<number>();
  /** With the whole of its way to a rectangle. */
  const need = (first: number): void => {
    for (let triangle = first; !needed.has(triangle) && !demands.isUnfit(triangle);) {
      needed.add(triangle);
      if (homes.edge[triangle] !== NOWHERE) triangle = mesh.across[homes.edge[triangle]];
    }
  };
  const isCovered = (triangle: number): boolean =>
    overlaps[triangle].reduce((sum, { area }) => sum + area, 0) > 0.999 * triangleArea(mesh, triangle);

  findPassages(survey).forEach(need);
  homes.root.forEach((root, triangle) => root === NOWHERE && need(triangle));
  for (let ring = 0; ring < APRON; ring++) {
    for (const triangle of Array.from(needed)) {
      for (const other of mesh.across.subarray(3 * triangle, 3 * triangle + 3)) {
        if (other !== NOWHERE && (homes.root[triangle] === NOWHERE || !isCovered(other))) need(other);
      }
    }
  }
  for (const triangle of demands.ends) need(triangle);
  for (const triangle of demands.goals) if (overlaps[triangle].length === 0) need(triangle);
  return needed;
}
