// Readers for dxf-parser in place of its own, which need a vertex count and lose a circle's extrusion.
import DxfParser, { type IEntity } from 'dxf-parser';

type Reader = InstanceType<Parameters<DxfParser['registerEntityHandler']>[0]>;
type Scanner = Parameters<Reader['parseEntity']>[0];

export interface Vertex {
  x: number;
  y: number;
  /** The tangent of a quarter of the angle that the following side turns through. */
  bulge: number;
}

export interface CurveEntity extends IEntity {
  vertices: Vertex[];
  closed: boolean;
  /** A polyline's greatest width, or a circle's radius. */
  size: number;
  extrusionDirectionZ?: number;
}

function readCurve(scanner: Scanner, type: string): CurveEntity {
  const curve = { type, layer: '0', handle: '', vertices: [] as Vertex[], closed: false, size: 0 };
  let extrusionDirectionZ = 1;
  for (let { code, value } = scanner.next(); code !== 0; { code, value } = scanner.next()) {
    const number = Number(value);
    const vertex = curve.vertices.at(-1);
    if (code === 8) curve.layer = String(value);
    else if (code === 5) curve.handle = String(value);
    else if (code === 10) curve.vertices.push({ x: number, y: 0, bulge: 0 });
    else if (code === 20 && vertex) vertex.y = number;
    else if (code === 42 && vertex) vertex.bulge = number;
    else if (code === 40 || code === 41 || code === 43) curve.size = Math.max(curve.size, number);
    else if (code === 70) curve.closed = (number & 1) === 1;
    else if (code === 230) extrusionDirectionZ = number;
  }
  // The library's type lists colours and line types as required, though its own readers omit them too.
  return { ...curve, extrusionDirectionZ } as unknown as CurveEntity;
}

export function parseEntities(normalisedText: string): IEntity[] {
  const parser = new DxfParser();
  for (const type of ['LWPOLYLINE', 'CIRCLE'] as const) {
    parser.registerEntityHandler(
      class {
        ForEntityName = type;
        parseEntity = (scanner: Scanner): IEntity => readCurve(scanner, type);
      },
    );
  }
  return parser.parseSync(normalisedText)?.entities ?? [];
}
