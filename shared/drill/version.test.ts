import { createHash } from 'node:crypto';
import { expect, test } from 'vitest';
import { everything } from './testing/everything.ts';
import { runWatched } from './testing/watch.ts';

test('a result changes only together with ENGINE_VERSION', () => {
  const hash = createHash('sha256');
  const result = runWatched(everything(), {}, (seconds, positions) => {
    if (seconds % 5 === 0) hash.update(JSON.stringify([...positions]));
  });
  hash.update(
    JSON.stringify([result.people, result.exits, result.gates, result.countingLines, result.measuringAreas]),
  );
  expect([result.engineVersion, hash.digest('hex').slice(0, 16)]).toEqual([2, '0e7b5e9f887e95d2']);
});
