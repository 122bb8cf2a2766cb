import { setTimeout as delay } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { rectangle } from '../../shared/geometry/shapes.ts';
import { completeProject } from '../../shared/project/project.ts';
import type { FromJob } from './messages.ts';
import { workFor } from './perform.ts';

const project = completeProject({
  format: 1,
  site: { boundary: rectangle(0, 0, 6, 4), exits: [{ id: 'east', area: rectangle(5, 0, 6, 4) }] },
  scenarios: [{ id: 'base', crowds: [{ id: 'few', count: 3, area: rectangle(0, 0, 2, 4) }] }],
});

test('a drill does not step on while its snapshot is still leaving the process', async () => {
  const kinds: FromJob['kind'][] = [];
  let drain = (): void => {};
  const drained = new Promise<void>((resolve) => (drain = resolve));
  workFor({
    send: ({ kind }) => void kinds.push(kind),
    flushed: () => drained,
    listen: (onMessage) => onMessage({ kind: 'drill', project, options: {}, pace: 'max' }),
  });
  const patiently = { timeout: 60_000 };
  await expect.poll(() => kinds, patiently).toContain('snapshot');
  await delay(300);
  expect(kinds.at(-1)).toBe('snapshot');
  drain();
  await expect.poll(() => kinds.at(-1), patiently).toBe('done');
}, 120_000);
