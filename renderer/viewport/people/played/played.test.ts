import { expect, test } from 'vitest';
import { BUILDS } from '../../../../shared/figures/builds.ts';
import { BUILD_NAMES } from '../../../../shared/figures/casting.ts';
import { POSE_SIZE } from '../../../../shared/learning/motion/clips/poses.ts';
import { buildMap } from '../../../../shared/learning/motion/map/build.ts';
import { writeMap } from '../../../../shared/learning/motion/map/file.ts';
import { Retargeter } from '../../../../shared/learning/motion/playing/retarget.ts';
import { clip } from '../../../../shared/learning/motion/testing/clips.ts';
import { holdAll } from '../../../store/files.ts';
import { snapshotAt } from '../testing/snapshots.ts';
import { PlayedPoses } from './played.ts';

const map = buildMap([clip('walk.bvh')]).value;
const content = { files: holdAll([{ path: 'own.mobility', bytes: writeMap(map) }]) };

/** One person, in a pose of the second of two maps. */
function seen(seconds, pose, poses = map.clusterOf.length) {
  const poseMaps = [
    { file: 'other.mobility', poses: 100 },
    { file: 'own.mobility', poses },
  ];
  return {
    snapshot: snapshotAt(seconds, [0, 0], { poses: Uint16Array.of(101 + pose), poseMaps }),
    now: 0,
    content,
  };
}

test('between two snapshots, a figure is in the pose that its own map has there', () => {
  const played = new PlayedPoses();
  played.begin(seen(1, 10), 1);
  played.begin(seen(1.2, 16), 1.1);
  expect(played.rowFor(0, BUILD_NAMES.indexOf('woman'), 1.2)).toBe(0);
  const wanted = new Float32Array(12 * 19);
  new Retargeter(BUILDS.woman).write(map.bones.subarray(13 * POSE_SIZE), wanted, 0);
  const drawn = played.uniform.value.image.data;
  expect(Math.max(...wanted.map((value, i) => Math.abs(value - drawn[i])))).toBeLessThan(1e-4);
});

test.each([
  ['a wheelchair', seen(1, 10), BUILD_NAMES.indexOf('wheelchairUser')],
  ['a project’s own figure', seen(1, 10), BUILD_NAMES.length],
  ['someone whose map is missing', seen(1, -50), 0],
  ['someone whose map has changed', seen(1, 10, 500), 0],
])('%s keeps the usual animation', (_, frame, figure) => {
  const played = new PlayedPoses();
  played.begin(frame, 1);
  expect(played.rowFor(0, figure, 1.2)).toBe(-1);
});
