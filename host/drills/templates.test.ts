// The templates with paint, from start to end. One of them has a script, which only a host can run.
import { expect, test } from 'vitest';
import type { DrillOptions } from '../../shared/drill/result.ts';
import { readCoats } from '../../shared/drill/paint/coats.ts';
import { distance } from '../../shared/geometry/measure.ts';
import { paintAt } from '../../shared/paint/raster.ts';
import { nearestStation } from '../../shared/city/district/vectors.ts';
import { createFromTemplate } from '../../shared/templates/templates.ts';
import { startDrill } from './start.ts';

const sum = (numbers: number[]) => numbers.reduce((a, b) => a + b, 0);

function workOf(template: string) {
  const made = createFromTemplate(template);
  if (!made.ok) throw new Error(made.problems[0].message);
  return made.value;
}

/** Checks the head count, and shows `watch` everybody on the ground, twice a second. */
async function run(work, options: DrillOptions, watch) {
  const started = await startDrill(work, options, { threads: 1 });
  if (!started.ok) throw new Error(started.problems[0].message);
  const drill = started.value;
  while (!drill.finished) {
    drill.step();
    if (drill.ticks % 10 !== 0) continue;
    const { placed, out, sheltered, inside, trapped } = drill.headCount();
    expect(out + sheltered + inside + trapped).toBe(placed);
    drill.forEachPerson((id, x, y) => watch(id, [x, y], drill.seconds));
  }
  const result = drill.result();
  drill.dispose();
  return result;
}

test('at the bus stop, all go round the solid paint and the passengers leave by bus, within its seats', async () => {
  const work = workOf('bus-stop');
  const { layer, raster } = readCoats(work.project.layers, work.files).value.find(
    (coat) => coat.layer.kind === 'collision',
  );
  const [inSolids, onRoad] = [new Set(), new Set()];
  const result = await run(work, {}, (id, [x, y]) => {
    if (paintAt(raster, layer, x, y) > 0) inSolids.add(id);
    if (y > 12.5 && y < 18.5 && (x < 29.5 || x > 34.5)) onRoad.add(id);
  });
  expect([inSolids.size, onRoad.size]).toEqual([0, 0]);
  expect(result).toMatchObject({
    status: 'cleared',
    people: { placed: 110, out: 110 },
    exits: { 'bus-stop': { count: 80 }, west: { count: 30 } },
    regions: { 'bus-stop': { served: 80, counts: { buses: 4 } }, lights: { served: 40 } },
    problems: [],
  });
  const { kiosk, lights } = result.regions;
  expect(lights.meanWaitSeconds).toBeGreaterThan(2);
  expect(kiosk.counts['papers sold']).toBeGreaterThan(5);
}, 120_000);

test('on market day, people visit the stalls and keep off the roads, and all leave after the alarm', async () => {
  const work = workOf('market-day');
  const { site, scenarios } = work.project;
  scenarios[0].dailyLife.until = 200;
  const isOn = (kind: string, at) =>
    site.roads.some(
      (road) => road.kind === kind && distance(nearestStation(road.line, at).point, at) < road.width / 2,
    );
  const steps = { all: 0, road: 0, crossing: 0 };
  const result = await run(work, { people: 80 }, (_, at, seconds) => {
    if (seconds < 20 || seconds > 200) return;
    steps.all++;
    if (isOn('road', at)) steps[isOn('crossing', at) ? 'crossing' : 'road']++;
  });
  expect(result).toMatchObject({
    status: 'cleared',
    alarmSeconds: 200,
    people: { placed: 80, out: 80 },
    problems: [],
  });
  expect(result.attractors.stalls.visits).toBeGreaterThan(5);
  expect(steps.crossing).toBeGreaterThan(steps.road);
  expect(steps.road / steps.all).toBeLessThan(0.02);
}, 240_000);

test('with two incidents, every role is played, both zones clear, and all are accounted for', async () => {
  const result = await run(workOf('two-incidents'), { people: 200 }, () => {});
  const { roles, incidents, people } = result;
  expect(result).toMatchObject({ status: 'cleared', people: { placed: 200, trapped: 0 }, problems: [] });
  expect(sum(Object.values(roles).map(({ count }) => count))).toBe(200);
  expect(roles.flee.out).toBe(roles.flee.count);
  expect(roles.shelter.sheltered).toBeGreaterThan(0);
  expect([people.inside, people.staying]).toEqual(Array(2).fill(roles.watch.inside + roles.respond.inside));
  expect(incidents.map(({ zoneClearSeconds }) => zoneClearSeconds)).toEqual([
    expect.any(Number),
    expect.any(Number),
  ]);
  expect(sum(incidents.map(({ arrivalSeconds }) => arrivalSeconds.length))).toBe(roles.respond.count);
  expect(roles.respond.count).toBeGreaterThan(0);
}, 240_000);
