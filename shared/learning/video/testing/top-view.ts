// A synthetic film of people seen from straight above, whose true paths are known.
import { rectangle, type Point } from '../../../geometry/shapes.ts';
import { keyOf, sequence } from '../../../maths/random.ts';
import type { Footage } from '../footage.ts';
import { HEAD_HEIGHT } from '../homography.ts';
import type { Picture, Size } from '../picture.ts';
import type { Calibration } from '../settings.ts';
import { figureOf, type Dress } from '../synthetic/figure.ts';
import { expose, paintBlobs, tiledFloor, type Camera } from '../synthetic/painting.ts';

const USUAL = {
  seed: 1,
  width: 320,
  height: 240,
  /** On the ground. */
  pixelsPerMetre: 42,
  cameraHeight: 9,
  framesPerSecond: 10,
  seconds: 6,
  /** Metres between people, along their lanes and across. */
  spacing: [3, 1.1],
  speed: 1.2,
  floor: [150, 146, 138],
  dress: { darkCoats: 0.3, body: 'full' } as Dress,
  hasShadows: true,
  /** Of 255. */
  noise: 4,
  /** How far the exposure swings, as a share. */
  flicker: 0,
};

export type TopViewOptions = Partial<typeof USUAL>;

function walkersOf(view: typeof USUAL) {
  const random = sequence(keyOf(view.seed, 'top view'));
  const [along, across] = view.spacing;
  const [wide, high] = [view.width, view.height].map((pixels) => (0.5 * pixels) / view.pixelsPerMetre);
  const walkers = [];
  for (let lane = -0.6 * high; lane <= 0.7 * high; lane += across) {
    const speed = view.speed * (0.75 + 0.5 * random()) * (random() < 0.5 ? -1 : 1);
    const reach = wide + Math.abs(speed) * view.seconds;
    for (let place = -reach + along * random(); place < reach; place += along) {
      const [start, phase] = [place + 0.5 * (along - 0.5) * random(), 7 * random()];
      const sway = Math.min(0.3, 0.4 * (across - 0.5));
      walkers.push({
        at: (seconds: number): Point => [
          start + speed * seconds,
          lane + sway * Math.sin(phase + 0.9 * seconds),
        ],
        heading: speed > 0 ? 0 : Math.PI,
        figure: figureOf(random, view.dress),
      });
    }
  }
  return walkers;
}

export function topView(options: TopViewOptions = {}) {
  const view = { ...USUAL, ...options };
  const { width, height, pixelsPerMetre, cameraHeight, framesPerSecond } = view;
  const walkers = walkersOf(view);
  const cameraFor =
    (size: Size): Camera =>
    ([x, y], up) => {
      const scale = ((size.width / width) * pixelsPerMetre * cameraHeight) / (cameraHeight - up);
      return [(size.width - 1) / 2 + x * scale, (size.height - 1) / 2 - y * scale, scale];
    };
  const pixelOf = (at: Point, up: number) => cameraFor(view)(at, up).slice(0, 2) as Point;

  function draw(frame: number, size: Size): Picture {
    const seconds = frame / framesPerSecond;
    const picture = tiledFloor(size, view.floor, (0.6 * pixelsPerMetre * size.width) / width, 0.07);
    const blobs = walkers.flatMap(({ at, heading, figure }) => {
      const place = at(seconds);
      const isNear = Math.abs(place[0]) < width / pixelsPerMetre / 2 + 1;
      return isNear ? figure.blobsAt(place, heading, Math.min(1, view.speed) * Math.sin(4.5 * place[0])) : [];
    });
    const shadow = view.hasShadows ? [0.62, 0.64, 0.7] : null;
    paintBlobs(picture, blobs, cameraFor(size), { cast: [0.45, 0.3], shadow });
    const grain = sequence(keyOf(view.seed, `grain ${frame}`));
    expose(picture, 1 + view.flicker * Math.sin(1.3 * seconds), view.noise, grain);
    return picture;
  }

  const frames = Math.round(view.seconds * framesPerSecond);
  const footage = {
    width,
    height,
    pixelAspect: 1,
    framesPerSecond,
    frames,
    *read(size: Size, only: readonly number[] = Array.from({ length: frames }, (_, frame) => frame)) {
      for (const frame of only) yield draw(frame, size);
    },
  } satisfies Footage;
  const calibration: Calibration = {
    points: rectangle(-2, -1.5, 2, 1.5).map((ground) => ({ ground, pixel: pixelOf(ground, 0) })),
    cameraHeight,
  };
  /** Everybody, in view or not. */
  const truthAt = (frame: number) =>
    walkers.map(({ at }, id) => {
      const ground = at(frame / framesPerSecond);
      return { id, ground, pixel: pixelOf(ground, HEAD_HEIGHT) };
    });
  return { footage, calibration, truthAt };
}
