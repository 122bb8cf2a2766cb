// Turns plain arrays into three.js geometry, which must be given back to the GPU.
import { useEffect, useMemo } from 'react';
import { BufferAttribute, BufferGeometry, Float32BufferAttribute } from 'three';
import type { Point, Polygon } from '../../../shared/geometry/shapes.ts';
import { flatTriangles } from './triangles.ts';

/** Arrays of three numbers per vertex, and the triangles if the vertices are not simply in order. */
export interface Arrays {
  position: Float32Array;
  color?: Float32Array;
  triangles?: Uint32Array;
}

export function useGeometry({ position, color, triangles }: Arrays): BufferGeometry {
  const geometry = useMemo(() => {
    const made = new BufferGeometry();
    for (const [name, array] of Object.entries({ position, color })) {
      if (array) made.setAttribute(name, new Float32BufferAttribute(array, 3));
    }
    return made.setIndex(triangles ? new BufferAttribute(triangles, 1) : null);
  }, [position, color, triangles]);
  useEffect(() => () => geometry.dispose(), [geometry]);
  return geometry;
}

/** Polygons lying on the ground. */
export const flat = (polygons: readonly Polygon[], origin: Point): Arrays => ({
  position: flatTriangles(polygons, origin),
});

/** Both ends of every straight of the lines, on the ground. */
export const segments = (lines: readonly Point[][], [east, north]: Point): number[] =>
  lines.flatMap((line) =>
    line.slice(1).flatMap(([x, y], i) => [line[i][0] - east, line[i][1] - north, 0, x - east, y - north, 0]),
  );

/** Upright sheets along the lines, between two heights. */
export function curtains(lines: readonly Point[][], origin: Point, bottom: number, top: number): Arrays {
  const ends = segments(lines, origin);
  const position: number[] = [];
  for (let i = 0; i < ends.length; i += 6) {
    const [ax, ay, , bx, by] = ends.slice(i, i + 6);
    position.push(ax, ay, bottom, bx, by, bottom, bx, by, top, ax, ay, bottom, bx, by, top, ax, ay, top);
  }
  return { position: new Float32Array(position) };
}
