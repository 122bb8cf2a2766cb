// Terminals from files, turned and fitted to the unit box.
import { binaryGroups } from '../../../formats/dxf/binary-groups.ts';
import { expand } from '../../../formats/dxf/blocks.ts';
import { collectDrawing } from '../../../formats/dxf/drawing.ts';
import { carry } from '../../../formats/dxf/space.ts';
import { textGroups } from '../../../formats/dxf/text-groups.ts';
import { BadModel } from '../../../formats/models/model.ts';
import { Refusal } from '../../../formats/plan/limits.ts';
import { decodeText, headOf } from '../../../formats/text/decode.ts';
import type { Vector } from '../../../geometry/vectors.ts';
import { projected, type Facet } from './assemble.ts';
import { gltfFacets, MOST_FACETS } from './gltf.ts';

/** By which a drawing of unit size may miss it. */
const SLACK = 0.02;

/** `beside` opens a file that this one names. A text says why it cannot be used. */
export function readTerminalFile(
  bytes: Uint8Array,
  up: string | undefined,
  beside: (uri: string) => Uint8Array,
): { facets: Facet[]; twoSided: boolean } | string {
  const isGltf = /^(glTF|\s*\{)/.test(decodeText(bytes.subarray(0, 200)));
  let facets: Facet[];
  try {
    facets = isGltf ? gltfFacets(bytes, beside) : dxfFacets(bytes);
  } catch (fault) {
    if (fault instanceof Refusal || fault instanceof BadModel) return fault.message;
    throw fault;
  }
  if (facets.length === 0) return 'it has no faces.';
  if (facets.length > MOST_FACETS)
    return `it has more than ${MOST_FACETS.toLocaleString('en-GB')} triangles.`;
  if (!facets.every(({ corners }) => corners.flat().every((part) => Math.abs(part) < 1e12))) {
    return 'some of its corners are not numbers.';
  }
  // A drawing that lies flat in plan was drawn as seen from the front.
  const [low, high] = spanOf(facets, 2);
  const isYUp = up === undefined ? isGltf || high - low < 1e-9 : up === 'y';
  const fitted = fit(
    isYUp
      ? facets.map((facet) =>
          moved(
            facet,
            ([x, y, z]) => [x, -z, y],
            ([x, y, z]) => [x, -z, y],
          ),
        )
      : facets,
  );
  return {
    facets: fitted.map((facet) =>
      facet.uvs.length > 0 ? facet : { ...facet, uvs: projected(facet.corners) },
    ),
    twoSided: !isGltf,
  };
}

function dxfFacets(bytes: Uint8Array): Facet[] {
  const isBinary = headOf(bytes).startsWith('AutoCAD Binary DXF');
  const { entities, blocks, cut } = collectDrawing(
    isBinary ? binaryGroups(bytes) : textGroups(decodeText(bytes)),
  );
  if (cut && entities.length > 0) throw new Refusal('', 'it is cut short.', '');
  const facets: Facet[] = [];
  expand(
    entities,
    blocks,
    () => false,
    ({ layer, figure, frame }) => {
      if (figure.kind !== 'faces') return;
      for (let i = 0; i + 2 < figure.points.length && facets.length <= MOST_FACETS; i += 3) {
        facets.push({
          corners: figure.points.slice(i, i + 3).map((point) => carry(frame, point)),
          uvs: [],
          slot: layer,
        });
      }
    },
  );
  return facets;
}

function spanOf(facets: Facet[], axis: number): [number, number] {
  const values = facets.flatMap(({ corners }) => corners.map((corner) => corner[axis]));
  return [values.reduce((a, b) => Math.min(a, b)), values.reduce((a, b) => Math.max(a, b))];
}

const moved = (facet: Facet, point: (v: Vector) => Vector, normal: (v: Vector) => Vector): Facet => ({
  ...facet,
  corners: facet.corners.map(point),
  normals: facet.normals?.map(normal),
});

/** What lies in the unit square stays where it is; anything else is stretched to fill it. */
function fit(facets: Facet[]): Facet[] {
  const [[left, right], [front, back], [bottom, top]] = [0, 1, 2].map((axis) => spanOf(facets, axis));
  const isUnit = Math.min(left, bottom) > -SLACK && Math.max(right, top) < 1 + SLACK;
  const [width, height] = isUnit ? [1, 1] : [right - left || 1, top - bottom || 1];
  const [x0, z0] = isUnit ? [0, 0] : [left, bottom];
  // Metres keep their depth. A drawing in a smaller unit is taken to be a metre across.
  const deep = Math.max(width, height) > 20 ? Math.max(width, height) : 1;
  // What lies wholly to one side of the wall is stood against it.
  const y0 = front < -1e-9 && back > 1e-9 ? 0 : back;
  return facets.map((facet) =>
    moved(
      facet,
      ([x, y, z]) => [(x - x0) / width, (y - y0) / deep, (z - z0) / height],
      ([x, y, z]) => [x * width, y * deep, z * height],
    ),
  );
}
