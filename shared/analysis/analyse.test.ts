import { describe, expect, test } from 'vitest';
import { fenceWithDoor, hall, projectOf, start, turned, yard } from '../drill/testing/projects.ts';
import { rectangle } from '../geometry/shapes.ts';
import { liveTrajectories } from '../recording/testing/live.ts';
import { opened, recorded } from '../recording/testing/recorded.ts';
import { analyse } from './analyse.ts';
import { compare } from './compare.ts';
import { fundamentalDiagram } from './fundamental-diagram.ts';
import { siteOf, tracksOf } from './testing/tracks.ts';

const across = (x, from = 0, to = 20) => [
  [x, from],
  [x, to],
];
const exits = [{ id: 'east', area: rectangle(30, 0, 40, 20) }];
const walker = (y, xAt) => (seconds) => (xAt(seconds) < 30 ? [xAt(seconds), y] : null);

test('waiting to set off is not travel, and standing on the way is queueing', () => {
  const dawdler = walker(5, (t) => 10 + Math.min(5, Math.max(0, t - 10)) + Math.max(0, t - 23));
  const stayer = () => [2, 15];
  const { journeys, travelSeconds, queueSeconds, clearance, flows, trails } = analyse(
    tracksOf([dawdler, stayer], 45),
    siteOf({ exits }),
  );
  expect([journeys.setOff[0], journeys.arrived[0], journeys.destination[0]]).toEqual([10, 38, 0]);
  expect(journeys.metres[0]).toBeCloseTo(19.8);
  expect([travelSeconds.count, travelSeconds.mean, queueSeconds.mean]).toEqual([1, 28, 8]);
  expect(clearance.shares.map(({ seconds }) => seconds)).toEqual([38, null, null, null, null]);
  expect(flows).toMatchObject([{ id: 'east', count: 1, lastSeconds: 38 }]);
  expect(trails).toMatchObject([{ person: 1 }]);
});

test('daily life is neither travel nor queueing, and whoever comes back has not left', () => {
  const shopper = (t) =>
    t > 4 && t < 8 ? null : walker(5, (time) => 20 + Math.min(time, 2) + Math.max(0, time - 20))(t);
  const roles = (seconds) => ({ roles: Uint8Array.of(seconds < 20 ? 5 : 1) });
  const { travelSeconds, queueSeconds, clearance } = analyse(
    tracksOf([shopper], 30, roles),
    siteOf({ exits }),
  );
  expect([travelSeconds.mean, queueSeconds.mean, clearance.shares.at(-1).seconds]).toEqual([8, 0, 28]);
});

test('a steady stream gives its flow, density and speed', () => {
  const stream = Array.from(
    { length: 60 },
    (_, i) => (t) => (t < i / 2 ? null : walker(10, (time) => 0.05 + 1.25 * (time - i / 2))(t)),
  );
  const site = siteOf({
    countingLines: [{ id: 'line', line: across(12, 9, 11) }],
    measuringAreas: [{ id: 'box', area: rectangle(10, 9, 15, 11) }],
  });
  const { flows, areas } = analyse(tracksOf(stream, 60), site);
  expect(flows).toMatchObject([
    {
      count: 60,
      net: 60,
      width: 2,
      peakFlow: 2,
      steady: { flow: expect.closeTo(2) },
      counts: [1, 20, 20, 19, 0, 0],
    },
  ]);
  expect(fundamentalDiagram(areas[0].samples).find(({ seconds }) => seconds === 20)).toMatchObject({
    density: expect.closeTo(0.8),
    speed: expect.closeTo(1.25),
    flow: expect.closeTo(1),
  });
});

test('swaying on a line, landing on it or meeting its corner counts once; passing its end does not', () => {
  const line = [
    [10, 0],
    [10, 5],
    [12, 10],
  ];
  const people = [
    (t) => [8 + t / 2 + Math.sin(6 * t), 2],
    (t) => [5 + t, 3],
    (t) => [5 + t, 5],
    (t) => [15 - t, 4],
    (t) => [5 + t, 11],
  ];
  expect(
    analyse(tracksOf(people, 10), siteOf({ countingLines: [{ id: 'line', line }] })).flows,
  ).toMatchObject([{ count: 4, net: 2 }]);
});

test('a run without people or frames has no figures, and no NaN', () => {
  for (const tracks of [tracksOf([], 2), tracksOf([], -1)]) {
    const analysis = analyse(tracks, siteOf({ exits }));
    expect(analysis).toMatchObject({
      people: 0,
      travelSeconds: null,
      congested: [],
      crowding: { peak: null },
    });
    expect(compare(analysis, analysis).figures.filter(({ a }) => Number.isNaN(a))).toEqual([]);
  }
});

describe('against the engine’s own counts', () => {
  const site = yard({
    ...fenceWithDoor(1),
    buildings: [hall({ outline: rectangle(17, 7, 22, 10), occupants: 8 })],
    assemblyAreas: [{ id: 'tent', area: rectangle(0, 0, 2, 2), capacity: 5 }],
    countingLines: [{ id: 'brink', line: across(28.95, 0, 10) }],
    measuringAreas: [{ id: 'front', area: rectangle(12, 3, 16, 7) }],
  });
  const crowds = [{ id: 'all', count: 80, area: rectangle(3, 1, 13, 9), delay: { min: 0, max: 5 } }];
  const project = turned(projectOf(site, { crowds }), 30, [400_000, 6_000_000]);
  const { drill, bytes } = recorded(project);
  const result = drill.result();
  const recording = opened(bytes);
  const analysis = analyse(recording, project.site);
  const flowAt = (id, { flows } = analysis) => flows.find((flow) => flow.id === id);

  test('a recording gives the same clearance, exits and lines', () => {
    expect(analysis.clearance.shares.at(-1).seconds).toBe(result.clearanceSeconds);
    expect([flowAt('east').count, flowAt('tent').count, analysis.travelSeconds.count]).toEqual([
      result.people.out,
      5,
      88,
    ]);
    expect(analysis.journeys.destination.filter((index) => index === 1)).toHaveLength(5);
    for (const [id, { net, firstSeconds, lastSeconds, flow }] of Object.entries({
      ...result.gates,
      ...result.countingLines,
    }))
      expect(flowAt(id)).toMatchObject({
        net,
        firstSeconds,
        lastSeconds,
        steady: { flow: expect.closeTo(flow, 2) },
      });
    expect(analysis.congested[0].near.id).toBe('door');
  });

  test('so do its positions alone', () => {
    const frames = () => Array.from(recording.frames(), ({ seconds, positions }) => ({ seconds, positions }));
    const bare = analyse({ ...recording, passages: undefined, frames }, project.site);
    expect(['door', 'east', 'tent'].map((id) => flowAt(id, bare).count)).toEqual([
      result.gates.door.net,
      result.people.out,
      5,
    ]);
    expect(flowAt('door', bare).steady.flow / result.gates.door.flow).toBeCloseTo(1, 1);
    expect(bare.clearance.safe).toEqual(analysis.clearance.safe);
  });

  test('a drill analysed as it runs has the engine’s samples in its measuring area', () => {
    const { areas } = analyse(liveTrajectories(start(project), project.site), project.site);
    const near = ({ seconds, density, speed }) => ({
      seconds,
      density: expect.closeTo(density, 2),
      speed: expect.toSatisfy((found) => found === speed || Math.abs(found - speed) < 1e-3),
    });
    expect(areas[0].samples).toEqual(drill.samples('front').map(near));
  });

  test('a run that did not clear has no difference in its clearance time', () => {
    const cut = analyse(opened(recorded(project, { options: { until: 20 } }).bytes), project.site);
    const { figures, places } = compare(analysis, cut);
    expect(figures.find(({ key }) => key === 'allSafeSeconds')).toMatchObject({
      a: result.clearanceSeconds,
      b: null,
      difference: null,
    });
    expect(places.find(({ id }) => id === 'door').count.difference).toBe(
      flowAt('door', cut).count - result.gates.door.net,
    );
  });
});
