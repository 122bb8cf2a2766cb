import type { Point, Ring } from '../../geometry/shapes.ts';
import type { SiteInput } from '../../project/site.ts';
import { called } from './names.ts';
import type { Frame } from './vectors.ts';

interface Festival extends Required<Pick<SiteInput, 'buildings' | 'obstacles' | 'walls' | 'gates'>> {
  /** In front of the stage. */
  arena: Ring;
  /** Between the arena and the stalls. */
  concourse: Ring;
}

/** In order round the fence: each gate's posts, then the corners before the next gate. */
// prettier-ignore
const FENCE: { gate: string; posts: [Point, Point]; corners: Point[] }[] = [
  { gate: 'Main Gate', posts: [[38, -14], [38, -10]], corners: [[38, 28]] },
  { gate: 'Stage Gate', posts: [[-22, 28], [-24.4, 28]], corners: [[-38, 28]] },
  { gate: 'Garden Gate', posts: [[-38, -10], [-38, -13]], corners: [[-38, -28]] },
  { gate: 'Stalls Gate', posts: [[-1.2, -28], [1.2, -28]], corners: [[38, -28]] },
];

/** A fenced ground of 76 × 56 m round the frame's origin, with the stage to the north. */
export function buildFestival(frame: Frame): Festival {
  const onSite = (points: Point[]): Point[] => points.map(([x, y]) => frame.at(x, y));
  const fences = FENCE.map(({ posts, corners }, i) => ({
    ...called(`Festival Fence ${i + 1}`),
    line: onSite([posts[1], ...corners, FENCE[(i + 1) % FENCE.length].posts[0]]),
    thickness: 0.1,
    height: 2,
  }));
  const stalls = [-32, -25, -18, -11, 7, 14, 21, 28].map((x, i) => ({
    ...called(`Food Stall ${i + 1}`),
    outline: frame.box(x, -26.5, x + 4, -23.5),
    height: 2.6,
  }));
  const stage = {
    ...called('Stage'),
    outline: frame.box(-11, 16, 11, 26),
    height: 1.5,
    parts: [
      { name: 'Boards', outline: frame.box(-11, 16, 11, 25), height: 1.5 },
      { name: 'Backdrop', outline: frame.box(-11, 25, 11, 26), height: 9 },
      { name: 'Left Mast', outline: frame.box(-11, 17, -10, 18), minHeight: 1.5, height: 9 },
      { name: 'Right Mast', outline: frame.box(10, 17, 11, 18), minHeight: 1.5, height: 9 },
      { name: 'Roof', outline: frame.box(-11, 17, 11, 26), minHeight: 9, height: 9.8 },
    ],
  };
  return {
    buildings: [stage],
    obstacles: [
      { ...called('Left Speakers'), outline: frame.box(-15.5, 16, -13, 18.5), height: 6 },
      { ...called('Right Speakers'), outline: frame.box(13, 16, 15.5, 18.5), height: 6 },
      { ...called('Mixing Desk'), outline: frame.box(-2.5, -9, 2.5, -5), height: 3 },
      ...stalls,
    ],
    walls: fences,
    gates: FENCE.map(({ gate, posts }) => ({ ...called(gate), line: onSite(posts) })),
    arena: onSite([
      [-19, 14.5],
      [-29, 4],
      [-25, -13],
      [25, -13],
      [29, 4],
      [19, 14.5],
    ]),
    concourse: frame.box(-35, -22, 35, -14.5),
  };
}
