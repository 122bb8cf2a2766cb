import { expect, test } from 'vitest';
import type { Point } from '../../geometry/shapes.ts';
import { surveyOf } from './homography.ts';
import type { Picture, Size } from './picture.ts';
import type { TrackSettings } from './settings.ts';
import { paintBlobs } from './synthetic/painting.ts';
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

function altered(view: ReturnType<typeof topView>, alter: (picture: Picture, frame: number) => void) {
  function* read(size: Size, only?: readonly number[]) {
    for (const [index, picture] of [...view.footage.read(size, only)].entries()) {
      alter(picture, only?.[index] ?? index);
      yield picture;
    }
  }
  return { ...view, footage: { ...view.footage, read } };
}

test.each<[string, TopViewOptions]>([
  ['hair, shadows and a changing exposure', { flicker: 0.15 }],
  ['large heads', { width: 320, height: 240, pixelsPerMetre: 75, seconds: 3 }],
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

test('a few clicks find heads that the default misses, and it says that it misses them', async () => {
  const dress = { cap: [34, 30, 28], darkCoats: 1, body: 'full' } as const;
  const view = topView({
    width: 160,
    height: 120,
    seconds: 2,
    spacing: [1.4, 0.8],
    floor: [50, 48, 46],
    dress,
  });
  const examples = view
    .truthAt(10)
    .filter(({ pixel: [x] }) => x > 15 && x < 145)
    .slice(0, 4)
    .map(({ pixel }) => ({ frame: 10, pixel, isHead: true }));
  const [untrained, trained] = [await scored(view), await scored(view, { examples })];
  expect(untrained.problems).toHaveLength(1);
  expect(trained.found).toBeGreaterThan(Math.max(0.8, untrained.found + 0.2));
});

test('two clicks on a ball keep it and its like out of the tracks', async () => {
  const view = topView({ ...SMALL, seconds: 3, dress: { body: 'none', cap: [40, 90, 200], darkCoats: 0 } });
  const ballsAt = (frame: number): Point[] => [
    [20 + 3 * frame, 20],
    [60 + 3 * frame, 75],
  ];
  const withBalls = altered(view, (picture, frame) => {
    const zoom = picture.width / SMALL.width;
    const balls = ballsAt(frame).map((at) => ({
      at,
      up: 0,
      radii: [5, 5] as Point,
      heading: 0,
      colour: [220, 60, 40],
      bulge: 0,
    }));
    paintBlobs(picture, balls, ([x, y]) => [zoom * x, zoom * y, zoom], { cast: [0, 0], shadow: null });
  });
  const examples = [10, 20].map((frame) => ({ frame, pixel: ballsAt(frame)[0], isHead: false }));
  expect((await scored(withBalls)).extra).toBeGreaterThan(0.3);
  const trained = await scored(withBalls, { examples });
  expect(trained.extra).toBeLessThan(0.02);
  expect(trained.found).toBeGreaterThan(0.85);
});

test('a camera that sways is warned of', async () => {
  const swaying = altered(topView({ ...SMALL, seconds: 2 }), ({ width, rgb }, frame) =>
    rgb.copyWithin(0, 3 * (width + 1) * Math.round(6 + 6 * Math.sin(frame / 2))),
  );
  expect((await scored(swaying, { headSize: 10 })).problems).toMatchObject([{ code: 'video.noBackground' }]);
});

test.each([
  ['grey', [1, 1, 1]],
  ['sepia', [1, 0.85, 0.6]],
])('a %s video is warned of', async (_, tint) => {
  const drained = altered(topView({ width: 160, height: 120, seconds: 1.5 }), ({ rgb }) => {
    for (let i = 0; i < rgb.length; i += 3) {
      const grey = (rgb[i] + rgb[i + 1] + rgb[i + 2]) / 3;
      rgb.set(
        tint.map((share) => share * grey),
        i,
      );
    }
  });
  const { problems } = await scored(drained, { headSize: 10 });
  expect(problems.map(({ code }) => code)).toContain('video.noColour');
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
