// What paint amounts to on each triangle of the mesh.
import { NOWHERE, triangleArea } from '../../navigation/mesh/mesh.ts';
import { isBlankIn, paintAt } from '../../paint/raster.ts';
import type { Ground } from '../ground/ground.ts';
import type { Coat } from './coats.ts';

type Aspect = 'cost' | 'east' | 'north';
type Effect = (pixel: number) => number;
type Known = Map<Coat, Partial<Record<Aspect, Float32Array>>>;

/** A triangle is sampled at the square of up to this many points. */
const MOST_DIVISIONS = 4;

function meanOver(
  { mesh, frame }: Ground,
  { layer, raster }: Coat,
  effect: Effect,
  triangle: number,
): number {
  const { x, y, corners } = mesh;
  const a = corners[3 * triangle];
  const b = corners[3 * triangle + 1];
  const c = corners[3 * triangle + 2];
  const east = frame.origin[0];
  const north = frame.origin[1];
  const isBare = isBlankIn(
    raster,
    layer,
    east + Math.min(x[a], x[b], x[c]),
    north + Math.min(y[a], y[b], y[c]),
    east + Math.max(x[a], x[b], x[c]),
    north + Math.max(y[a], y[b], y[c]),
  );
  if (isBare) return effect(0);
  const n = Math.min(MOST_DIVISIONS, 1 + Math.ceil(Math.sqrt(triangleArea(mesh, triangle)) / layer.cell));
  let sum = 0;
  for (let k = 0; k < n * n; k++) {
    // The centres of n² equal triangles: a square of them, with its far half folded back.
    const i = (k % n) + 1 / 3;
    const j = Math.floor(k / n) + 1 / 3;
    const u = (i + j < n ? i : n - i) / n;
    const v = (i + j < n ? j : n - j) / n;
    const px = east + x[a] + u * (x[b] - x[a]) + v * (x[c] - x[a]);
    const py = north + y[a] + u * (y[b] - y[a]) + v * (y[c] - y[a]);
    sum += effect(paintAt(raster, layer, px, py));
  }
  return sum / (n * n);
}

export class Means {
  private readonly known: Known = new Map();
  private readonly inherited: Known | undefined;

  /** `earlier` are those of the ground that this one was mended from. */
  constructor(
    readonly ground: Ground,
    earlier?: Means,
  ) {
    this.inherited = earlier?.known;
  }

  /** Per triangle, the mean of what `effect` makes of the paint. One coat's aspect has one effect. */
  of(coat: Coat, aspect: Aspect, effect: Effect): Float32Array {
    const { ground } = this;
    const before = this.inherited?.get(coat)?.[aspect];
    const means = new Float32Array(ground.mesh.patch.length);
    for (let triangle = 0; triangle < means.length; triangle++) {
      const old = ground.kin ? ground.kin[triangle] : NOWHERE;
      means[triangle] = before && old !== NOWHERE ? before[old] : meanOver(ground, coat, effect, triangle);
    }
    this.known.set(coat, { ...this.known.get(coat), [aspect]: means });
    return means;
  }
}
