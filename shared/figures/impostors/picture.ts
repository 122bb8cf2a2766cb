// A small rasteriser. Baking without the GPU can run in a worker, and gives the same pictures everywhere.
import type { Vector } from '../../geometry/vectors.ts';
import { clamp } from '../../maths/numbers.ts';
import type { PosedMesh } from '../animation/posing.ts';
import { REGIONS, type FigureMesh } from '../figure.ts';
import type { ViewAxes } from './views.ts';

export interface Texels {
  width: number;
  height: number;
  /** From the bottom row up: the normal's right and up, the shade, and 17 times the region. */
  rgba: Uint8Array;
}

/** A figure from one direction, cut to its outline. */
export interface Picture extends Texels {
  /** Texels from the figure's origin to the bottom left corner. */
  left: number;
  bottom: number;
  /** The plane nearest to what is seen: towards the viewer = [0] · right + [1] · up + [2], in texels. */
  plane: Vector;
  /** Texels towards the viewer, or minus infinity for the background. */
  depths: Float32Array;
}

/** A steeper plane would be seen nearly edge-on from between two views. */
const STEEPEST = 2;

function project(vectors: Float32Array, { right, up, toViewer }: ViewAxes, scale: number): Float32Array {
  const seen = new Float32Array(vectors.length);
  for (let i = 0; i < vectors.length; i += 3) {
    const x = scale * vectors[i];
    const y = scale * vectors[i + 1];
    const z = scale * vectors[i + 2];
    seen[i] = x * right[0] + y * right[1];
    seen[i + 1] = x * up[0] + y * up[1] + z * up[2];
    seen[i + 2] = x * toViewer[0] + y * toViewer[1] + z * toViewer[2];
  }
  return seen;
}

/** The first texel whose centre the figure may cover along an axis, and how many follow. */
function extent(points: Float32Array, axis: number): [first: number, count: number] {
  let [least, most] = [Infinity, -Infinity];
  for (let i = axis; i < points.length; i += 3) {
    if (points[i] < least) least = points[i];
    if (points[i] > most) most = points[i];
  }
  return [Math.round(least), Math.max(1, Math.round(most) - Math.round(least))];
}

/** By least squares. */
function fitPlane(depths: Float32Array, width: number, left: number, bottom: number): Vector {
  let [n, x, y, z, xx, xy, yy, xz, yz] = [0, 0, 0, 0, 0, 0, 0, 0, 0];
  for (let i = 0; i < depths.length; i++) {
    const depth = depths[i];
    if (depth === -Infinity) continue;
    const u = left + (i % width) + 0.5;
    const v = bottom + Math.floor(i / width) + 0.5;
    n++;
    x += u;
    y += v;
    z += depth;
    xx += u * u;
    xy += u * v;
    yy += v * v;
    xz += u * depth;
    yz += v * depth;
  }
  if (n === 0) return [0, 0, 0];
  const [uu, uv, vv] = [xx - (x * x) / n, xy - (x * y) / n, yy - (y * y) / n];
  const [uz, vz] = [xz - (x * z) / n, yz - (y * z) / n];
  const determinant = uu * vv - uv * uv || Infinity;
  const across = clamp((uz * vv - vz * uv) / determinant, -STEEPEST, STEEPEST);
  const along = clamp((vz * uu - uz * uv) / determinant, -STEEPEST, STEEPEST);
  return [across, along, (z - across * x - along * y) / n];
}

export function takePicture(
  mesh: FigureMesh,
  posed: PosedMesh,
  axes: ViewAxes,
  texelsPerMetre: number,
): Picture {
  const { indices, regions, shades } = mesh;
  const points = project(posed.positions, axes, texelsPerMetre);
  const normals = project(posed.normals, axes, 127);
  const [left, width] = extent(points, 0);
  const [bottom, height] = extent(points, 1);
  const rgba = new Uint8Array(4 * width * height);
  const depths = new Float32Array(width * height).fill(-Infinity);
  for (let corner = 0; corner < indices.length; corner += 3) {
    const a = 3 * indices[corner];
    const b = 3 * indices[corner + 1];
    const c = 3 * indices[corner + 2];
    // Measured so that texels' centres are whole.
    const ax = points[a] - left - 0.5;
    const ay = points[a + 1] - bottom - 0.5;
    const bx = points[b] - points[a];
    const by = points[b + 1] - points[a + 1];
    const cx = points[c] - points[a];
    const cy = points[c + 1] - points[a + 1];
    const area = bx * cy - by * cx;
    if (area === 0 || (area < 0 && !mesh.twoSided)) continue;
    const firstX = Math.max(0, Math.ceil(ax + Math.min(0, bx, cx)));
    const lastX = Math.min(width - 1, ax + Math.max(0, bx, cx));
    const lastY = Math.min(height - 1, ay + Math.max(0, by, cy));
    for (let y = Math.max(0, Math.ceil(ay + Math.min(0, by, cy))); y <= lastY; y++) {
      for (let x = firstX; x <= lastX; x++) {
        const ofB = ((x - ax) * cy - (y - ay) * cx) / area;
        const ofC = ((y - ay) * bx - (x - ax) * by) / area;
        const ofA = 1 - ofB - ofC;
        if (ofA < -1e-6 || ofB < -1e-6 || ofC < -1e-6) continue;
        const depth = ofA * points[a + 2] + ofB * points[b + 2] + ofC * points[c + 2];
        const texel = y * width + x;
        if (depth <= depths[texel]) continue;
        depths[texel] = depth;
        rgba[4 * texel] = 128 + ofA * normals[a] + ofB * normals[b] + ofC * normals[c];
        rgba[4 * texel + 1] = 128 + ofA * normals[a + 1] + ofB * normals[b + 1] + ofC * normals[c + 1];
        rgba[4 * texel + 2] = ofA * shades[a / 3] + ofB * shades[b / 3] + ofC * shades[c / 3];
        rgba[4 * texel + 3] = 17 * regions[a / 3];
      }
    }
  }
  return { left, bottom, width, height, rgba, depths, plane: fitPlane(depths, width, left, bottom) };
}

const votes = new Uint8Array(REGIONS);

/** Half the size. Regions cannot be averaged, so each texel takes the commonest. */
export function halve(source: Texels): Texels {
  const [width, height] = [Math.ceil(source.width / 2), Math.ceil(source.height / 2)];
  const rgba = new Uint8Array(4 * width * height);
  for (let texel = 0; texel < width * height; texel++) {
    const x = texel % width;
    const y = (texel - x) / width;
    let covered = 0;
    let region = 0;
    let right = 0;
    let up = 0;
    let shade = 0;
    votes.fill(0);
    for (let row = 2 * y; row < Math.min(2 * y + 2, source.height); row++) {
      for (let column = 2 * x; column < Math.min(2 * x + 2, source.width); column++) {
        const at = 4 * (row * source.width + column);
        const own = source.rgba[at + 3] / 17;
        if (own === 0) continue;
        if (++votes[own] > votes[region]) region = own;
        covered++;
        right += source.rgba[at];
        up += source.rgba[at + 1];
        shade += source.rgba[at + 2];
      }
    }
    // Every other half-covered texel is kept, so that people grow neither stouter nor thinner.
    if (covered < 2 + ((x + y) & 1)) continue;
    rgba[4 * texel] = right / covered;
    rgba[4 * texel + 1] = up / covered;
    rgba[4 * texel + 2] = shade / covered;
    rgba[4 * texel + 3] = 17 * region;
  }
  return { width, height, rgba };
}
