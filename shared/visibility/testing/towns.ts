import { buildingPrisms } from '../../city/massing/solids.ts';
import { rectangle, type Point, type Ring } from '../../geometry/shapes.ts';
import { completeProject } from '../../project/project.ts';
import type { SiteInput } from '../../project/site.ts';
import type { OccludingCity } from '../city.ts';

type Buildings = NonNullable<SiteInput['buildings']>;

export function townOf(buildings: Buildings, boundary: Ring, origin: Point = [0, 0]): OccludingCity {
  const { site } = completeProject({ format: 1, site: { boundary, buildings } });
  const occluders = site.buildings.map((building) => {
    const cores = buildingPrisms(building);
    return { cores, recess: 0, top: Math.max(...cores.map(({ top }) => top)) };
  });
  return { occluders, boundary, origin };
}

/** Slanting blocks round `origin`, with courtyards, archways, canopies, towers, overhangs and hairline lanes. */
export function randomTown(random: () => number, origin: Point): OccludingCity {
  const between = (low: number, high: number): number => low + random() * (high - low);
  const buildings: Buildings = [];
  for (let lot = 0; lot < 16; lot++) {
    const [x, y] = [lot % 4, lot >> 2].map((i, axis) => origin[axis] + 50 * i - 75 + between(-6, 6));
    const turn = random() < 0.3 ? 0 : between(0, 2 * Math.PI);
    const placed = (ring: Ring): Ring =>
      ring.map(([u, v]) => [
        x + u * Math.cos(turn) - v * Math.sin(turn),
        y + u * Math.sin(turn) + v * Math.cos(turn),
      ]);
    const [w, d, height] = [between(8, 22), between(5, 20), between(2, 40)];
    const block = { id: `b${lot}`, outline: placed(rectangle(-w, -d, w, d)), height };
    const part = (ring: Ring, minHeight: number, top: number) => ({
      outline: placed(ring),
      minHeight,
      height: top,
    });
    const gap = random() < 0.5 ? 0 : between(0.05, 1);
    const kinds: Buildings[] = [
      [{ ...block, holes: [placed(rectangle(-w / 2, -d / 2, w / 2, d / 2))] }],
      [
        {
          ...block,
          passages: [
            {
              line: placed([
                [0, -d - 1],
                [between(-4, 4), d + 1],
              ]),
              width: between(0.5, 5),
            },
          ],
        },
      ],
      [{ ...block, minHeight: between(0.3, 6), height: height + 6 }],
      [{ ...block, parts: [part(rectangle(-w, -d, 0, d), 0, height + between(5, 80))] }],
      [
        {
          ...block,
          parts: [
            part(rectangle(-w, -d, w, d), 0, 6),
            part(rectangle(0, -d / 2, w + 9, d), random() < 0.5 ? 6 : 7, 50),
          ],
        },
      ],
      [
        { ...block, outline: placed(rectangle(-w, -d, 0, d)) },
        { id: `n${lot}`, outline: placed(rectangle(gap, -d, w, d / 2)), height: between(3, 30) },
      ],
      [
        {
          ...block,
          outline: placed([
            [-w, -d],
            [w, -d],
            [between(-w, 0), between(-d, 0)],
            [-w, d],
          ]),
        },
      ],
    ];
    buildings.push(...kinds[Math.floor(random() * kinds.length)]);
  }
  return townOf(
    buildings,
    rectangle(origin[0] - 110, origin[1] - 110, origin[0] + 110, origin[1] + 110),
    origin,
  );
}
