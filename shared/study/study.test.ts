import { describe, expect, test } from 'vitest';
import { createDrill } from '../drill/create.ts';
import { fenceWithDoor, projectOf, run, yard } from '../drill/testing/projects.ts';
import { rectangle } from '../geometry/shapes.ts';
import { sequence } from '../maths/random.ts';
import { succeed } from '../problems/problem.ts';
import { conductStudy, settlePlan } from './conduct.ts';
import { statisticsOf, studentT } from './statistics.ts';
import { findingOf } from './study.ts';
import { drillOf } from './trials.ts';

const runsOf = (times) =>
  times.map((clearanceSeconds, seed) => ({
    seed,
    status: clearanceSeconds === null ? 'trapped' : 'cleared',
    clearanceSeconds,
    placed: 1,
    left: 0,
  }));

async function studyOf(project, wish, findingFor) {
  const plan = settlePlan(project, wish);
  if (!plan.ok) throw new Error(plan.problems[0].message);
  const study = await conductStudy(project, plan.value, (trials) =>
    Promise.resolve(succeed(trials.map(findingFor))),
  );
  return { ...study.value, problems: study.problems };
}

const really = (project) => (trial) => {
  const drill = drillOf(project, trial).value;
  return findingOf(run(drill.project, drill.options));
};

describe('statistics', () => {
  test.each([
    [0.95, 1, 12.706],
    [0.95, 2, 4.303],
    [0.95, 9, 2.262],
    [0.99, 30, 2.75],
    [0.9, 1000, 1.646],
  ])('Student’s t at %d with %d degrees of freedom is %d', (confidence, freedom, t) => {
    expect(studentT(confidence, freedom)).toBeCloseTo(t, 3);
  });

  test('of a worked example', () => {
    const figures = statisticsOf(runsOf([12, 10, 14, 18, 16]), 0.95);
    expect(figures).toMatchObject({
      mean: 14,
      min: 10,
      max: 18,
      p95: 18,
      notCleared: 0,
      p95Interval: [16, null],
    });
    expect(figures.sd).toBeCloseTo(Math.sqrt(10), 5);
    expect(figures.meanInterval[1]).toBeCloseTo(14 + 2.7764 * Math.sqrt(2), 3);
  });

  test('the percentile’s interval gets an upper end from 72 runs on', () => {
    const upper = (count) =>
      statisticsOf(runsOf(Array.from({ length: count }, (_, i) => i + 1)), 0.95).p95Interval[1];
    expect([upper(71), upper(72)]).toEqual([null, 72]);
  });

  test('both intervals hold the true value as often as they claim, on skewed times', () => {
    const random = sequence(1);
    const studies = Array.from({ length: 400 }, () =>
      statisticsOf(runsOf(Array.from({ length: 150 }, () => -Math.log(random()))), 0.95),
    );
    const share = (key, truth) =>
      studies.filter((one) => one[key][0] <= truth && truth <= one[key][1]).length / 400;
    expect(Math.abs(share('meanInterval', 1) - 0.95)).toBeLessThan(0.03);
    expect(Math.abs(share('p95Interval', -Math.log(0.05)) - 0.96)).toBeLessThan(0.03);
  });

  test('one run that did not clear leaves no figure standing', () => {
    expect(
      Object.values(statisticsOf(runsOf([10, null, 12]), 0.95)).filter((value) => value !== null),
    ).toEqual([1]);
  });
});

describe('a wanted precision', () => {
  const project = projectOf(yard(), {});
  const noisy = ({ seed }) => ({ run: { ...runsOf([100 + 40 * sequence(seed)()])[0], seed }, warnings: [] });
  const reachOf = ({ clearance }) => (clearance.meanInterval[1] - clearance.mean) / clearance.mean;

  test('takes seeds until the mean is that well known, and not many more', async () => {
    const study = await studyOf(project, { runs: 10, precision: 0.02 }, noisy);
    expect(reachOf(study)).toBeLessThanOrEqual(0.02);
    expect(reachOf(study)).toBeGreaterThan(0.016);
    expect(study.runs.map(({ seed }) => seed)).toEqual(study.runs.map((_, i) => i + 1));
  });

  test('says so if it is out of reach', async () => {
    expect((await studyOf(project, { runs: 10, precision: 1e-5 }, noisy)).problems).toMatchObject([
      { code: 'study.imprecise' },
    ]);
  });
});

describe('variants', () => {
  const crowds = [{ id: 'crowd', count: 60, area: rectangle(8, 1, 14, 9), speed: 1.3 }];
  const gated = projectOf(yard(fenceWithDoor(1)), { crowds });

  test('a swept width moves the walls, and gives what a site drawn so gives', async () => {
    const { sweep } = await studyOf(
      gated,
      { runs: 1, sweep: { parameter: 'gate.door.width', values: [0.8, 3] } },
      really(gated),
    );
    expect(sweep.values[0].mean).toBeGreaterThan(1.8 * sweep.values[1].mean);
    expect(sweep.values[1].mean).toBe(run(projectOf(yard(fenceWithDoor(3)), { crowds })).clearanceSeconds);
  });

  test.each([
    ['gate.dor.width', 1, /no parameter/],
    ['gate.door.width', 40, /no clear, straight stretch/],
    ['gate.door.rate', -1, /cannot be -1/],
    ['people', 2.5, /whole number/],
    ['crowd.crowd.count', 2.5, /cannot be 2.5/],
  ])('%s at %d is refused before anything runs', (parameter, value, message) => {
    expect(settlePlan(gated, { runs: 1, sweep: { parameter, values: [value] } }).problems[0].message).toMatch(
      message,
    );
  });

  test('the width of a gate that no wall ends at is refused, as it would change nothing', () => {
    const project = projectOf(yard({ gates: fenceWithDoor(1).gates }), { crowds });
    expect(settlePlan(project, { runs: 1, sweep: { parameter: 'gate.door.width', values: [2] } }).ok).toBe(
      false,
    );
  });

  test('closing the only exit of a pen traps its people, where they would have stood, and ranks first', async () => {
    const site = yard({
      walls: [
        {
          id: 'fence',
          line: [
            [10, 0],
            [10, 10],
          ],
        },
      ],
    });
    site.exits.push(
      { id: 'far', area: rectangle(11, 0, 12, 1) },
      { id: 'pen', area: rectangle(0, 0, 1, 10) },
    );
    const project = projectOf(site, {
      crowds: [{ id: 'all', count: 30, area: site.boundary, reachableOnly: true }],
      events: [{ at: 3, open: 'pen' }],
    });
    const { closures } = await studyOf(project, { runs: 2, closeEachExit: true }, really(project));
    expect(closures.map(({ exit, notCleared }) => [exit, notCleared])).toEqual([
      ['pen', 2],
      ['east', 0],
      ['far', 0],
    ]);
    expect(closures[0].runs[0].left).toBeGreaterThan(4);
    expect(closures[1].addedSeconds).toBeGreaterThan(0);
  });

  test('a closure is the same drill as an event at the start, and must name something', () => {
    const site = yard({ exits: [...yard().exits, { id: 'west', area: rectangle(0, 0, 1, 10) }] });
    expect(run(projectOf(site, { crowds }), { close: 'west' })).toEqual(
      run(projectOf(site, { crowds, events: [{ at: 0, close: 'west' }] })),
    );
    expect(createDrill(gated, { close: 'north' })).toMatchObject({
      ok: false,
      problems: [{ code: 'drill.unknownClosure' }],
    });
  });
});
