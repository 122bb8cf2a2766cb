import { expect, test } from 'vitest';
import { analyse } from '../analysis/analyse.ts';
import { fenceWithDoor, projectOf, yard } from '../drill/testing/projects.ts';
import { readTrajectoryText } from '../formats/trajectories/read-text.ts';
import { joined } from './blocks.ts';
import { bytesAsSource } from './contents.ts';
import { isStale } from './inputs.ts';
import { recordTracks } from './measured.ts';
import { readRecording } from './reader.ts';

test('recorded tracks keep their ids and places, are counted at gates and exits, and never go stale', () => {
  // Three people a second apart, at 1 m/s from x = 10 into the exit, filmed from 60 s on. A fourth comes late.
  const rows = [7, 8, 12].flatMap((id, i) =>
    Array.from({ length: 100 }, (_, frame) => `${id} ${300 + 5 * i + frame} ${10 + frame / 5} 5`),
  );
  rows.push('20 430 1 1');
  const tracks = readTrajectoryText('door.txt', Buffer.from(rows.join('\n')), {
    unit: 'm',
    framesPerSecond: 5,
  });
  const work = { project: projectOf(yard(fenceWithDoor(1))), files: new Map() };
  const run = { work, options: {}, programVersion: '0', startedAt: '2030-01-01T00:00:00.000Z' };
  const { value: recording } = readRecording(
    bytesAsSource('door.mrec', joined([...recordTracks('door.txt', tracks.value, run)])),
  );

  expect(recording.summary).toMatchObject({ title: 'door.txt', result: null, measured: { fromSeconds: 60 } });
  const { positions, origin, speeds } = recording.snapshot(5);
  expect([positions[2] + origin[0], positions[3] + origin[1], speeds[1] / 50]).toEqual(
    [11, 5, 1].map((value) => expect.closeTo(value, 1)),
  );
  const { journeys, flows } = analyse(recording, work.project.site);
  expect([...journeys.ids]).toEqual([7, 8, 12, 20]);
  expect(Object.fromEntries(flows.map(({ id, count }) => [id, count]))).toEqual({ door: 3, east: 3 });
  expect(isStale(recording.summary, { ...work, project: projectOf(yard()) })).toBe(false);
});
