import { gridOf } from '../../exporting/placing.ts';
import { closedLine } from '../../geometry/lines.ts';
import { union } from '../../geometry/regions.ts';
import { ringsOf, type Point } from '../../geometry/shapes.ts';
import type { Site } from '../../project/site.ts';
import type { Analysis, Flow } from '../analysis.ts';
import { groundMap, MAP_KINDS, type MapName } from '../maps/kinds.ts';
import { shapesByClass } from '../maps/shapes.ts';
import { rounded } from './csv.ts';

const feature = (type: string, coordinates: unknown, properties: object): object => ({
  type: 'Feature',
  properties,
  geometry: { type, coordinates },
});

/** Each feature's `layer` says what it is. Coordinates are in the site's map grid, or else as stored. */
export async function geoJsonOf({ maps, flows, congested, trails }: Analysis, site: Site): Promise<string> {
  const grid = await gridOf(site);
  const placed = (point: Point): Point => grid?.fromStored(point) ?? point;
  const fromOrigin = ([x, y]: Point): Point => placed([x + maps.origin[0], y + maps.origin[1]]);

  function bands(name: MapName): object[] {
    const map = groundMap(maps, name);
    return shapesByClass(map).flatMap((shapes, rank) => {
      const polygons = union(shapes).map((polygon) =>
        ringsOf(polygon).map((ring) => closedLine(ring).map(fromOrigin)),
      );
      return polygons.length > 0
        ? feature('MultiPolygon', polygons, { layer: name, class: rank, ...map.legend.classes[rank] })
        : [];
    });
  }

  function counted({ kind, id, title, count, steady, peakFlow, firstSeconds, lastSeconds }: Flow): object[] {
    const properties = {
      layer: kind,
      id,
      name: title,
      count,
      steadyFlow: steady?.flow ?? null,
      peakFlow,
      firstSeconds,
      lastSeconds,
    };
    const line = [...site.gates, ...site.countingLines].find((item) => item.id === id)?.line;
    const area = [...site.exits, ...site.assemblyAreas].find((item) => item.id === id)?.area;
    if (line) return [feature('LineString', line.map(placed), properties)];
    return union(area ? [{ outline: area, holes: [] }] : []).map(({ outline }) =>
      feature('Polygon', [closedLine(outline).map(placed)], properties),
    );
  }

  const features = [
    ...(Object.keys(MAP_KINDS) as MapName[]).flatMap(bands),
    ...flows.flatMap(counted),
    ...congested.map(({ at, bounds: _bounds, near, ...figures }, i) =>
      feature('Point', placed(at), {
        layer: 'congestedPlace',
        rank: i + 1,
        near: near?.title ?? null,
        ...figures,
      }),
    ),
    ...trails.map(({ person, points }) => {
      const line = Array.from({ length: points.length / 2 }, (_, i) =>
        fromOrigin([points[2 * i], points[2 * i + 1]]),
      );
      return feature('LineString', line, { layer: 'trail', person });
    }),
  ];
  // As GeoJSON had it in 2008, which programs still read. Null says that these are not degrees either.
  const name = grid?.crs.name.replace(/^EPSG:/, 'urn:ogc:def:crs:EPSG::');
  const crs = name === undefined ? null : { type: 'name', properties: { name } };
  const collection = { type: 'FeatureCollection', crs, attribution: site.attribution, features };
  return `${JSON.stringify(collection, (_, value: unknown) => (typeof value === 'number' ? rounded(value) : value))}\n`;
}
