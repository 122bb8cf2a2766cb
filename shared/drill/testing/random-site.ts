import { rectangle } from '../../geometry/shapes.ts';
import { keyOf, sequence } from '../../maths/random.ts';
import { projectOf, turned } from './projects.ts';

/** A cluttered site at any angle and far from the origin, with thin fences, sharp tips and a gate that shuts. */
export function randomSite(seed) {
  const random = sequence(keyOf(seed, 'site'));
  const between = (low, high) => low + random() * (high - low);
  const point = () => [between(1, 27), between(0, 20)];
  const near = ([x, y], reach) => [x + between(-reach, reach), y + between(-reach, reach)];
  const some = (most, make) => Array.from({ length: Math.floor(between(1, most + 1)) }, (_, i) => make(i));

  const [x, y, width] = [between(10, 20), between(2, 8), between(0.5, 2)];
  const [farY, farWidth] = [between(12, 17), between(0.5, 2)];
  const fence = (id, from, to) => ({
    id,
    line: [
      [x, from],
      [x, to],
    ],
    thickness: 0.05,
  });
  const site = {
    boundary: rectangle(0, 0, 30, 20),
    obstacles: some(6, (i) => {
      const corner = point();
      return { id: `tip-${i}`, outline: [corner, near(corner, 5), near(corner, 3)] };
    }),
    walls: [
      fence('a', 0, y),
      fence('b', y + width, farY),
      fence('c', farY + farWidth, 20),
      ...some(5, (i) => {
        const end = point();
        return { id: `fence-${i}`, line: [end, near(end, 6), near(end, 6)], thickness: between(0, 0.3) };
      }),
    ],
    gates: [
      {
        id: 'gate',
        line: [
          [x, y],
          [x, y + width],
        ],
      },
    ],
    exits: [
      { id: 'east', area: rectangle(28.5, 0, 30, between(2, 20)) },
      { id: 'west', area: rectangle(0, between(0, 18), 1.5, 20) },
    ],
  };
  const area = site.boundary;
  const closes = between(0, 20);
  const project = projectOf(site, {
    seed,
    limitSeconds: 900,
    crowds: [
      { id: 'eastward', count: 35, area, exits: ['east'], delay: { min: 0, max: 5 } },
      { id: 'westward', count: 15, area, exits: ['west'] },
      { id: 'any', count: 10, area },
    ],
    events: [{ at: closes, close: 'gate' }, ...(random() < 0.5 ? [{ at: closes + 15, open: 'gate' }] : [])],
  });
  return turned(project, between(0, 360), [between(-1e6, 1e6), between(0, 6e6)]);
}

/** The same site with whatever else can hold people up, each on some of the seeds. */
export function busyRandomSite(seed) {
  const project = randomSite(seed);
  const random = sequence(keyOf(seed, 'extras'));
  const sometimes = (extra) => (random() < 0.5 ? extra : {});
  const {
    site,
    scenarios: [scenario],
  } = project;
  const [eastward, westward, any] = scenario.crowds;
  const [a, b, c] = site.boundary;
  const inside = (u, v) => [0, 1].map((axis) => a[axis] + u * (b[axis] - a[axis]) + v * (c[axis] - b[axis]));
  const patch = (u, v) => [inside(u, v), inside(u + 0.15, v), inside(u + 0.15, v + 0.3), inside(u, v + 0.3)];

  Object.assign(
    site.gates[0],
    sometimes({ rate: 0.5 }),
    sometimes({ direction: random() < 0.5 ? 'leftToRight' : 'rightToLeft' }),
  );
  site.slopes = [{ id: 'stair', kind: 'stair', area: patch(0.8 * random(), 0.7 * random()), up: [a, b] }];
  site.assemblyAreas = [{ id: 'green', area: patch(0.8 * random(), 0.7 * random()), capacity: 3 }];
  Object.assign(scenario, sometimes({ preset: 'design' }));
  Object.assign(eastward, sometimes({ groupSize: { min: 1, max: 4 } }));
  Object.assign(
    eastward,
    sometimes({
      mix: [
        { profile: 'adult', share: 5 },
        { profile: 'wheelchair', share: 1 },
      ],
    }),
  );
  Object.assign(westward, sometimes({ arrival: { from: 0, to: 20 } }));
  Object.assign(
    westward,
    sometimes({ route: { waypoints: [{ at: inside(0.9, 0.5), radius: 3 }], laps: 1 } }),
  );
  Object.assign(any, sometimes({ exitChoice: 'nearest' }));
  return project;
}
