import { useMemo, type ReactElement } from 'react';
import { buildMassing } from '../../../shared/city/massing/massing.ts';
import { catalogueOf } from '../../../shared/editing/catalogue.ts';
import { pathsOf, type Figure } from '../../../shared/editing/figure.ts';
import type { Point, Polygon } from '../../../shared/geometry/shapes.ts';
import { linesOf } from '../subjects.ts';
import type { ViewportProps } from '../types.ts';
import { flat, segments } from './geometry.ts';
import { Stroke, Wash } from './marks.tsx';

interface Props extends Pick<ViewportProps, 'site' | 'crowds' | 'selection' | 'outlineOnly'> {
  origin: Point;
  colour: string;
}

function floorOf(figure: Figure): Polygon[] {
  const [first, ...others] = pathsOf(figure);
  const holes = others.filter(({ role }) => role === 'hole').map(({ points }) => points);
  return first?.role === 'outline' ? [{ outline: first.points, holes }] : [];
}

/** Tints and outlines the selection. Its hidden edges show faintly, so that it can always be found. */
export function Highlight({ selection, outlineOnly, site, crowds, origin, colour }: Props): ReactElement {
  const { volumes, floors, ends, sills } = useMemo(() => {
    const figures = catalogueOf(site, crowds).named(selection);
    const chosen = new Set<object>(figures.map(({ item }) => item));
    const among = <T extends object>(items: T[]): T[] => items.filter((item) => chosen.has(item));
    const solids = {
      buildings: among(site.buildings),
      obstacles: among(site.obstacles),
      walls: among(site.walls),
    };
    const { positions, triangles, edges, items } = buildMassing(solids, origin);
    const raised = new Set(
      items.filter((item) => item.triangles[1] > item.triangles[0]).map(({ kind, id }) => `${kind} ${id}`),
    );
    const lying = figures.filter(({ kind, item }) => kind !== 'gate' && !raised.has(`${kind} ${item.id}`));
    return {
      volumes: { position: positions, triangles },
      floors: flat(lying.flatMap(floorOf), origin),
      ends: [...edges, ...segments(lying.flatMap(linesOf), origin)],
      sills: segments(
        among(site.gates).map(({ line }) => line),
        origin,
      ),
    };
  }, [selection, site, crowds, origin]);
  return (
    <>
      {!outlineOnly && <Wash arrays={volumes} colour={colour} opacity={0.25} />}
      <Wash arrays={floors} colour={colour} opacity={0.15} />
      <Stroke ends={ends} colour={colour} pixels={2} opacity={0.25} throughWalls />
      <Stroke ends={ends} colour={colour} pixels={2} />
      <Stroke ends={sills} colour={colour} pixels={7} opacity={0.8} throughWalls />
    </>
  );
}
