import { distanceToArea } from '../../analysis/places.ts';
import { discAround } from '../../geometry/disc.ts';
import { boundsOf, centreOf } from '../../geometry/measure.ts';
import type { Point, Ring } from '../../geometry/shapes.ts';
import { legend, markup, type Markup } from '../../markup/markup.ts';
import { closuresOf } from '../closures.ts';
import type { Report } from '../report.ts';
import { counted } from '../words.ts';
import { WIDE, type Canvas, type Label } from './canvas.ts';

const MOST_DOTS = 4000;

export const SAMPLES = { patch: 'M1 1h20v8H1Z', stroke: 'M0 5h22', dots: 'M5 5h0M11 5h0M17 5h0' };

/** The letter of each kind of item. With its place in its list, it is an item's mark on the plan. */
const LETTERS = {
  exit: 'E',
  gate: 'G',
  assemblyArea: 'A',
  countingLine: 'L',
  crowd: 'C',
  incident: 'I',
  measuringArea: 'M',
  opening: 'W',
};

export const markOf = (kind: keyof typeof LETTERS, index: number): string => `${LETTERS[kind]}${index + 1}`;

/** The middle of a shape, or a corner of one that bends round it. */
function anchorOf(shape: Point[]): Point {
  const middle = centreOf(boundsOf(shape));
  return shape.length < 3 || distanceToArea(shape, middle) === 0 ? middle : shape[0];
}

export function planFigure(canvas: Canvas, { site, scenario, starts }: Report): Markup {
  const incidents = scenario.events.toSorted((a, b) => a.at - b.at).flatMap(({ incident }) => incident ?? []);
  const zones = incidents.map(({ centre, radius }) => discAround(centre, radius, 0.02));
  const closures = closuresOf(scenario);
  const every = Math.ceil(starts.length / MOST_DOTS);
  const dots = starts.flatMap((at, person) => (at && person % every === 0 ? [[at, at]] : []));
  const areasOf = (items: { area?: Ring }[]): Ring[] => items.map(({ area }) => area ?? []);
  const linesOf = (items: { line: Point[] }[]): Point[][] => items.map(({ line }) => line);
  const patches = (kind: string, label: string, rings: Ring[]): [string, string, string, string[]] => [
    kind,
    label,
    SAMPLES.patch,
    rings.flatMap((ring) => (ring.length > 0 ? canvas.rings([ring]) : [])),
  ];
  const strokes = (
    kind: string,
    label: string,
    lines: Point[][],
    sample = SAMPLES.stroke,
  ): ReturnType<typeof patches> => [kind, label, sample, lines.length > 0 ? [canvas.lines(lines)] : []];
  const under = [
    patches('crowd', 'Crowd’s area (C)', areasOf(scenario.crowds)),
    patches('stair', 'Stair or ramp', areasOf(site.slopes)),
    patches('assembly', 'Assembly area (A)', areasOf(site.assemblyAreas)),
    strokes(
      'dot',
      every > 1 ? `Start of 1 in ${counted(every, 'person', 'people')}` : 'A person’s start',
      dots,
      SAMPLES.dots,
    ),
  ];
  const over = [
    patches('way-out', 'Exit (E)', areasOf(site.exits)),
    patches('danger', 'Danger zone (I)', zones),
    patches('meter', 'Measuring area (M)', areasOf(site.measuringAreas)),
    strokes('counter', 'Counting line (L)', linesOf(site.countingLines)),
    strokes('gate', 'Gate (G)', linesOf(site.gates)),
  ];
  const marked = (kind: keyof typeof LETTERS, shapes: Point[][]): Label[] =>
    shapes.flatMap((shape, i) => (shape.length > 0 ? { text: markOf(kind, i), at: anchorOf(shape) } : []));
  const closable = (kind: keyof typeof LETTERS, items: { id: string }[], shapes: Point[][]): Label[] =>
    marked(kind, shapes).map((label, i) =>
      closures.has(items[i].id) ? { ...label, text: `${label.text} closes` } : label,
    );
  const draw = (layers: typeof under): Markup[][] =>
    layers.map(([kind, , , paths]) => paths.map((path) => markup`<path class="${kind}" d="${path}"/>`));
  const keys = [
    patches(
      'building',
      'Building',
      site.buildings.slice(0, 1).map(({ outline }) => outline),
    ),
    patches(
      'water',
      'Water',
      site.water.slice(0, 1).map(({ outline }) => outline),
    ),
    patches(
      'solid',
      'Obstacle',
      site.obstacles.slice(0, 1).map(({ outline }) => outline),
    ),
    strokes('wall', 'Wall or fence', [site.boundary]),
    ...under,
    ...over,
  ].filter(([, , , paths]) => paths.length > 0);
  return markup`<figure>${canvas.view({
    title: 'Plan of the site',
    size: [WIDE, 620],
    under: draw(under),
    over: draw(over),
    labels: [
      ...marked('incident', zones),
      ...closable('exit', site.exits, areasOf(site.exits)),
      ...closable('gate', site.gates, linesOf(site.gates)),
      ...closable('assemblyArea', site.assemblyAreas, areasOf(site.assemblyAreas)),
      ...marked(
        'crowd',
        scenario.crowds.map(({ area, positions }) => area ?? positions?.slice(0, 1) ?? []),
      ),
      ...marked('countingLine', linesOf(site.countingLines)),
      ...marked('measuringArea', areasOf(site.measuringAreas)),
    ],
  })}${legend(keys.map(([kind, label, sample]) => [markup`<path class="${kind}" d="${sample}"/>`, label]))}</figure>`;
}
