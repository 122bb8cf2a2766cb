import type { Prism } from '../../city/massing/solids.ts';
import type { Surface } from '../../city/model/model.ts';
import { ringsOf, sidesOf, type Point, type Polygon } from '../../geometry/shapes.ts';
import { undersideOf } from '../masses.ts';
import type { Pen } from '../pen.ts';
import { polygonsOf, surfacesOf } from '../polygons.ts';
import type { Piece } from '../types.ts';

type Numbering = (x: number, y: number, z: number) => number;

interface Face {
  rings: number[][];
  /** Null for what CityGML has no word for. */
  meaning: string | null;
}

const MEANINGS: Record<Surface['role'], string | null> = {
  wall: 'WallSurface',
  roof: 'RoofSurface',
  soffit: 'OuterCeilingSurface',
  window: 'Window',
  door: 'Door',
  other: null,
};

function facesOfPrism(prism: Prism, [x0, y0]: Point, numberOf: Numbering): Face[] {
  const { plan, bottom, top, roof } = prism;
  const at = ([x, y]: Point, z: number): number => numberOf(x - x0, y - y0, z);
  const level = (polygon: Polygon, z: number): number[][] =>
    ringsOf(polygon).map((ring) => ring.map((point) => at(point, z)));
  return [
    ...undersideOf(prism).map((polygon) => ({
      rings: level(polygon, bottom).map((ring) => ring.toReversed()),
      meaning: bottom === 0 ? 'GroundSurface' : MEANINGS.soffit,
    })),
    ...roof.map((polygon) => ({ rings: level(polygon, top), meaning: MEANINGS.roof })),
    ...plan
      .flatMap(ringsOf)
      .flatMap(sidesOf)
      .map(([a, b]) => ({
        rings: [[at(a, bottom), at(b, bottom), at(b, top), at(a, top)]],
        meaning: MEANINGS.wall,
      })),
  ];
}

function facesOfSurface(surface: Surface, numberOf: Numbering): Face[] {
  const { positions } = surface;
  const meaning = MEANINGS[surface.role];
  const at = (vertex: number): number =>
    numberOf(positions[3 * vertex], positions[3 * vertex + 1], positions[3 * vertex + 2]);
  return polygonsOf(surface).map((corners) => ({ rings: [corners.map(at)], meaning }));
}

const differsFromNext = (corner: number, i: number, ring: number[]): boolean =>
  corner !== ring[(i + 1) % ring.length];

/** Rounding to millimetres can bring corners together. False if it leaves no face. */
function survivesRounding(face: Face): boolean {
  if (face.rings.every((ring) => ring.every(differsFromNext))) return true;
  const rings = face.rings.map((ring) => ring.filter(differsFromNext));
  face.rings = rings.filter((ring) => ring.length >= 3);
  return rings[0].length >= 3;
}

/** Writes an object's list of geometries. A single prism is a solid; anything else is a set of surfaces. */
export function writeGeometry(pen: Pen, piece: Piece, numberOf: Numbering): void {
  const prisms = piece.prisms?.filter(({ plan }) => plan.length > 0);
  const faces = (
    prisms
      ? prisms.flatMap((prism) => facesOfPrism(prism, piece.origin, numberOf))
      : surfacesOf(piece).flatMap((surface) => facesOfSurface(surface, numberOf))
  ).filter(survivesRounding);
  if (faces.length === 0) return void pen.word('[]');

  const isSolid = prisms?.length === 1 && prisms[0].plan.length === 1;
  const [open, close] = isSolid ? ['[[', ']]'] : ['[', ']'];
  pen.word(`[{"type":"${isSolid ? 'Solid' : 'MultiSurface'}","lod":"${prisms ? 1 : 3}","boundaries":${open}`);
  faces.forEach(({ rings }, i) => {
    pen.word(i > 0 ? ',[' : '[');
    rings.forEach((ring, r) => {
      pen.word(r > 0 ? ',[' : '[');
      for (let c = 0; c < ring.length; c++) pen.number(ring[c]).word(c + 1 < ring.length ? ',' : ']');
    });
    pen.word(']');
  });
  pen.word(close);
  const meanings = [...new Set(faces.map(({ meaning }) => meaning))].filter((meaning) => meaning !== null);
  if (piece.kind === 'building' && meanings.length > 0) {
    const values = faces.map(({ meaning }) => (meaning === null ? 'null' : meanings.indexOf(meaning)));
    pen.text(`,"semantics":{"surfaces":${JSON.stringify(meanings.map((type) => ({ type })))}`);
    pen.text(`,"values":${open}${values.join(',')}${close}}`);
  }
  pen.word('}]');
}
