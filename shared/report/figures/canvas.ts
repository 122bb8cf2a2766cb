// Draws the site to scale. Shapes are in metres from its north-west corner, and each view scales them.
import { footprintOf } from '../../city/footprint.ts';
import { walkableGround } from '../../city/walkable.ts';
import { boundsOf } from '../../geometry/measure.ts';
import { ringsOf, type Bounds, type Point, type Ring } from '../../geometry/shapes.ts';
import { roundBelow } from '../../markup/axis.ts';
import { markup, pixel, type Markup, type Part } from '../../markup/markup.ts';
import type { Site } from '../../project/site.ts';
import { figure } from '../words.ts';

export interface Label {
  text: string;
  at: Point;
}

export interface View {
  title: string;
  /** The whole site, if left out. */
  bounds?: Bounds;
  /** In pixels; the height is the most that it may take. */
  size: [width: number, height: number];
  /** Between the floor and the walls, and over both. */
  under?: Part;
  over?: Part;
  labels?: Label[];
}

export const WIDE = 670;
export const HALF = 325;

const [MARGIN, FOOT, LABEL_HEIGHT, MOST_LABELS] = [4, 24, 14, 80];

/** Pixels by which a label may step aside, in the order tried. */
const STEPS = [1, 2, 3].flatMap((ring) =>
  [
    [1, -1],
    [-1, -1],
    [1, 1],
    [-1, 1],
    [0, -1],
    [1, 0],
    [0, 1],
    [-1, 0],
  ].map(([x, y]) => [22 * ring * x, 17 * ring * y]),
);

/** Each label stands beside its place, on a leader, clear of the others where it can. */
function drawLabels(labels: Label[], width: number, height: number): Markup[] {
  const taken: Bounds[] = labels.map(({ at: [x, y] }) => [x - 3, y - 3, x + 3, y + 3]);
  return labels.map(({ text, at: [x, y] }) => {
    const half = 4 + 3.2 * text.length;
    const boxes = STEPS.map(([dx, dy]): Bounds => [
      x + dx - half,
      y + dy - LABEL_HEIGHT / 2,
      x + dx + half,
      y + dy + LABEL_HEIGHT / 2,
    ]).filter((box) => box[0] > 0 && box[1] > 0 && box[2] < width && box[3] < height);
    const isFree = (box: Bounds): boolean =>
      taken.every(
        (other) => box[0] > other[2] || box[2] < other[0] || box[1] > other[3] || box[3] < other[1],
      );
    const box = boxes.find(isFree) ??
      boxes.at(0) ?? [x - half, y - LABEL_HEIGHT / 2, x + half, y + LABEL_HEIGHT / 2];
    taken.push(box);
    const [middle, top] = [pixel(box[0] + half), pixel(box[1])];
    return markup`<g class="label"><path d="M${pixel(x)} ${pixel(y)}L${middle} ${top + LABEL_HEIGHT / 2}"/><rect x="${pixel(box[0])}" y="${top}" width="${pixel(2 * half)}" height="${LABEL_HEIGHT}" rx="3"/><text x="${middle}" y="${top + 10.5}">${text}</text></g>`;
  });
}

export class Canvas {
  readonly bounds: Bounds;
  /** The page holds this once, and every view refers to it. */
  readonly definitions: Markup;

  constructor(site: Site) {
    this.bounds = boundsOf(site.boundary);
    const solids = site.buildings.flatMap(footprintOf);
    const floor = this.rings(walkableGround(site).flatMap(ringsOf));
    this.definitions = markup`<svg class="definitions" aria-hidden="true"><defs><path id="outline" d="${floor}"/>
<g id="base"><path class="solid" d="${this.rings([site.boundary])}"/>${[
      ...site.water.map((water) => markup`<path class="water" d="${this.rings(ringsOf(water))}"/>`),
      ...solids.map((piece) => markup`<path class="building" d="${this.rings(ringsOf(piece))}"/>`),
    ]}</g></defs></svg>`;
  }

  /** To the centimetre. */
  local([x, y]: Point): Point {
    return [Math.round(100 * (x - this.bounds[0])) / 100, Math.round(100 * (this.bounds[3] - y)) / 100];
  }

  lines(lines: Point[][]): string {
    return lines.map((line) => `M${line.map((point) => this.local(point).join(' ')).join(' ')}`).join('');
  }

  rings(rings: Ring[]): string {
    return rings.map((ring) => `${this.lines([ring])}Z`).join('');
  }

  /** With a scale bar and an arrow to the north. */
  view({ title, bounds = this.bounds, size: [width, most], under, over, labels = [] }: View): Markup {
    const [minX, minY, maxX, maxY] = bounds;
    const scale = Math.min((width - 2 * MARGIN) / (maxX - minX), (most - FOOT - 2 * MARGIN) / (maxY - minY));
    const [across, down] = [scale * (maxX - minX) + 2 * MARGIN, scale * (maxY - minY) + 2 * MARGIN];
    const left = pixel((width - across) / 2);
    const [west, north] = this.local([minX, maxY]);
    const shown = labels
      .filter(({ at: [x, y] }) => x >= minX && x <= maxX && y >= minY && y <= maxY)
      .slice(0, MOST_LABELS)
      .map(({ text, at: [x, y] }): Label => ({
        text,
        at: [left + MARGIN + scale * (x - minX), MARGIN + scale * (maxY - y)],
      }));
    const metres = roundBelow(width / 4 / scale);
    const [start, base] = [Math.min(left, width / 4) + MARGIN, pixel(down + FOOT - 8)];
    const box = [west - MARGIN / scale, north - MARGIN / scale, across / scale, down / scale].map((value) =>
      value.toFixed(3),
    );
    return markup`<svg class="site" viewBox="0 0 ${width} ${Math.ceil(down + FOOT)}" role="img" aria-label="${title}">
<svg x="${left}" width="${pixel(across)}" height="${pixel(down)}" viewBox="${box.join(' ')}"><use href="#base"/><use href="#outline" class="open"/>${under}<use href="#outline" class="walls"/>${over}</svg>
${drawLabels(shown, width, down + 6)}
<path class="wall" d="M${start} ${base - 5}v5h${pixel(scale * metres)}v-5"/><text class="begin" x="${pixel(start + scale * metres + 6)}" y="${base + 1}">${figure(metres, 2)} m</text>
<path class="north" d="M${pixel(width - start - 5)} ${base - 13}l5 15l-5-4l-5 4Z"/><text class="end" x="${pixel(width - start - 14)}" y="${base + 1}">N</text></svg>`;
  }
}
