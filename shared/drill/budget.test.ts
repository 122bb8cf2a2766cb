import { expect, test } from 'vitest';
import { rectangle } from '../geometry/shapes.ts';
import { createDrill } from './create.ts';
import { projectOf, yard } from './testing/projects.ts';

const crowd = (more) => ({ crowds: [{ id: 'all', area: rectangle(0, 0, 30, 10), ...more }] });

function refusal(project, options, memory) {
  const stages = [];
  const outcome = createDrill(project, options, { memory, onProgress: ({ stage }) => stages.push(stage) });
  return { ok: outcome.ok, stages, problem: outcome.problems.find(({ severity }) => severity === 'error') };
}

test('a small drill fits into a small machine', () => {
  expect(refusal(projectOf(yard(), crowd({ count: 100 })), {}, 200e6).ok).toBe(true);
});

test('a site with too much wall is refused before it is mapped', () => {
  const obstacles = Array.from({ length: 1000 }, (_, i) => ({
    id: `fence-${i}`,
    outline: rectangle(50, 20 + 30 * i, 30_000, 21 + 30 * i),
  }));
  const project = projectOf(
    yard({ boundary: rectangle(0, 0, 31_000, 31_000), obstacles }),
    crowd({ count: 1 }),
  );
  const { stages, problem } = refusal(project, {}, 8e9);
  expect(stages).toEqual([]);
  expect(problem).toMatchObject({
    code: 'drill.tooLarge',
    message: expect.stringMatching(/site alone.*8\.0 GB/),
  });
});

test('a crowd too large for the machine is refused before anybody is placed', () => {
  const { stages, problem } = refusal(projectOf(yard(), crowd({ count: 1_900_000 })), {}, 1e9);
  expect(stages).toEqual(['Mapping the ground']);
  expect(problem).toMatchObject({
    code: 'drill.tooLarge',
    message: expect.stringMatching(/1\.5 GB.*1\.0 GB/),
  });
});

test('asking for more people than any machine may have is refused at once', () => {
  const { stages, problem } = refusal(projectOf(yard(), crowd({ count: 1 })), { people: 2_000_001 });
  expect([stages, problem.code]).toEqual([[], 'drill.tooManyPeople']);
});

test('more routes than there is room for are refused', () => {
  const waypoints = Array.from({ length: 1000 }, (_, i) => ({
    at: [20 + 25 * (i % 40), 20 + 25 * Math.floor(i / 40)],
    radius: 2,
  }));
  const project = projectOf(
    yard({ boundary: rectangle(0, 0, 1100, 700) }),
    crowd({ count: 1, route: { waypoints } }),
  );
  expect(refusal(project, {}).problem.code).toBe('drill.tooManyRoutes');
});
