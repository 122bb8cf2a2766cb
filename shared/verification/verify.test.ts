import { describe, expect, test } from 'vitest';
import type { Point } from '../geometry/shapes.ts';
import type { Project } from '../project/project.ts';
import type { CrowdPlan } from '../project/scenario.ts';
import { valueOf } from '../project/testing/samples.ts';
import { VERIFICATION_TESTS } from './catalogue.ts';
import { runTrial } from './runner.ts';
import type { Outputs, Trial } from './test.ts';
import { testCalled } from './testing/verdicts.ts';
import { verify } from './verify.ts';

interface Sabotage {
  project?: (project: Project) => void;
  crowd?: (crowd: CrowdPlan) => void;
  trial?: (trial: Trial) => Trial;
  outputs?: (outputs: Outputs) => void;
}

/** What a test misses when the engine behaves as if it had been given something else. */
function missesOf(id: string, sabotage: Sabotage = {}) {
  const verdict = verify(testCalled(id), (original, trial) => {
    const project = structuredClone(original);
    sabotage.project?.(project);
    for (const { crowds } of project.scenarios) for (const crowd of crowds) sabotage.crowd?.(crowd);
    const outputs = runTrial(project, sabotage.trial?.(trial) ?? trial, {});
    sabotage.outputs?.(valueOf(outputs));
    return outputs;
  });
  const { checks, passed } = valueOf(verdict);
  const misses = checks.filter((check) => check.passed === false).map(({ measured }) => measured);
  expect(passed).toBe(misses.length === 0);
  return misses.join('\n');
}

test('there are RiMEA 1 to 16 and IMO 4, 8 and 11', () => {
  const rimea = Array.from({ length: 16 }, (_, i) => `rimea-${i + 1}`);
  expect(VERIFICATION_TESTS.map(({ id }) => id)).toEqual([...rimea, 'imo-4', 'imo-8', 'imo-11']);
});

test.each(VERIFICATION_TESTS.filter(({ quick }) => quick))('the engine passes $id', ({ id }) => {
  expect(missesOf(id)).toBe('');
});

describe('a test fails', () => {
  const speed = (value: number): Sabotage => ({ crowd: (crowd) => (crowd.speed = value) });
  const flat: Sabotage = { project: ({ site }) => (site.slopes = []) };
  const turnedRound: Sabotage = { project: ({ site }) => site.slopes.forEach(({ up }) => up.reverse()) };
  const tracked = (change: (tracks: Point[][]) => void): Sabotage => ({
    outputs: ({ tracks }) => change(tracks),
  });
  const few = (crowd: CrowdPlan) => (crowd.count &&= Math.ceil(crowd.count / 10));
  const always = (scenario: string): Sabotage => ({
    crowd: few,
    trial: (trial) => ({ ...trial, scenario, seed: 1 }),
  });

  test.each<[string, string, Sabotage, RegExp]>([
    ['rimea-1', 'a walker who is too fast', speed(1.6), /take 25\./],
    ['rimea-1', 'a walker who is too slow', speed(1.15), /take 34\./],
    ['rimea-2', 'a stair that slows nobody', flat, /for a set 0.6/],
    ['rimea-2', 'a speed that is 6 % off', speed(1.42), /0\.63/],
    ['rimea-3', 'a stair that has up and down confused', turnedRound, /0\.60/],
    [
      'rimea-4',
      'a crowd that never gets denser',
      { crowd: (crowd) => (crowd.density = 0.1) },
      /Flows[^]*surroundings/,
    ],
    ['rimea-5', 'people who do not wait', { crowd: (crowd) => (crowd.delay = 0) }, /Given[^]*Drawn/],
    [
      'rimea-5',
      'starts that are half a second late',
      tracked((all) => all.forEach((track) => track.unshift(...track.slice(0, 10)))),
      /0\.50 s/,
    ],
    [
      'rimea-6',
      'a path that leaves the corridor',
      tracked(([track]) => (track[20] = [track[20][0], -0.01])),
      /19 of 20/,
    ],
    [
      'rimea-6',
      'a step through the corner',
      tracked(([track]) => track.splice(0, Infinity, [9.5, 1.9], [10.1, 2.5])),
      /19 of 20/,
    ],
    ['rimea-7', 'speeds that ignore age', { crowd: (crowd) => delete crowd.mix }, /of 50/],
    [
      'rimea-7',
      'groups without a spread',
      {
        project: (project) =>
          (project.profiles = [{ id: 'over-50', speed: 1.4, width: 0.4, takesStairs: true }]),
      },
      /differ by/,
    ],
    ['rimea-8', 'a speed that changes nothing', always('speed-1.25'), /By speed/],
    ['rimea-9', 'doors that do not shut', always('four-doors'), /1\.00 times/],
    ['rimea-10', 'people who take any exit', { crowd: (crowd) => delete crowd.exits }, /of 23/],
    [
      'rimea-11',
      'a crowd that shuns the other exit',
      { crowd: (crowd) => Object.assign(crowd, { count: 50, exits: ['near'] }) },
      /0 the other/,
    ],
    ['rimea-12', 'bottlenecks that are all alike', always('usual'), /\(a\)[^]*\(b\)[^]*\(c\)[^]*\(d\)/],
    ['rimea-13', 'a stair that has up and down confused', turnedRound, /Over the whole/],
    [
      'rimea-14',
      'a waypoint that is ignored',
      { crowd: (crowd) => delete crowd.route },
      /0 of 10 take the long/,
    ],
    ['rimea-15', 'a corner that costs nothing', always('short'), /The corner/],
    ['rimea-16', 'people who dawdle', speed(0.6), /Speeds are 0\.[56]/],
    [
      'imo-4',
      'the flows of the laboratory',
      { trial: (trial) => ({ ...trial, preset: 'measured' }) },
      /With design/,
    ],
    ['imo-8', 'counterflow that hinders nobody', always('against-0'), /Crossing/],
    ['imo-11', 'a stair that slows nobody', flat, /foot of the stair/],
    [
      'rimea-1',
      'a drill that does not clear',
      { project: ({ scenarios }) => (scenarios[0].limitSeconds = 28) },
      /does not clear/,
    ],
  ])('%s, on %s', (id, _, sabotage, miss) => {
    expect(missesOf(id, sabotage)).toMatch(miss);
  });
});

test('a drill that cannot be set up gives its problems, not a verdict', () => {
  const outcome = verify(testCalled('rimea-1'), (project, trial) =>
    runTrial(project, trial, { walker: 'x' }),
  );
  expect(outcome).toMatchObject({ ok: false, problems: [{ code: 'drill.unknownModel' }] });
});
