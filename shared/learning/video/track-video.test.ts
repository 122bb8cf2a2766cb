import { expect, test } from 'vitest';
import { surveyOf } from './homography.ts';
import type { TrackSettings } from './settings.ts';
import { scoreTracks } from './testing/score.ts';
import { topView, type TopViewOptions } from './testing/top-view.ts';
import { trackVideo } from './track-video.ts';

const SMALL = { width: 224, height: 168, seconds: 4 };

async function scored(
  { footage, calibration, truthAt }: ReturnType<typeof topView>,
  settings: TrackSettings = {},
) {
  const [tracked, survey] = [await trackVideo(footage, settings), surveyOf(calibration, footage)];
  if (!tracked.ok || !survey.ok) throw new Error('It was refused.');
  return { ...scoreTracks(tracked.value.tracks, survey.value, footage, truthAt), problems: tracked.problems };
}

test.each<[string, TopViewOptions]>([
  ['hair, shadows and a changing exposure', { flicker: 0.15 }],
  ['large heads', { width: 400, height: 300, pixelsPerMetre: 90, seconds: 3 }],
  ['three frames a second', { framesPerSecond: 3, seconds: 8 }],
  [
    'bare discs',
    { dress: { body: 'none', cap: [40, 90, 200], darkCoats: 0 }, framesPerSecond: 25, seconds: 2 },
  ],
])('the default follows people to within 0.15 m: %s', async (_, options) => {
  const score = await scored(topView({ ...SMALL, ...options }));
  expect(score.meanError).toBeLessThan(0.15);
  expect(score.found).toBeGreaterThan(0.85);
  expect(score.extra).toBeLessThan(0.15);
  expect(score.switches).toBeLessThan(0.25 * score.people);
  expect(score.problems).toEqual([]);
});

test('an empty scene has no tracks, and says so', async () => {
  const { footage } = topView({ ...SMALL, seconds: 2, spacing: [1e6, 9] });
  expect(await trackVideo(footage, {})).toMatchObject({
    value: { tracks: [] },
    problems: [{ code: 'video.nobody' }],
  });
});

test('an example from another video is refused', async () => {
  const examples = [{ frame: 40, pixel: [5, 5] as [number, number], isHead: true }];
  expect((await trackVideo(topView(SMALL).footage, { examples })).problems).toMatchObject([
    { code: 'video.strayExample' },
  ]);
});
