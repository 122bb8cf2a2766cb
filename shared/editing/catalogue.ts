// A site and its crowds as figures, found by name or by place.
import { signedArea } from '../geometry/measure.ts';
import type { Point } from '../geometry/shapes.ts';
import type { CrowdPlan } from '../project/scenario.ts';
import type { Site } from '../project/site.ts';
import type { Figure } from './figure.ts';
import { around, indexFigures, pickAmong, type FigureSearch } from './pick.ts';

interface FigureName {
  kind: Figure['kind'];
  id: string;
}

export interface Catalogue {
  all: readonly Figure[];
  search: FigureSearch;
  /** Leaves out what is not there. Of items that share an id, the first is meant. */
  named(names: readonly FigureName[]): Figure[];
}

export const BOUNDARY: FigureName = { kind: 'boundary', id: 'boundary' };

export const nameOf = ({ kind, item }: Figure): FigureName => ({ kind, id: item.id });

const keyOf = ({ kind, id }: FigureName): string => `${kind} ${id}`;

const figuresOf = (site: Site, crowds: readonly CrowdPlan[]): Figure[] => [
  { kind: 'boundary', item: { id: BOUNDARY.id, area: site.boundary } },
  ...site.buildings.map((item): Figure => ({ kind: 'building', item })),
  ...site.obstacles.map((item): Figure => ({ kind: 'obstacle', item })),
  ...site.water.map((item): Figure => ({ kind: 'water', item })),
  ...site.roads.map((item): Figure => ({ kind: 'road', item })),
  ...site.furniture.map((item): Figure => ({ kind: 'furniture', item })),
  ...site.walls.map((item): Figure => ({ kind: 'wall', item })),
  ...site.gates.map((item): Figure => ({ kind: 'gate', item })),
  ...site.exits.map((item): Figure => ({ kind: 'exit', item })),
  ...site.slopes.map((item): Figure => ({ kind: 'slope', item })),
  ...site.assemblyAreas.map((item): Figure => ({ kind: 'assemblyArea', item })),
  ...site.countingLines.map((item): Figure => ({ kind: 'countingLine', item })),
  ...site.measuringAreas.map((item): Figure => ({ kind: 'measuringArea', item })),
  ...crowds.map((item): Figure => ({ kind: 'crowd', item })),
];

const made = new WeakMap<Site, { crowds: readonly CrowdPlan[]; catalogue: Catalogue }>();

/** Made once for each state of the site, which must not be a draft. */
export function catalogueOf(site: Site, crowds: readonly CrowdPlan[]): Catalogue {
  const known = made.get(site);
  if (known && (known.crowds === crowds || known.crowds.length + crowds.length === 0)) return known.catalogue;
  const all = figuresOf(site, crowds);
  const byKey = new Map(all.toReversed().map((figure) => [keyOf(nameOf(figure)), figure]));
  let index: FigureSearch | undefined;
  const catalogue: Catalogue = {
    all,
    search: (bounds) => (index ??= indexFigures(all))(bounds),
    named: (names) => names.flatMap((name) => byKey.get(keyOf(name)) ?? []),
  };
  made.set(site, { crowds, catalogue });
  return catalogue;
}

export const pickOnSite = (
  site: Site,
  crowds: readonly CrowdPlan[],
  at: Point,
  reach: number,
): Figure | null =>
  pickAmong(
    catalogueOf(site, crowds).search(around(at, reach)),
    at,
    reach,
    Math.abs(signedArea(site.boundary)),
  );
