import { rectangle } from '../../../geometry/shapes.ts';
import { cross, type Vector } from '../../../geometry/vectors.ts';
import { siteSchema, type SiteInput } from '../../../project/site.ts';
import { City } from '../city.ts';
import { flatten } from '../flatten.ts';
import type { BuildingModel, DerivationNode, Surface } from '../model.ts';

type BuildingInput = NonNullable<SiteInput['buildings']>[number];

export const RULES = 'rules/house.xml';

/** Figures 3.4 and 3.6 of Oğuz's thesis, which must run as they are printed. */
export const PAPER = `<Rules>
<Floor>
<Split Balcony="0 0" Window="+">
<Random minWidth="2" minHeight="3">
<BaseFace Balcony="0 0" Window="1 1"></BaseFace>
</Random>
</Split>
...
</Floor>
<BaseFace>
   <Window Window="+">
      <Fixed>
         <xProportions x1="1" x2="4" x3="1"></xProportions>
         <yProportions y1="3" y2="4" y3="2"></yProportions>
         <Elements>
            ${'<Wall></Wall>'.repeat(4)}
            <Window></Window>
            ${'<Wall></Wall>'.repeat(4)}
         </Elements>
      </Fixed>
   </Window>
   <BaseDoor>
      <Fixed>
         <xProportions x1="1" x2="4" x3="1"></xProportions>
         <yProportions y1="8" y2="2"></yProportions>
         <Elements>
            ${'<Wall></Wall>'.repeat(2)}
            <BaseDoor></BaseDoor>
            ${'<Wall></Wall>'.repeat(3)}
         </Elements>
      </Fixed>
   </BaseDoor>
</BaseFace>
</Rules>`;

export const filesOf = (files: Record<string, string | Uint8Array>) =>
  new Map(
    Object.entries(files).map(([path, content]) => [
      path,
      typeof content === 'string' ? new TextEncoder().encode(content) : content,
    ]),
  );

/** Wraps the content of one rule for `Floor`. */
export const floorOf = (parts: string, more = '') =>
  `<Rules><Floor><Only>${parts}</Only></Floor>${more}</Rules>`;

/** 20 × 10 m, and 9 m high. */
export const house = (own: Partial<BuildingInput> = {}): BuildingInput => ({
  id: 'house',
  outline: rectangle(0, 0, 20, 10),
  height: 9,
  rules: RULES,
  ...own,
});

export function cityOf(
  rules: string | Uint8Array,
  buildings = [house()],
  site: Partial<SiteInput> = {},
  files = {},
) {
  const whole = siteSchema.parse({ boundary: rectangle(-100, -100, 200, 200), buildings, ...site });
  return new City(whole, filesOf({ [RULES]: rules, ...files }));
}

/** The first building. Throws if anything is wrong with its rules. */
export function derived(...given: Parameters<typeof cityOf>) {
  const city = cityOf(...given);
  const [building] = city.site.buildings;
  const model = city.derive(building);
  const problems = [...city.problems, ...model.problems];
  if (problems.length > 0) throw new Error(JSON.stringify(problems));
  const tree = city.explain(building);
  return { city, model, tree, named: (name: string) => tree.filter((node) => node.name === name).map(boxOf) };
}

/** A node's rectangle. `x` and `y` place its lower left corner in plan, and `z` is its bottom. */
export function boxOf(node: DerivationNode) {
  const [[x, y, z], [right, ahead], [, , top]] = node.corners ?? [
    [0, 0, 0],
    [0, 0, 0],
    [0, 0, 0],
  ];
  return { ...node, x, y, z, width: Math.hypot(right - x, ahead - y), height: top - z };
}

/** Each triangle's corners, and its area as a vector that points the way it faces. */
export function* trianglesOf(surfaces: Surface[]) {
  for (const { positions, normals, triangles } of surfaces) {
    const vector = (from: Float32Array, i: number): Vector => [from[3 * i], from[3 * i + 1], from[3 * i + 2]];
    for (let i = 0; i < triangles.length; i += 3) {
      const [a, b, c] = [0, 1, 2].map((corner) => vector(positions, triangles[i + corner]));
      const from = ([x, y, z]: Vector): Vector => [x - a[0], y - a[1], z - a[2]];
      yield {
        corners: [a, b, c],
        area: cross(from(b), from(c)).map((part) => part / 2),
        normal: vector(normals, triangles[i]),
      };
    }
  }
}

/**
 * Of a shell that is closed but for the ground. A gap or a face that is inside out shows in `open`, the sum
 * of the areas as vectors, which should be the ground's alone.
 */
export function shellOf(model: BuildingModel) {
  const open = [0, 0, 0];
  let volume = 0;
  for (const { corners, area } of trianglesOf(flatten(model))) {
    for (const axis of [0, 1, 2]) open[axis] += area[axis];
    volume += (area[2] * (corners[0][2] + corners[1][2] + corners[2][2])) / 3;
  }
  return { open, volume };
}
