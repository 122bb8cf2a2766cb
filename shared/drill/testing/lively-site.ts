import { boundsOf } from '../../geometry/measure.ts';
import { keyOf, sequence } from '../../maths/random.ts';
import { coat, painted } from './paint.ts';
import { busyRandomSite } from './random-site.ts';

/** The busy random site with paint of every kind, daily life, incidents and roles, each on some of the seeds. */
export function livelySite(seed) {
  const { site, scenarios } = busyRandomSite(seed);
  const random = sequence(keyOf(seed, 'lively'));
  const sometimes = (...items) => (random() < 0.6 ? items : []);
  const [a, b, c] = site.boundary;
  const inside = (u = random(), v = random()) =>
    [0, 1].map((axis) => a[axis] + u * (b[axis] - a[axis]) + v * (c[axis] - b[axis]));
  const [west, south, east, north] = boundsOf(site.boundary);
  /** Round blots, each with what `values` makes of the nearness to its middle. */
  const blots = (kind, radius, values, more = {}) => {
    const centres = values.map(() => inside());
    const paint = (x, y) => {
      const gaps = centres.map(([cx, cy]) => Math.hypot(x - cx, y - cy) / radius);
      const blot = gaps.findIndex((gap) => gap < 1);
      return blot < 0 ? 0 : values[blot](1 - gaps[blot]);
    };
    return coat(kind, [east - west, north - south], paint, { origin: [west, south], ...more });
  };
  const [hard, soft] = [() => 1, (nearness) => nearness];
  const coloured = (kind, key, table) => {
    const pixels = table.map((_, i) => 0x200000 * (i + 1));
    const entries = table.map((entry, i) => ({ ...entry, colour: `#${pixels[i].toString(16)}` }));
    return blots(
      kind,
      2,
      pixels.map((pixel) => () => pixel),
      { [key]: entries },
    );
  };

  const coats = [
    ...sometimes(blots('collision', 1.2, [hard, hard])),
    ...sometimes(blots('height', 2, [soft, hard], { range: 1 })),
    ...sometimes(blots('discomfort', 4, [soft, hard])),
    ...sometimes(blots('speed', 4, [soft, hard])),
    ...sometimes(blots('flow', 5, [soft])),
    ...sometimes(blots('attractor', 2, [soft, hard], { dwell: 5 })),
    ...sometimes(blots('density', 3, [soft], { density: 1 })),
    ...sometimes(
      coloured('behaviour', 'behaviours', [
        { action: 'wait', seconds: 2 },
        { action: 'turn' },
        { action: 'slow' },
        { action: 'direction', bearing: 360 * random() },
      ]),
    ),
    ...sometimes(
      coloured('callback', 'regions', [
        { id: 'stop', action: 'busStop', timetable: { first: 10, every: 20 }, stopSeconds: 3 },
        { id: 'lift', action: 'lift', to: 'till', rideSeconds: 2, boardingSeconds: 0.2 },
        { id: 'till', action: 'counter', serviceSeconds: 1, desks: 2 },
        { id: 'lights', action: 'crossing', red: 5, green: 10 },
      ]),
    ),
  ];
  const [u, v] = [0.1 + 0.7 * random(), 0.8 * random()];
  site.buildings = [
    {
      id: 'hut',
      outline: [inside(u, v), inside(u + 0.12, v), inside(u + 0.12, v + 0.2), inside(u, v + 0.2)],
      occupants: 6,
    },
  ];
  site.roads = sometimes({ id: 'road', line: [inside(0, 0.5), inside(1, 0.5)], width: 4 });
  const [scenario] = scenarios;
  for (const at of [...sometimes(0), ...sometimes(30 * random())])
    scenario.events.push({ at, incident: { centre: inside(), radius: 0.5 + 3 * random() } });
  Object.assign(
    scenario,
    ...sometimes({
      dailyLife: { count: 20, until: 50, indoorSeconds: 5, awaySeconds: 3, delay: { min: 0, max: 3 } },
    }),
    ...sometimes({ response: { shares: { flee: 5, shelter: 2, watch: 1, respond: 1 }, responseDelay: 5 } }),
  );
  return painted(site, scenario, ...coats);
}
