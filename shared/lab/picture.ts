// What the lab shows, as lines in stored coordinates. The studio and the SVG file draw the same ones.
import type { Ground } from '../drill/ground/ground.ts';
import { closedLine } from '../geometry/lines.ts';
import { boundsOf } from '../geometry/measure.ts';
import { rectangle, ringsOf, type Bounds, type Point } from '../geometry/shapes.ts';
import type { Lattice } from '../navigation/adaptive/cells/cell-map.ts';
import type { Chart } from '../navigation/adaptive/chart/chart.ts';
import { cornersOf } from '../navigation/adaptive/chart/overlaps.ts';
import type { Settings } from '../navigation/adaptive/settings.ts';
import type { Spot } from '../navigation/mesh/locate.ts';
import { NOWHERE } from '../navigation/mesh/mesh.ts';
import { succeed, type Outcome } from '../problems/problem.ts';
import { boxesByBand, NO_BAND } from './bands.ts';
import { BAND_COLOURS } from './palette.ts';
import { routesTo, type Routes } from './routes.ts';

type Lines = Point[][];

export interface Picture {
  bounds: Bounds;
  walls: Lines;
  targets: Lines;
  rectangles: Lines;
  /** The mesh's triangles that the graph needs beside them. */
  triangles: Lines;
  graph: Lines;
  vectors: Lines;
  /** Band i is the ground from which i to i + 1 times `bandMetres` remain. */
  potential: Lines[];
  bandMetres: number;
}

export interface Subject {
  settings: Settings;
  /** Whose potential and vectors. */
  router: 'adaptive' | 'field';
  /** The place of one exit or assembly area among them all; or null for the nearest. */
  target: number | null;
}

/** Arrows along the longer side of the site. */
const ARROWS = 48;

/** Metres. A longer way passes a one-way gate the wrong way. */
const NO_WAY = 1e5;

const outlineOf = ([west, south, east, north]: Bounds, cell: number): Point[] =>
  closedLine(rectangle(west * cell, south * cell, east * cell, north * cell));

function spotAt({ locator }: Ground, x: number, y: number): Spot | null {
  const triangle = locator.triangleAt(x, y);
  return triangle === NOWHERE ? null : { x, y, triangle };
}

function potentialOn(ground: Ground, routes: Routes): Pick<Picture, 'potential' | 'bandMetres'> {
  const { columns, rows, cell } = routes.chart.cover;
  const metres = new Float32Array(columns * rows).map((_, i) => {
    const spot = spotAt(ground, ((i % columns) + 0.5) * cell, (Math.floor(i / columns) + 0.5) * cell);
    return spot ? routes.potentialAt(spot) : Infinity;
  });
  const farthest = metres.reduce((most, value) => (value < NO_WAY ? Math.max(most, value) : most), 0);
  const bandMetres = Math.floor(farthest / BAND_COLOURS.length) + 1;
  const bandOf = Int8Array.from(metres, (value) =>
    value < NO_WAY ? Math.floor(value / bandMetres) : NO_BAND,
  );
  const boxes = boxesByBand(bandOf, columns, BAND_COLOURS.length);
  return { potential: boxes.map((band) => band.map((box) => outlineOf(box, cell))), bandMetres };
}

function arrowsOn(ground: Ground, routes: Routes, { columns, rows, cell }: Lattice): Lines {
  const gap = (Math.max(columns, rows) * cell) / ARROWS;
  const arrows: Lines = [];
  for (let y = gap / 2; y < rows * cell; y += gap) {
    for (let x = gap / 2; x < columns * cell; x += gap) {
      const spot = spotAt(ground, x, y);
      const [dx, dy] = spot ? routes.headingAt(spot) : [0, 0];
      if (dx === 0 && dy === 0) continue;
      const at = (ahead: number, left: number): Point => [
        x + gap * (ahead * dx - left * dy),
        y + gap * (ahead * dy + left * dx),
      ];
      arrows.push([at(-0.35, 0), at(0.35, 0), at(0.12, 0.14), at(0.35, 0), at(0.12, -0.14)]);
    }
  }
  return arrows;
}

function linksOf({ graph: { from, to, x, y } }: Chart): Lines {
  const ends = Array.from(from, (node, link) => [node, to[link]]).filter(([a, b]) => a < b);
  return ends.map((nodes) => nodes.map((node): Point => [x[node], y[node]]));
}

export function pictureOf(ground: Ground, { settings, router, target }: Subject): Outcome<Picture> {
  const targets = [...ground.destinations.keys()].filter((number) => number === (target ?? number));
  const routes = routesTo(ground, targets, router, settings);
  if (!routes.ok) return routes;
  const { chart } = routes.value;
  const stored = (lines: Lines): Lines => lines.map((line) => line.map(ground.frame.stored));
  const { potential, bandMetres } = potentialOn(ground, routes.value);
  const triangles = [...chart.nodeOf.keys()].filter((triangle) => chart.nodeOf[triangle] !== NOWHERE);
  return succeed({
    bounds: boundsOf([ground.frame.origin, ground.frame.stored(ground.frame.size)]),
    walls: stored(ground.walkable.flatMap(ringsOf).map(closedLine)),
    targets: stored(
      targets.flatMap((number) => ground.destinations[number].flatMap(ringsOf).map(closedLine)),
    ),
    rectangles: stored(chart.cover.boxes.map((box) => outlineOf(box, chart.cover.cell))),
    triangles: stored(triangles.map((triangle) => closedLine(cornersOf(ground.mesh, triangle)))),
    graph: stored(linksOf(chart)),
    vectors: stored(arrowsOn(ground, routes.value, chart.cover)),
    potential: potential.map(stored),
    bandMetres,
  });
}
