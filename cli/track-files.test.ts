import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { scratch } from '../host/projects/testing/scratch.ts';
import { openTrajectoryFile } from '../host/recordings/trajectory-file.ts';
import { projectOf, yard } from '../shared/drill/testing/projects.ts';
import { projectRound } from '../shared/formats/trajectories/site.ts';
import { signedArea } from '../shared/geometry/measure.ts';
import { rectangle } from '../shared/geometry/shapes.ts';
import { loadTracks } from './track-files.ts';

async function written(format) {
  const file = join(scratch(), 'tracks');
  const { site } = projectOf(yard({ obstacles: [{ id: 'kiosk', outline: rectangle(9, 6, 11, 8) }] }));
  const { value: writer } = await openTrajectoryFile(file, format, 10, site);
  for (let frame = 0; frame < 3000; frame++) writer.row(7, frame, 1 + (frame % 200) / 8, 2.5);
  writer.close();
  return file;
}

test.each(['pedpy', 'jupedsim', 'positions'])('what Muster writes as %s, it reads again', async (format) => {
  const { frameRate, paths } = (await loadTracks(await written(format), {})).value.measurements;
  expect([frameRate, paths.length, paths[0].id]).toEqual([10, 1, 7]);
  expect([paths[0].frames[12], paths[0].x[12], paths[0].y[12]]).toEqual([12, 2.5, 2.5]);
});

test('a database brings its ground, and one that is cut off is refused', async () => {
  const file = await written('jupedsim');
  const { site } = projectRound((await loadTracks(file, {})).value);
  const areas = [site.boundary, site.obstacles[0].outline].map((ring) => Math.abs(signedArea(ring)));
  expect(areas).toEqual([300, 4]);
  writeFileSync(file, readFileSync(file).subarray(0, 50_000));
  expect((await loadTracks(file, {})).problems).toMatchObject([{ code: 'trajectories.damaged' }]);
});
