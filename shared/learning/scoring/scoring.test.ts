import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { WALKERS } from '../../crowd/walkers.ts';
import { fenceWithDoor, projectOf, yard } from '../../drill/testing/projects.ts';
import { readTracks } from '../../formats/trajectories/read.ts';
import { rectangle } from '../../geometry/shapes.ts';
import { lacksReference, referencePath } from '../../testing/reference.ts';
import { writeKnowledge } from '../steering/knowledge.ts';
import { learn } from '../steering/learn.ts';
import { filmed, madeUp } from '../steering/testing/tracks.ts';
import { fit } from './fit.ts';
import { score } from './score.ts';
import { search } from './search.ts';

function on(site, scenario = {}, files = new Map()) {
  const project = projectOf(site, scenario);
  return { work: { project, files }, scenario: project.scenarios[0] };
}

const OPEN = { boundary: rectangle(-30, -30, 40, 40) };

test('the errors are those that arithmetic gives', () => {
  // Measured at 1 m/s, but told that their free speed is 1.5.
  const { value } = score(madeUp([(t) => [t, 0], (t) => [5, 9 + t]], 8), on(OPEN), {
    walkers: ['headway'],
    freeSpeed: 1.5,
  });
  expect(value.walkers).toMatchObject([
    {
      people: 2,
      steps: 38,
      stepError: expect.closeTo(0.2, 4),
      entropy: expect.closeTo(19 * 0.2, 3),
      finalDisplacement: expect.closeTo(2.4, 3),
    },
  ]);
  expect(value.straightOn.entropy).toBeCloseTo(0);
});

test.each(WALKERS.map(({ name }) => name))(
  '%s is put down where and as fast as people were seen',
  (walker) => {
    const { value } = score(madeUp([(t) => [1.3 * t, 0], (t) => [9 - t, 6 + t / 2]], 8), on(OPEN), {
      walkers: [walker],
    });
    expect(value.walkers[0].stepError).toBeLessThan(0.05);
  },
);

test('a counting line does not move a score', () => {
  const site = yard(fenceWithDoor(1));
  const tracks = filmed(
    projectOf(site, { crowds: [{ id: 'all', count: 20, area: rectangle(2, 2, 9, 9) }] }),
    {
      until: 20,
    },
  );
  const countingLines = [
    {
      id: 'before the door',
      line: [
        [12.7, 1],
        [13.4, 9],
      ],
    },
  ];
  const [plain, counted] = [site, { ...site, countingLines }].map(
    (one) => score(tracks, on(one), { walkers: ['headway'] }).value.walkers,
  );
  expect(plain[0].steps).toBeGreaterThan(100);
  expect(counted).toEqual(plain);
});

const singleFile = (timeGap) =>
  projectOf(
    { boundary: rectangle(0, 0, 40, 0.5), exits: [{ id: 'east', area: rectangle(39, 0, 40, 0.5) }] },
    {
      parameters: { headway: { timeGap } },
      crowds: [
        { id: 'all', positions: Array.from({ length: 20 }, (_, i) => [1 + 0.6 * i, 0.25]), speed: 1.3 },
      ],
    },
  );

test('a fit finds the time gap that the tracks were made with, and that holds for those left out', () => {
  const project = singleFile(1.6);
  const options = { parameters: ['timeGap', 'overtake'], freeSpeed: 1.3, evaluations: 30 };
  const { value, problems } = fit(filmed(project, { until: 20 }), on(project.site), options);
  expect(problems).toEqual([]);
  expect(value.parameters).toMatchObject([
    { before: 0.96, after: expect.closeTo(1.6, 1) },
    { before: 1.8, after: 1.8 },
  ]);
  expect(value.after.leftOut.people).toBeGreaterThan(3);
  expect(value.after.leftOut.stepError).toBeLessThan(value.before.leftOut.stepError / 2);
});

test('the search keeps to its ranges and its budget', () => {
  const ranges = [
    { value: 0, min: -9, max: 9 },
    { value: 1, min: 0, max: 2 },
  ];
  const cost = ([a, b]) => 0.01 + Math.abs(a + 3) + Math.abs(b - 5) - 3;
  expect(search(ranges, cost([0, 1]), cost, 500).values).toEqual([expect.closeTo(-3, 1), 2]);
  expect(search(ranges, cost([0, 1]), cost, 3).evaluations).toBe(3);
});

test('tracks of another place, tracks that were learned from and too few tracks are each named', () => {
  const tracks = madeUp([(t) => [t + 2, 15]], 8);
  const codes = ({ problems }) => problems.map(({ code }) => code);
  expect(codes(score(tracks, on(yard(fenceWithDoor(1))), {}))).toEqual(['score.offGround']);
  const files = new Map([['own.mkb', writeKnowledge(learn([tracks]).value)]]);
  const schooled = on(OPEN, { walkerFiles: { learned: 'own.mkb' } }, files);
  expect(codes(score(tracks, schooled, { walkers: ['social', 'learned'] }))).toEqual(['score.seenBefore']);
  expect(codes(fit(tracks, on(OPEN), {}))).toEqual(['fit.tooFew']);
  expect(codes(fit(tracks, on(OPEN), { parameters: ['mass'] }))).toEqual(['fit.unknownParameter']);
});

async function scene(name) {
  const [file, groups] = ['obsmat', 'groups'].map((part) => ({
    name,
    bytes: readFileSync(referencePath(`data/trajectories/outdoor/${name}/${part}.txt`)),
  }));
  const { value } = await readTracks({ file, groups, settings: {} }, () =>
    Promise.reject(new Error('It is text.')),
  );
  return { name, measurements: value.measurements };
}

test.skipIf(lacksReference('data/trajectories/outdoor'))(
  'taught by students03, learned beats social on zara01',
  async () => {
    const files = new Map([['students.mkb', writeKnowledge(learn([await scene('students03')]).value)]]);
    const schooled = on(OPEN, { walkerFiles: { learned: 'students.mkb' } }, files);
    const [best, other] = score(await scene('zara01'), schooled, { walkers: ['social', 'learned'] }).value
      .walkers;
    expect(best).toMatchObject({ walker: 'learned', people: 148 });
    expect(best.entropy).toBeLessThan(other.entropy);
  },
);
