import { linesOf, type DrawnShape, type LineShape } from '../../formats/plan/plan.ts';
import { quoted } from '../../formats/text/wording.ts';
import { segmentsOf } from '../../geometry/lines.ts';
import { distance, polygonArea } from '../../geometry/measure.ts';
import { band } from '../../geometry/regions.ts';
import type { Point, Polygon } from '../../geometry/shapes.ts';
import { toThousandths } from '../../maths/numbers.ts';
import type { Building } from '../../project/site.ts';
import type { Report } from '../report.ts';
import { axisOf } from '../shapes/axis.ts';
import { doorSwings } from '../shapes/door-swings.ts';
import { joinLines } from '../shapes/join.ts';
import { tidy } from '../shapes/polygons.ts';
import { withoutPauses } from '../shapes/segments.ts';
import type { Role } from '../types.ts';
import { bodiesOf } from './bodies.ts';
import type { Body } from './fills.ts';
import { DEFAULT_HEIGHT, defined, type Additions } from './items.ts';
import { NOTES, skip } from './notes.ts';

/** A drawn line is often one face of a wall, and any more would narrow the doors. */
const LINE_THICKNESS = 0.02;
const ROAD_WIDTH = 6;
const LEAF = { least: 0.5, most: 2 };

/** The layer at hand, and where its items go. */
interface Target {
  into: Additions;
  layer: string;
  role: Role;
  report: Report;
}

const widthOf = ({ facts, stroke }: DrawnShape): number | undefined => {
  const width = facts?.width ?? stroke;
  return width && toThousandths(Math.min(100, Math.max(width, 0.01)));
};

export function addLayer(shapes: DrawnShape[], target: Target): void {
  const { into, layer, role, report } = target;
  const isStroke = (shape: DrawnShape): boolean => {
    if (role === 'wall' || role === 'road') return true;
    if (shape.kind !== 'line') return false;
    return role === 'gate' || ((role === 'stair' || role === 'water') && widthOf(shape) !== undefined);
  };
  const swings = role === 'wall' ? swingsAmong(shapes) : new Set();
  for (const shape of shapes.filter(isStroke)) {
    if (shape.kind === 'line' && swings.has(shape.points)) {
      skip(report, layer, 'taken for the swing of a door', shape);
      continue;
    }
    for (const line of linesOf(shape).map(withoutPauses)) {
      if (line.length < 2) skip(report, layer, 'with no length', shape);
      else addLine(line, shape, target);
    }
  }
  const bodies = bodiesOf(
    closedShapes(
      shapes.filter((shape) => !isStroke(shape)),
      target,
    ),
    layer,
    report,
  );
  for (const body of bodies) {
    if (role === 'footprint') into.buildings.push({ ...buildingOf(body, bodies.length, report), layer });
    else for (const polygon of body.polygons) addPolygon(polygon, body.shape, target);
  }
}

/** As walls, they would shut every door. */
function swingsAmong(shapes: DrawnShape[]): Set<Point[]> {
  const swings = doorSwings(shapes.flatMap(linesOf));
  return new Set(
    swings.filter(({ radius }) => radius >= LEAF.least && radius <= LEAF.most).map(({ arc }) => arc),
  );
}

/** A map's open way is a fault of its own, but a drawing's loose lines are meant together. */
function closedShapes(shapes: DrawnShape[], { layer, report }: Target): Body['shape'][] {
  const lines = shapes.filter((shape): shape is LineShape => shape.kind === 'line');
  const loose = lines.filter(({ sublayer }) => sublayer === undefined);
  const { rings, unused } = joinLines(loose.map(({ points }) => points));
  for (const line of [
    ...unused.map((i) => loose[i]),
    ...lines.filter(({ sublayer }) => sublayer !== undefined),
  ]) {
    skip(report, layer, 'not closed', line);
  }
  for (const ring of rings) report.tally(NOTES.joined(layer), undefined, ring[0]);
  return [
    ...shapes.filter((shape) => shape.kind !== 'line'),
    ...rings.map((ring) => ({ kind: 'outline' as const, ring })),
  ];
}

function buildingOf({ shape, polygons }: Body, onLayer: number, report: Report): Building {
  const { height, minHeight, levels, underground, badHeight, tags } = shape.facts ?? {};
  const [largest, ...moreOutlines] = polygons;
  const at = largest.outline[0];
  if (badHeight !== undefined) report.tally(NOTES.badHeight, shape.id ?? quoted(badHeight), at);
  const looksLikeBorder = largest.holes.length > 2 && onLayer === 1 && polygonArea(largest) > 2000;
  if (shape.kind === 'outline' && looksLikeBorder) report.tally(NOTES.manyCourtyards, shape.id, at);
  return defined({
    id: shape.id ?? '',
    name: shape.name,
    ...largest,
    moreOutlines: moreOutlines.map((piece) => ({ ...piece })),
    height: toThousandths(height ?? DEFAULT_HEIGHT.building),
    minHeight: toThousandths(minHeight ?? 0),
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
const readableId = ({ id, name }: DrawnShape): string =>
  name
    ?.toLowerCase()
    .match(/[\p{L}\p{N}]+/gu)
    ?.join('-') ?? (/^(entity-|\d*$)/.test(id ?? '') ? '' : (id ?? ''));

function addPolygon(polygon: Polygon, shape: DrawnShape, target: Target): void {
  const { into, layer, role, report } = target;
  const { id = '', name, facts } = shape;
  const area = polygon.outline;
  if (role === 'walkable') {
    into.walkable.push(polygon);
  } else if (role === 'obstacle') {
    const height = toThousandths(facts?.height ?? DEFAULT_HEIGHT.obstacle);
    into.obstacles.push(defined({ id, name, ...polygon, height, layer }));
  } else if (role === 'water') {
    into.water.push(defined({ id, name, ...polygon, layer }));
  } else if (role === 'gate') {
    addLine(axisOf(area), shape, target);
  } else if (role === 'stair') {
    report.tally(NOTES.stairDirection, shape.id, area[0]);
    into.slopes.push(defined({ id, name, kind: 'stair', area, up: axisOf(area), layer }));
  } else {
    if (polygon.holes.length > 0) report.tally(NOTES.filledHole, shape.id, area[0]);
    into[role === 'exit' ? 'exits' : 'crowds'].push(defined({ id: readableId(shape), name, area, layer }));
  }
}

function addLine(line: Point[], shape: DrawnShape, target: Target): void {
  const { into, layer, role } = target;
  const { id = '', name, facts } = shape;
  const width = widthOf(shape);
  if (role === 'wall') {
    const thickness = facts?.width === undefined ? Math.max(width ?? 0, LINE_THICKNESS) : (width ?? 0);
    const height = toThousandths(facts?.height ?? DEFAULT_HEIGHT.wall);
    into.walls.push(defined({ id, name, line, thickness, height, layer }));
  } else if (role === 'road') {
    const kind = facts?.pavement ? 'pavement' : 'road';
    into.roads.push(
      defined({ id, name, kind, line, width: width ?? (facts?.pavement ? 2 : ROAD_WIDTH), layer }),
    );
  } else if (role === 'gate') {
    into.gates.push(defined({ id: readableId(shape), name, line, direction: 'both', layer }));
  } else if (role === 'water') {
    for (const polygon of tidy(band(line, width ?? 0))) addPolygon(polygon, shape, target);
  } else {
    addFlights(line, width ?? 0, shape, target);
  }
}

/** One flight for each straight stretch, as a slope has one direction. */
function addFlights(line: Point[], width: number, shape: DrawnShape, { into, layer, report }: Target): void {
  const { id = '', name, facts } = shape;
  const flights = segmentsOf(line).filter((up) => distance(...up) >= 0.1);
  const run = flights.reduce((sum, up) => sum + distance(...up), 0);
  if (!facts?.climbs) report.tally(NOTES.stairDirection, shape.id, line[0]);
  for (const up of flights) {
    // Steps that would be steeper than 45° are drawn too short.
    const rise = facts?.rise && toThousandths(Math.min(1, facts.rise / run) * distance(...up));
    const area = band(up, width).at(0)?.outline;
    if (area) into.slopes.push(defined({ id, name, kind: 'stair', area, up, rise, layer }));
  }
}
