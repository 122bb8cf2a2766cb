import { useMemo, type ReactElement } from 'react';
import type { Point } from '../../../shared/geometry/shapes.ts';
import type { Site } from '../../../shared/project/site.ts';
import type { Palette } from '../palette.ts';
import { loop, markAt } from '../subjects.ts';
import { segments } from './geometry.ts';
import { Hairlines, Stroke } from './marks.tsx';

/** Metres. */
const THIN = 0.3;

interface Props {
  site: Site;
  origin: Point;
  palette: Palette;
}

/** What a plan must show although it cannot be seen from above: thin walls, entrances and the boundary. */
export function PlanMarks({ site: { walls, buildings, boundary }, origin, palette }: Props): ReactElement {
  const fences = useMemo(
    () =>
      segments(
        walls.filter(({ thickness }) => thickness <= THIN).map(({ line }) => line),
        origin,
      ),
    [walls, origin],
  );
  const doors = useMemo(
    () =>
      segments(
        buildings.flatMap(({ entrances }) => entrances.map(({ at }) => loop(markAt(at)))),
        origin,
      ),
    [buildings, origin],
  );
  const rim = useMemo(() => segments([loop(boundary)], origin), [boundary, origin]);
  return (
    <>
      <Hairlines ends={rim} colour={palette.fence} opacity={0.45} throughWalls />
      <Stroke ends={fences} colour={palette.fence} pixels={1.5} throughWalls />
      <Hairlines ends={doors} colour={palette.gate} opacity={0.8} throughWalls />
    </>
  );
}
