// CityJSON 2.0, on a map grid with an EPSG code if the site is tied to the earth.
import { boundsOf, centreOf } from '../../geometry/measure.ts';
import { Pen } from '../pen.ts';
import { registeredGridOf } from '../placing.ts';
import type { Commission, Piece, Writer } from '../types.ts';
import { writeGeometry } from './geometry.ts';
import { PER_METRE, Vertices } from './vertices.ts';

const TYPES: Record<Piece['kind'], string> = {
  building: 'Building',
  obstacle: 'GenericCityObject',
  wall: 'OtherConstruction',
  furniture: 'CityFurniture',
};

export async function cityJsonWriter({ title, site, destination }: Commission): Promise<Writer> {
  const grid = await registeredGridOf(site);
  const toMap = grid?.fromStored ?? ((point) => point);
  const vertices = new Vertices(destination.spool(), toMap, centreOf(boundsOf(site.boundary)));
  const buildings = new Map(site.buildings.map((building) => [building.id, building]));
  const keys = new Set<string>();

  const file = destination.file(destination.name);
  const transform = {
    scale: [1, 1, 1].map((unit) => unit / PER_METRE),
    translate: [...vertices.translate, 0],
  };
  const pen = new Pen(file);
  pen.text(`{"type":"CityJSON","version":"2.0","transform":${JSON.stringify(transform)},"CityObjects":{`);

  function attributesOf({ kind, id }: Piece): object {
    const building = kind === 'building' ? buildings.get(id) : undefined;
    return {
      name: building?.name,
      measuredHeight: building?.height,
      storeysAboveGround: building?.levels,
      attribution: site.attribution.join('; ') || undefined,
    };
  }

  return {
    origin: grid ? undefined : [0, 0],
    add(piece): void {
      let key = piece.id;
      // Items of different kinds may share an id.
      while (keys.has(key)) key += `-${piece.kind}`;
      pen.text(`${keys.size > 0 ? ',' : ''}\n${JSON.stringify(key)}:{"type":"${TYPES[piece.kind]}"`);
      keys.add(key);
      pen.text(`,"attributes":${JSON.stringify(attributesOf(piece))},"geometry":`);
      writeGeometry(pen, piece, vertices.around(piece.origin));
      pen.word('}');
    },
    finish(): void {
      const referenceSystem = grid && `https://www.opengis.net/def/crs/EPSG/0/${grid.epsg}`;
      const metadata = { title, referenceSystem, geographicalExtent: vertices.extent() };
      pen.text(`\n},"metadata":${JSON.stringify(metadata)},\n"vertices":[`).flush();
      vertices.emptyInto(file);
      pen.word(']}\n').flush();
    },
  };
}
