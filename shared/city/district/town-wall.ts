import type { Point } from '../../geometry/shapes.ts';
import type { SiteInput } from '../../project/site.ts';
import type { BuildingPlan } from './houses.ts';
import type { Layout, TownGate } from './layout.ts';
import { called } from './names.ts';
import { octagon, step, stretch, towards } from './vectors.ts';

/** The wall, its towers, and a gatehouse for each road, with an exit beyond the arch. */
export function buildTownWall({
  outline,
  gates,
}: Layout): Required<Pick<SiteInput, 'buildings' | 'walls' | 'exits'>> {
  const walls = gates.map((gate, i) => {
    const next = gates[(i + 1) % gates.length];
    // The ends reach into the gatehouses, to leave no crack.
    const line = stretch(
      outline,
      { side: gate.side, point: gate.frame.at(6, 0) },
      { side: next.side, point: next.frame.at(-6, 0) },
    );
    return { ...called(`Wall from ${gate.name} to ${next.name}`), line, thickness: 2.2, height: 6.5 };
  });
  return {
    buildings: [...gates.map(gatehouse), ...outline.map(tower)],
    walls,
    exits: gates.map(({ name, frame }) => ({ ...called(name), area: frame.box(-6, -12, 6, -6) })),
  };
}

const gatehouse = ({ name, frame }: TownGate): BuildingPlan => ({
  ...called(`${name}house`),
  outline: frame.box(-8, -6, 8, 3),
  height: 11,
  rules: 'builtin:church',
  parts: [{ outline: frame.box(-4.5, -6, 4.5, 3), height: 19 }],
  passages: [{ line: [frame.at(0, -7), frame.at(0, 4)], width: 5 }],
});

const tower = (corner: Point, i: number): BuildingPlan => ({
  ...called(`Wall Tower ${i + 1}`),
  outline: octagon(step(corner, towards([0, 0], corner), 1.5), 4.6),
  height: 14 + (i % 3),
  rules: 'builtin:church',
});
