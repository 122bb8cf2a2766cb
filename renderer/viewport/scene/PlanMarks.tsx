import { useMemo, type ReactElement } from 'react';
import { groundOfFurniture, heightOfFurniture } from '../../../shared/city/furniture/furniture.ts';
import { closedLine } from '../../../shared/geometry/lines.ts';
import { circle } from '../incidents/zones.ts';
import { solid, type Point } from '../../../shared/geometry/shapes.ts';
import type { Site } from '../../../shared/project/site.ts';
import type { Palette } from '../palette.ts';
import { markAt } from '../subjects.ts';
import { flat, segments } from './geometry.ts';
import { Hairlines, Stroke, Wash } from './marks.tsx';

/** Metres. */
const THIN = 0.3;

/** A crown's radius, as a share of the tree's height. */
const CROWN = 0.29;

interface Props {
  site: Site;
  origin: Point;
  palette: Palette;
}

/** What a plan must show although it cannot be seen from above: thin walls, entrances, furniture and the boundary. */
export function PlanMarks({
  site: { walls, buildings, boundary, furniture },
  origin,
  palette,
}: Props): ReactElement {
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
        buildings.flatMap(({ entrances }) => entrances.map(({ at }) => closedLine(markAt(at)))),
        origin,
      ),
    [buildings, origin],
  );
  const rim = useMemo(() => segments([closedLine(boundary)], origin), [boundary, origin]);
  const { pieces, crowns } = useMemo(() => {
    const trees = furniture.filter(({ kind }) => kind === 'tree');
    const rings = trees.map((tree) => circle(tree.at, CROWN * heightOfFurniture(tree), 14));
    return { pieces: flat(furniture.map(groundOfFurniture), origin), crowns: flat(rings.map(solid), origin) };
  }, [furniture, origin]);
  return (
    <>
      <Wash arrays={crowns} colour={palette.foliage} opacity={0.25} />
      <Wash arrays={pieces} colour={palette.fence} opacity={0.9} />
      <Hairlines ends={rim} colour={palette.fence} opacity={0.45} throughWalls />
      <Stroke ends={fences} colour={palette.fence} pixels={1.5} throughWalls />
      <Hairlines ends={doors} colour={palette.gate} opacity={0.8} throughWalls />
    </>
  );
}
