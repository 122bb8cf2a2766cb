import { existsSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { walks, walkText } from '../../shared/learning/motion/testing/clips.ts';
import { musterJson, refusedWith, withTown, yard } from '../testing/muster.ts';

const clips = Object.fromEntries(walks().map(({ path, bytes }) => [`clips/${path}`, bytes]));

test('builds a map that a drill then walks by', async () => {
  const cwd = withTown(yard({ walker: 'mobility', walkerFiles: { mobility: 'own.bin' } }), clips);
  const { status, answer } = await musterJson(
    cwd,
    'motion',
    'clips',
    'clips/turn 0.bvh',
    '--out',
    'town/own.bin',
    '--scale',
    '0.01',
  );
  expect([status, answer.problems, answer.clips.length]).toEqual([0, [], 5]);
  expect(answer.bytes).toBe(statSync(join(cwd, 'town/own.bin')).size);
  expect(answer.poses).toBeGreaterThanOrEqual(5 * answer.clusters);
  expect((await musterJson(cwd, 'run', 'town')).answer).toMatchObject({
    status: 'cleared',
    walking: { fallbacks: 0 },
  });
});

test('writes nothing for a cut-off clip, and never over a file that is no map', async () => {
  const cwd = withTown(yard(), { 'a.bvh': walkText(), 'b.bvh': walkText().slice(0, 9000) });
  expect(await musterJson(cwd, 'motion', 'a.bvh', 'b.bvh', '--out', 'map')).toMatchObject(
    refusedWith('bvh.cutOff'),
  );
  expect(existsSync(join(cwd, 'map'))).toBe(false);
  expect(await musterJson(cwd, 'motion', '--out', 'b.bvh', 'a.bvh')).toMatchObject(
    refusedWith('motion.notMap'),
  );
  expect(readFileSync(join(cwd, 'b.bvh'), 'utf8')).toBe(walkText().slice(0, 9000));
});
