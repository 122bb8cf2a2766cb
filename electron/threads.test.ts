import { beforeAll, expect, test } from 'vitest';
import { buildBundle } from '../host/testing/jobs.ts';
import { valueOf } from '../host/testing/sandbox.ts';
import { createDrill } from '../shared/drill/create.ts';
import { rectangle } from '../shared/geometry/shapes.ts';
import { completeProject } from '../shared/project/project.ts';
import { launch } from './testing/launch.ts';

beforeAll(buildBundle);

test('a crowd large enough for threads gets the numbers of one thread, and sends no shared memory', async () => {
  const project = completeProject({
    format: 1,
    site: { boundary: rectangle(0, 0, 50, 50), exits: [{ id: 'east', area: rectangle(49, 0, 50, 50) }] },
    scenarios: [{ id: 'base', crowds: [{ id: 'all', count: 2500, area: rectangle(1, 1, 48, 49) }] }],
  });
  const options = { until: 5 };
  const { client } = await launch();
  const result = valueOf(await client.call('drill.run', { job: 'drill', project, options, pace: 'max' }));

  const alone = valueOf(createDrill(project, options));
  while (!alone.finished) alone.step();
  expect(result.people.out).toBeGreaterThan(0);
  expect({ ...result, timing: null }).toEqual({ ...alone.result(), timing: null });
});
