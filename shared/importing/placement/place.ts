import { boundsOf, centreOf, distance } from '../../geometry/measure.ts';
import type { Point } from '../../geometry/shapes.ts';
import { succeed, type Outcome } from '../../problems/problem.ts';
import type { Site } from '../../project/site.ts';
import { refuse } from '../refusal.ts';
import type { Report } from '../report.ts';
import { loadCrs, type Crs } from './crs.ts';
import { isTrueToScale, localGrid } from './ground-scale.ts';
import type { Source } from './source.ts';

/** Metres beyond which a plan cannot be meant to extend a site. */
export const NEIGHBOURHOOD = 5000;

/** The error of scale allowed in a grid that we choose (UTM's worst), and in one that a project has. */
const TOLERANCE = { chosen: 0.001, kept: 0.0025 };

interface Placement {
  /** From the plan's coordinates to stored ones. */
  toSite: (point: Point) => Point;
  georeference: Site['georeference'];
}

export async function place(
  { crs, scale }: Source,
  middle: Point,
  site: Site | undefined,
  report: Report,
): Promise<Outcome<Placement>> {
  const scaled = ([x, y]: Point): Point => [x * scale, y * scale];
  if (!crs) {
    if (site?.georeference) {
      report.warn(
        'import.notGeoreferenced',
        'The project is tied to the earth but this plan is not, so it keeps its own coordinates.',
        'Check that it lines up. If it is drawn on a map grid, give --crs.',
      );
    }
    return succeed({ toSite: scaled, georeference: site?.georeference });
  }

  const here = crs.toLonLat(scaled(middle));
  const georeference = site?.georeference ?? newGeoreference(crs, scaled(middle), site, report);
  const loaded = await loadCrs(georeference.crs);
  if (!loaded.ok) return loaded;
  const grid = loaded.value;
  if (!isTrueToScale(grid, here, TOLERANCE.kept)) {
    return refuse(
      'import.elsewhere',
      `The project's coordinate system does not give true metres where the plan lies, at ${here[0].toFixed(3)}° east, ${here[1].toFixed(3)}° north.`,
      'Check --crs and site.georeference, or import into a new project.',
    );
  }

  if (site?.georeference && grid.name !== crs.name && (grid.oldDatum || crs.oldDatum)) {
    report.warn(
      'import.datumShift',
      `${crs.oldDatum ? crs.name : grid.name} rests on an old datum, so the plan may lie some metres off, or more.`,
      'Check that it lines up, or convert all plans to one system in a GIS.',
    );
  }

  const [originX, originY] = georeference.origin;
  const metres = grid.metresPerUnit ?? 1;
  const toSite = (point: Point): Point => {
    const [x, y] = grid.name === crs.name ? scaled(point) : grid.fromLonLat(crs.toLonLat(scaled(point)));
    return [(x - originX) * metres, (y - originY) * metres];
  };
  return succeed({ toSite, georeference });
}

/** A grid that is true to scale is kept, so that results go back into a GIS as they are. */
function newGeoreference(
  crs: Crs,
  middle: Point,
  site: Site | undefined,
  report: Report,
): NonNullable<Site['georeference']> {
  const here = crs.toLonLat(middle);
  const own = isTrueToScale(crs, here, TOLERANCE.chosen);
  if (!site) return { crs: own ? crs.name : localGrid(here), origin: [0, 0] };

  const centre = centreOf(boundsOf(site.boundary));
  const metres = crs.metresPerUnit ?? 1;
  if (own && distance(centre, [middle[0] * metres, middle[1] * metres]) < NEIGHBOURHOOD) {
    return { crs: crs.name, origin: [0, 0] };
  }
  report.warn(
    'import.notGeoreferenced',
    'The project was not tied to the earth, so the middle of the plan was put at the middle of the site.',
    'Check that they line up, or import into a new project.',
  );
  return { crs: localGrid(here), origin: [0 - Math.round(centre[0]), 0 - Math.round(centre[1])] };
}
