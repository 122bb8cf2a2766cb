import { footprintOf } from '../../../shared/city/footprint.ts';
import { closedLine } from '../../../shared/geometry/lines.ts';
import { boundsOf, centreOf } from '../../../shared/geometry/measure.ts';
import { ringsOf, type Point, type Ring } from '../../../shared/geometry/shapes.ts';
import { hexOfPixel } from '../../../shared/paint/colours.ts';
import { formOf } from '../../../shared/paint/layers.ts';
import { readPng } from '../../../shared/paint/png/read.ts';
import { paintAt, WHITE } from '../../../shared/paint/raster.ts';
import { fileAt, type Work } from '../../../shared/project/files.ts';
import type { Project } from '../../../shared/project/project.ts';
import { paint, type Ink } from '../../dialogs/preview/paint.ts';
import type { Theme } from '../../viewport/types.ts';
import { PICTURE_SIZE } from './order.ts';

const COLOURS = {
  dark: {
    ground: '#2b313b',
    road: '#1c2027',
    built: '#8b95a6',
    water: '#2f5d8a',
    green: '#4c7f58',
    people: '#74a9ff',
    exit: '#56c996',
    fire: '#ff6b4a',
    paint: '#f0b44c',
  },
  light: {
    ground: '#ffffff',
    road: '#d9dde4',
    built: '#7b8596',
    water: '#9cc4ea',
    green: '#86b891',
    people: '#2364dc',
    exit: '#12945c',
    fire: '#e0431f',
    paint: '#d98a00',
  },
};
type Colours = (typeof COLOURS)[Theme];

/** Pixels between samples of a painted layer. */
const GRAIN = 2;

const dot = ([x, y]: Point): Point[] => [
  [x, y],
  [x + 1e-3, y],
];

/** `scale` is in pixels to the metre. */
function groundInks({ site }: Project, colours: Colours, scale: number): Ink[] {
  return [
    { colour: colours.ground, lines: [closedLine(site.boundary)], fill: 1 },
    ...site.roads.map(({ line, width }) => ({ colour: colours.road, lines: [line], width: width * scale })),
    { colour: colours.water, lines: site.water.flatMap(ringsOf).map(closedLine), fill: 1 },
  ];
}

function upperInks({ site, scenarios }: Project, colours: Colours, scale: number): Ink[] {
  const { crowds = [], events = [] } = scenarios.at(0) ?? {};
  const areas = (colour: string, items: { area?: Ring }[], fill: number, width = 1): Ink[] =>
    items.flatMap(({ area }) => (area ? [{ colour, lines: [closedLine(area)], fill, width }] : []));
  const dots = (colour: string, points: Point[], metres: number): Ink => ({
    colour,
    lines: points.map(dot),
    width: Math.max(3, metres * scale),
  });
  return [
    ...areas(colours.people, crowds, 0.25),
    ...areas(colours.paint, site.slopes, 0.4),
    ...areas(colours.exit, site.assemblyAreas, 0.3),
    ...[...site.buildings.flatMap(footprintOf), ...site.obstacles].map((polygon) => ({
      colour: colours.built,
      lines: ringsOf(polygon).map(closedLine),
      fill: 0.75,
    })),
    { colour: colours.built, lines: [closedLine(site.boundary)], width: 2 },
    ...site.walls.map(({ line, thickness }) => ({
      colour: colours.built,
      lines: [line],
      width: Math.max(2, thickness * scale),
    })),
    dots(
      colours.green,
      site.furniture.filter(({ kind }) => kind === 'tree').map(({ at }) => at),
      3,
    ),
    dots(
      colours.people,
      crowds.flatMap(({ positions = [] }) => positions),
      0.4,
    ),
    ...areas(colours.exit, site.exits, 1, 4),
    ...events.flatMap(({ incident }) =>
      incident
        ? [0, 1].map((ring) => ({
            ...dots(colours.fire, [incident.centre], 0),
            width: Math.max(14, 2 * incident.radius * scale) * (1 + ring),
            opacity: ring ? 0.35 : 1,
          }))
        : [],
    ),
  ];
}

function drawLayers(
  context: OffscreenCanvasRenderingContext2D,
  { project, files }: Work,
  colours: Colours,
  toGround: (pixel: Point) => Point,
): void {
  for (const layer of project.layers) {
    const read = readPng(fileAt(files, layer.file), formOf(layer.kind), layer);
    if (!read.ok) continue;
    const isColoured = read.value.form === 'colour';
    for (let row = 0; row < PICTURE_SIZE.height; row += GRAIN) {
      for (let column = 0; column < PICTURE_SIZE.width; column += GRAIN) {
        const value = paintAt(read.value, layer, ...toGround([column + GRAIN / 2, row + GRAIN / 2]));
        if (value === 0) continue;
        context.fillStyle = isColoured
          ? hexOfPixel(value)
          : layer.kind === 'collision'
            ? colours.built
            : colours.paint;
        context.globalAlpha = isColoured ? 0.6 : (0.8 * value) / WHITE;
        context.fillRect(column, row, GRAIN, GRAIN);
      }
    }
  }
}

/** Any project from above, north up, with its paint and its first scenario. */
export function drawWork(work: Work, theme: Theme): ImageData {
  const { width, height } = PICTURE_SIZE;
  const context = new OffscreenCanvas(width, height).getContext('2d', {
    willReadFrequently: true,
  }) as OffscreenCanvasRenderingContext2D;
  const bounds = boundsOf(work.project.site.boundary);
  const scale = 0.92 * Math.min(width / (bounds[2] - bounds[0]), height / (bounds[3] - bounds[1]));
  const [east, north] = centreOf(bounds);
  const toPixel = ([x, y]: Point): Point => [
    width / 2 + scale * (x - east),
    height / 2 - scale * (y - north),
  ];
  const toGround = ([x, y]: Point): Point => [
    east + (x - width / 2) / scale,
    north - (y - height / 2) / scale,
  ];

  // Roads and paint may run on beyond the site.
  context.save();
  for (const corner of work.project.site.boundary) context.lineTo(...toPixel(corner));
  context.clip();
  paint(context, groundInks(work.project, COLOURS[theme], scale), toPixel);
  drawLayers(context, work, COLOURS[theme], toGround);
  context.restore();
  paint(context, upperInks(work.project, COLOURS[theme], scale), toPixel);
  return context.getImageData(0, 0, width, height);
}
