import type { DrawnShape } from '../../formats/plan/plan.ts';
import { quoted } from '../../formats/text/wording.ts';
import { polygonArea } from '../../geometry/measure.ts';
import type { Point, Polygon, Ring } from '../../geometry/shapes.ts';
import type { Building, Exit, Obstacle, Wall } from '../../project/site.ts';
import type { Report } from '../report.ts';
import type { Role } from '../types.ts';
import { bodiesOf, type Body } from './bodies.ts';
import { NOTES } from './notes.ts';
import { millimetres } from './polygons.ts';

/** What a plan brings, in stored coordinates. Ids are wishes, not yet unique; some are empty. */
export interface Additions {
  buildings: Building[];
  obstacles: Obstacle[];
  walls: Wall[];
  exits: Exit[];
  crowds: { id: string; name?: string; area: Ring }[];
  walkable: Polygon[];
}

export const noAdditions = (): Additions => ({
  buildings: [],
  obstacles: [],
  walls: [],
  exits: [],
  crowds: [],
  walkable: [],
});

export const DEFAULT_HEIGHT = { building: 10, obstacle: 1, wall: 2 };

/** A drawn line is often one face of a wall, and any more would narrow the doors. */
const LINE_THICKNESS = 0.02;

export function addLayer(
  into: Additions,
  layer: string,
  role: Role,
  shapes: DrawnShape[],
  report: Report,
): void {
  if (role === 'wall') {
    for (const shape of shapes) addWalls(into, shape, layer, report);
    return;
  }
  for (const { kind, id } of shapes)
    if (kind === 'line') report.tally(NOTES.skipped(layer, 'not closed'), id);
  const closed = shapes.filter((shape) => shape.kind !== 'line');
  const bodies = bodiesOf(closed, layer, report);
  for (const body of bodies) {
    if (role === 'footprint') into.buildings.push(buildingOf(body, bodies.length, report));
    else for (const polygon of body.polygons) addPolygon(into, role, polygon, body.shape, report);
  }
}

/** Leaves out what is undefined, so that a project equals its saved copy. */
const defined = <T extends object>(fields: T): T =>
  Object.fromEntries(Object.entries(fields).filter(([, value]) => value !== undefined)) as T;

function buildingOf({ shape, polygons }: Body, onLayer: number, report: Report): Building {
  const { height, minHeight, levels, underground, badHeight, tags } = shape.facts ?? {};
  const [largest, ...moreOutlines] = polygons;
  if (badHeight !== undefined) report.tally(NOTES.badHeight, shape.id ?? quoted(badHeight));
  const looksLikeBorder = largest.holes.length > 2 && onLayer === 1 && polygonArea(largest) > 2000;
  if (shape.kind === 'outline' && looksLikeBorder) report.tally(NOTES.manyCourtyards, shape.id);
  return defined({
    id: shape.id ?? '',
    name: shape.name,
    ...largest,
    moreOutlines: moreOutlines.map((piece) => ({ ...piece })),
    height: millimetres(height ?? DEFAULT_HEIGHT.building),
    minHeight: millimetres(minHeight ?? 0),
    underground: underground ?? false,
    levels,
    parts: [],
    passages: [],
    entrances: [],
    occupants: 0,
    tags,
  });
}

/** Results and events name exits and crowds, so a name is better there than a serial number. */
const readableId = ({ id, name, kind }: DrawnShape): string =>
  name
    ?.toLowerCase()
    .match(/[\p{L}\p{N}]+/gu)
    ?.join('-') ?? (kind === 'area' && /\D/.test(id ?? '') ? (id ?? '') : '');

function addPolygon(into: Additions, role: Role, polygon: Polygon, shape: DrawnShape, report: Report): void {
  const { id = '', name, facts } = shape;
  if (role === 'walkable') {
    into.walkable.push(polygon);
  } else if (role === 'obstacle') {
    into.obstacles.push(
      defined({ id, name, ...polygon, height: millimetres(facts?.height ?? DEFAULT_HEIGHT.obstacle) }),
    );
  } else {
    if (polygon.holes.length > 0) report.tally(NOTES.filledHole, shape.id);
    into[role === 'exit' ? 'exits' : 'crowds'].push(
      defined({ id: readableId(shape), name, area: polygon.outline }),
    );
  }
}

function linesOf(shape: DrawnShape): Point[][] {
  if (shape.kind === 'line') return [shape.points];
  const rings = shape.kind === 'area' ? shape.pieces.flat() : [shape.ring];
  return rings.map((ring) => [...ring, ...ring.slice(0, 1)]);
}

export const withoutPauses = (line: Point[]): Point[] =>
  line.filter(([x, y], i) => i === 0 || x !== line[i - 1][0] || y !== line[i - 1][1]);

function addWalls(into: Additions, shape: DrawnShape, layer: string, report: Report): void {
  const { id = '', name, facts, stroke } = shape;
  const thickness = millimetres(Math.min(100, facts?.width ?? Math.max(stroke ?? 0, LINE_THICKNESS)));
  const height = millimetres(facts?.height ?? DEFAULT_HEIGHT.wall);
  for (const line of linesOf(shape).map(withoutPauses)) {
    if (line.length < 2) report.tally(NOTES.skipped(layer, 'with no length'), shape.id);
    else into.walls.push(defined({ id, name, line, thickness, height }));
  }
}
