import type { Point, Ring } from '../../../shared/geometry/shapes.ts';

const SIDES = 72;

export const circle = ([x, y]: Point, radius: number, sides = SIDES): Ring =>
  Array.from({ length: sides }, (_, i) => {
    const angle = (2 * Math.PI * i) / sides;
    return [x + radius * Math.cos(angle), y + radius * Math.sin(angle)];
  });

/** Each zone as a wash that deepens outwards, inside a solid rim: x, y, z and an opacity for each corner. */
export function zoneTriangles(zones: readonly { x: number; y: number; radius: number }[]): {
  positions: Float32Array;
  opacities: number[];
} {
  const [positions, opacities]: number[][] = [[], []];
  for (const { x, y, radius } of zones) {
    const rim = radius - Math.min(radius / 4, Math.max(0.25, radius / 50));
    const bands = [
      { radii: [0, rim], alphas: [0.08, 0.28] },
      { radii: [rim, radius], alphas: [0.9, 0.9] },
    ];
    for (const { radii, alphas } of bands) {
      const rings = radii.map((metres) => circle([x, y], metres));
      for (let i = 0; i < SIDES; i++) {
        for (const [ring, step] of [
          [0, 0],
          [1, 0],
          [1, 1],
          [0, 0],
          [1, 1],
          [0, 1],
        ]) {
          positions.push(...rings[ring][(i + step) % SIDES], 0);
          opacities.push(alphas[ring]);
        }
      }
    }
  }
  return { positions: new Float32Array(positions), opacities };
}
