import { useMemo, type ReactElement } from 'react';
import type { Massing } from '../../../shared/city/massing/massing.ts';
import { solid, type Point } from '../../../shared/geometry/shapes.ts';
import { traceOf } from '../subjects.ts';
import type { Subject, ViewportProps } from '../types.ts';
import { flat, segments } from './geometry.ts';
import { Stroke, Wash } from './marks.tsx';

interface Props extends Pick<ViewportProps, 'site' | 'crowds'> {
  subject: Subject;
  massing: Massing;
  origin: Point;
  colour: string;
}

/** Tints and outlines the selection. Its hidden edges show faintly, so that it can always be found. */
export function Highlight({ subject, site, crowds, massing, origin, colour }: Props): ReactElement {
  const { surface, ends } = useMemo(() => {
    const item = massing.items.find(({ kind, id }) => kind === subject.kind && id === subject.id);
    if (item && item.triangles[1] > item.triangles[0]) {
      const corners = Array.from(massing.triangles.subarray(3 * item.triangles[0], 3 * item.triangles[1]));
      const position = new Float32Array(
        corners.flatMap((i) => [...massing.positions.subarray(3 * i, 3 * i + 3)]),
      );
      return { surface: { position }, ends: massing.edges.subarray(6 * item.edges[0], 6 * item.edges[1]) };
    }
    const { lines } = traceOf(subject, site, crowds);
    return {
      surface: flat(subject.kind === 'gate' ? [] : lines.map(solid), origin),
      ends: segments(lines, origin),
    };
  }, [subject, site, crowds, massing, origin]);
  const pixels = subject.kind === 'gate' ? 7 : 2;
  return (
    <>
      <Wash arrays={surface} colour={colour} opacity={subject.kind === 'crowd' ? 0.15 : 0.3} />
      <Stroke ends={ends} colour={colour} pixels={pixels} opacity={0.25} throughWalls />
      <Stroke ends={ends} colour={colour} pixels={pixels} />
    </>
  );
}
