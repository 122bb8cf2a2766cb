// Carriageways, and furniture along their kerbs. It keeps clear of walls, doors and the way along the street.
import { indexBoxes } from '../../geometry/box-index.ts';
import { closedLine } from '../../geometry/lines.ts';
import { boundsOf, distance, polygonContains } from '../../geometry/measure.ts';
import { ringsOf, solid, toMillimetres, type Point, type Polygon } from '../../geometry/shapes.ts';
import { siteSchema, type Furniture, type Site, type SiteInput } from '../../project/site.ts';
import { FURNITURE_SIZES } from '../furniture/furniture.ts';
import { solidsOf } from '../walkable.ts';
import { crossingsOver } from './crossings.ts';
import type { Street } from './streets.ts';
import { leftOf, nearestStation, step, towards } from './vectors.ts';

export type Spot = Pick<Furniture, 'kind' | 'at' | 'rotation' | 'height'>;

/** Metres of pavement on each side, and the narrowest street that has any. */
const PAVEMENT = 1.9;
const WITH_CARRIAGEWAY = 7;

/** Metres left free between a piece and anything solid, and between it and any way in or out. */
const CLEAR_OF_SOLIDS = 1.2;
const CLEAR_OF_OPENINGS = 3;

/** Metres between the places along a street. They change sides, so that no two make a narrows. */
const SPACING = 8;

const WIDE: Furniture['kind'][] = ['lamp', 'tree', 'tree', 'lamp', 'bin', 'tree'];

/** What stands at the nth place of a street of this width, if anything does. */
const kindAt = (n: number, width: number): Furniture['kind'] | null =>
  width >= 9 ? WIDE[n % WIDE.length] : width >= 5 && n % 3 === 0 ? 'lamp' : null;

const radiusOf = (kind: Furniture['kind']): number => {
  const { width, depth = 0 } = FURNITURE_SIZES[kind];
  return distance([0, 0], [width, depth]) / 2;
};

function spotsAlong({ line, width }: Street): Spot[] {
  const spots: Spot[] = [];
  let [n, ahead] = [0, SPACING / 2];
  for (const [i, end] of line.slice(1).entries()) {
    const [metres, along] = [distance(line[i], end), towards(line[i], end)];
    for (; ahead < metres; ahead += SPACING, n++) {
      const kind = kindAt(n, width);
      if (!kind) continue;
      const aside = (width / 2 - CLEAR_OF_SOLIDS - 0.1 - radiusOf(kind)) * (n % 2 === 0 ? 1 : -1);
      spots.push({
        kind,
        at: toMillimetres(step(step(line[i], along, ahead), leftOf(along), aside)),
        rotation: 0,
      });
    }
    ahead -= metres;
  }
  return spots;
}

/** Something to keep away from. */
interface Hindrance {
  lines: Point[][];
  gap: number;
  body?: Polygon;
}

const around = (body: Polygon, gap: number): Hindrance => ({
  lines: ringsOf(body).map(closedLine),
  gap,
  body,
});

const hindrancesOn = (site: Site, roads: Site['roads']): Hindrance[] => [
  { lines: [closedLine(site.boundary)], gap: CLEAR_OF_SOLIDS },
  ...solidsOf(site).map((body) => around(body, CLEAR_OF_SOLIDS)),
  ...site.exits.map(({ area }) => around(solid(area), CLEAR_OF_OPENINGS)),
  ...site.gates.map(({ line }) => ({ lines: [line], gap: CLEAR_OF_OPENINGS })),
  ...site.buildings.flatMap(({ entrances, passages }) => [
    ...entrances.map(({ at }) => ({ lines: [[at, step(at, [1, 0], 0.001)]], gap: CLEAR_OF_OPENINGS })),
    ...passages.map(({ line, width }) => ({ lines: [line], gap: width / 2 + CLEAR_OF_OPENINGS })),
  ]),
  ...roads.map(({ line, width }) => ({ lines: [line], gap: width / 2 })),
];

/** Metres: more than any gap and any piece together. */
const FARTHEST = 8;

/** Takes the `wished` spots and those along the streets, each if there is room for it. */
export function furnishStreets(
  input: SiteInput,
  streets: readonly Street[],
  wished: readonly Spot[] = [],
): Pick<Site, 'roads' | 'furniture'> {
  const site = siteSchema.parse(input);
  const roads = streets
    .filter(({ width }) => width >= WITH_CARRIAGEWAY)
    .map(({ name, line, width }, i) => ({
      id: `road-${i + 1}`,
      name,
      kind: 'road' as const,
      line: line.map(toMillimetres),
      width: Math.round(10 * (width - 2 * PAVEMENT)) / 10,
    }));
  const hindrances = hindrancesOn(site, roads);
  const hindrancesNear = indexBoxes(hindrances.length, (i) => {
    const [west, south, east, north] = boundsOf(hindrances[i].lines.flat());
    const reach = hindrances[i].gap + FARTHEST;
    return [west - reach, south - reach, east + reach, north + reach];
  });
  const hasRoom = ({ kind, at }: Spot): boolean =>
    polygonContains(solid(site.boundary), ...at) &&
    hindrancesNear(...at, ...at).every((i) => {
      const { lines, gap, body } = hindrances[i];
      const isFar = (line: Point[]): boolean =>
        distance(nearestStation(line, at).point, at) >= gap + radiusOf(kind);
      return lines.every(isFar) && !(body && polygonContains(body, ...at));
    });

  const spots = [...wished, ...streets.flatMap(spotsAlong)].filter(hasRoom);
  const spotsNear = indexBoxes(spots.length, (i) => [...spots[i].at, ...spots[i].at]);
  const isFirst = ({ kind, at: [x, y] }: Spot, i: number): boolean =>
    spotsNear(x - FARTHEST, y - FARTHEST, x + FARTHEST, y + FARTHEST).every(
      (j) =>
        j >= i || distance(spots[j].at, [x, y]) >= CLEAR_OF_SOLIDS + radiusOf(kind) + radiusOf(spots[j].kind),
    );
  const counts = new Map<string, number>();
  const furniture = spots.filter(isFirst).map((spot) => {
    counts.set(spot.kind, (counts.get(spot.kind) ?? 0) + 1);
    return { id: `${spot.kind}-${counts.get(spot.kind)}`, ...spot };
  });
  return { roads: [...roads, ...crossingsOver(roads)], furniture };
}
