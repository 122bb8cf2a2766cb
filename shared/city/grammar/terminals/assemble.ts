// Loose triangles become a terminal: one indexed mesh for each material.
import { side } from '../../../geometry/measure.ts';
import type { Point } from '../../../geometry/shapes.ts';
import { normalOf, type Vector } from '../../../geometry/vectors.ts';
import type { Mesh, Terminal } from '../assets.ts';
import { fingerprint } from '../fingerprint.ts';
import type { TerminalDefinition } from '../rule-set.ts';

/** A triangle, in the axes of a terminal. */
export interface Facet {
  corners: Vector[];
  uvs: Point[];
  /** Without them it is flat. */
  normals?: Vector[];
  slot: TerminalDefinition['slots'][number];
}

/** Lays a picture over the unit box, on the side that the face mostly looks to. */
export function projected(corners: Vector[]): Point[] {
  const [x, y, z] = normalOf(corners).map(Math.abs);
  return corners.map(([across, inward, up]) =>
    y >= x && y >= z ? [across, 1 - up] : x >= z ? [inward, 1 - up] : [across, inward],
  );
}

export function assemble(
  name: string,
  role: Terminal['role'],
  all: Facet[],
): Omit<TerminalDefinition, 'source' | 'twoSided'> {
  const facets = all.filter(({ corners }) => normalOf(corners).some((part) => Math.abs(part) > 1e-12));
  const slots = [...new Set(facets.map(({ slot }) => slot))];
  const parts = slots.map((slot) => meshOf(facets.filter((facet) => facet.slot === slot)));
  const depths = facets.flatMap(({ corners }) => corners.map(([, inward]) => inward));
  const behind = depths.reduce((most, depth) => Math.max(most, depth), 0);
  const before = depths.reduce((most, depth) => Math.max(most, -depth), 0);
  const prints = parts.flatMap(({ positions, normals, uvs, triangles }) =>
    [positions, normals, uvs, triangles].map(({ buffer }) => fingerprint(new Uint8Array(buffer))),
  );
  const terminal = { key: `${name} ${role} ${fingerprint(prints.join())}`, name, role, parts };
  const touchesWall =
    behind < 1e-6 && facets.some(({ corners }) => corners.every(([, inward]) => Math.abs(inward) < 1e-3));
  return { terminal, slots, behind, before, touchesWall, needsWall: behind < 1e-6 && !fillsFace(facets) };
}

function meshOf(facets: Facet[]): Mesh {
  const [positions, normals, uvs, triangles]: number[][] = [[], [], [], []];
  const numbers = new Map<string, number>();
  for (const facet of facets) {
    for (const [i, corner] of facet.corners.entries()) {
      const own = facet.normals?.[i];
      const [x, y, z] = own?.some((part) => part !== 0) ? own : normalOf(facet.corners);
      const size = Math.sqrt(x * x + y * y + z * z);
      const normal = [x, y, z].map((part) => Math.fround(part / size));
      const key = [...corner, ...normal, ...facet.uvs[i]].join();
      if (!numbers.has(key)) {
        numbers.set(key, numbers.size);
        positions.push(...corner);
        normals.push(...normal);
        uvs.push(...facet.uvs[i]);
      }
      triangles.push(numbers.get(key) ?? 0);
    }
  }
  return {
    positions: new Float32Array(positions),
    normals: new Float32Array(normals),
    uvs: new Float32Array(uvs),
    triangles: new Uint32Array(triangles),
  };
}

const SAMPLES = [0.004, 0.13, 0.31, 0.52, 0.71, 0.88, 0.996];

/** Seen from the front, is there a face wherever one looks? */
function fillsFace(facets: Facet[]): boolean {
  const outlines = facets
    .map(({ corners }) => corners.map(([across, , up]): Point => [across, up]))
    .filter(([a, b, c]) => side(a, b, c) !== 0);
  const covers = (point: Point): boolean =>
    outlines.some(([a, b, c]) => {
      const sides = [side(a, b, point), side(b, c, point), side(c, a, point)];
      return sides.every((sign) => sign >= 0) || sides.every((sign) => sign <= 0);
    });
  return SAMPLES.every((across) => SAMPLES.every((up) => covers([across, up])));
}
