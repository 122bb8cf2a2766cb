// The pictures on which the built-in detector is trained: every kind of floor, light, dress and crowd.
import type { Point } from '../../../geometry/shapes.ts';
import { keyOf, sequence } from '../../../maths/random.ts';
import { FOREGROUND, separate } from '../detection/codebook.ts';
import type { Scene } from '../detection/foreground.ts';
import { HEAD_HEIGHT } from '../homography.ts';
import type { Picture } from '../picture.ts';
import { anyColour, figureOf, type Blob, type Dress } from './figure.ts';
import { blur, copyOf, expose, fade, paintBlobs, tiledFloor, type Camera, type Light } from './painting.ts';

interface Lesson {
  scene: Scene;
  /** Pixels. */
  heads: { x: number; y: number; radius: number }[];
}

type Random = () => number;

const SIZE = { width: 176, height: 176 };
const UNLIT: Light = { cast: [0, 0], shadow: null };

/** Tiles, with spots, litter and rails on them. */
function floorOf(random: Random, camera: Camera, half: number): Picture {
  const grey = 35 + 190 * random();
  const colour = anyColour(random).map((value) => grey + 0.3 * (value - grey));
  const floor = tiledFloor(SIZE, colour, 6 + 60 * random(), 0.2 * random() ** 2);
  const things = Array.from({ length: Math.floor(30 * random() ** 2) }, (): Blob => {
    const wide = 0.02 + 0.15 * random() ** 2;
    return {
      at: [half * (2 * random() - 1), half * (2 * random() - 1)],
      up: HEAD_HEIGHT,
      radii: [random() < 0.4 ? 1 : wide * (1 + random()), wide],
      heading: 7 * random(),
      colour: anyColour(random),
      bulge: 0.4 * random(),
    };
  });
  paintBlobs(floor, things, camera, UNLIT);
  return floor;
}

/** Cables and burnt-in lines, which cross heads. */
const wiresOf = (random: Random, half: number): Blob[] =>
  Array.from({ length: 4 }, () => ({
    at: [half * (2 * random() - 1), half * (2 * random() - 1)],
    up: HEAD_HEIGHT,
    radii: [3, 0.008 + 0.012 * random()],
    heading: 7 * random(),
    colour: anyColour(random),
    bulge: 0,
  }));

function placesOf(random: Random, half: number, perSquareMetre: number, gap: number): Point[] {
  const places: Point[] = [];
  for (let tries = Math.ceil(4 * half * half * perSquareMetre); tries > 0; tries--) {
    const [x, y] = [half * (2 * random() - 1), half * (2 * random() - 1)];
    if (places.every(([u, v]) => (x - u) ** 2 + (y - v) ** 2 > gap * gap)) places.push([x, y]);
  }
  return places;
}

/** `radius` is that of a usual head, in pixels. */
export function lessonOf(seed: number, radius: number): Lesson {
  const random = sequence(keyOf(seed, 'lesson'));
  const vector = (length: number, angle = 7 * random()): Point => [
    length * Math.cos(angle),
    length * Math.sin(angle),
  ];
  const [scale, lean, spread] = [radius / 0.098, vector(0.9 * random() ** 1.5), 0.16 * random()];
  const camera: Camera = ([x, y], up) => {
    const near = scale / (1 + spread * (HEAD_HEIGHT - up));
    const [east, north] = [x + lean[0] * (up - HEAD_HEIGHT), y + lean[1] * (up - HEAD_HEIGHT)];
    return [SIZE.width / 2 + near * east, SIZE.height / 2 - near * north, near];
  };
  const half = SIZE.width / 2 / scale;
  const kind = random();
  const dress: Dress = {
    cap: random() < 0.3 ? anyColour(random).map((value) => 1.15 * value) : undefined,
    darkCoats: random() ** 1.3,
    body: kind < 0.09 ? 'none' : kind < 0.22 ? 'token' : 'full',
  };
  const dim = 0.4 + 0.45 * random();
  const light: Light = {
    cast: vector(1.3 * random()),
    shadow: random() < 0.6 ? [dim, dim + 0.02, dim + 0.08] : null,
  };
  const density = 0.5 * 32 ** (random() ** 2);
  const crowd = () =>
    placesOf(random, half + 0.7, density, dress.body === 'full' ? 0.29 : 0.4).map((at) => {
      const figure = figureOf(random, dress);
      return {
        at,
        figure,
        blobs: figure.blobsAt(at, 7 * random(), density > 4 ? 0 : Math.sin(7 * random())),
      };
    });

  const empty = floorOf(random, camera, half);
  const [picture, people] = [copyOf(empty), crowd()];
  paintBlobs(
    picture,
    people.flatMap(({ blobs }) => blobs),
    camera,
    light,
  );
  // A floor that is seldom seen is learnt wrongly, and so are shadows now and then.
  const isHidden = density > 2.5 && random() < 0.4;
  if (isHidden)
    paintBlobs(
      empty,
      crowd().flatMap(({ blobs }) => blobs),
      camera,
      light,
    );
  if (random() < 0.12) paintBlobs(picture, wiresOf(random, half), camera, UNLIT);
  // Distant heads are enlarged, and come out soft.
  const [soft, blurs, gain] = [0.8 * random(), random() < 0.25 ? 4 : 1, 0.6 + 0.55 * random()];
  const saturation = random() < 0.08 ? 0 : 1 - 0.5 * random() ** 2;
  for (const one of [picture, empty]) {
    for (let again = 0; again < blurs; again++) blur(one, soft);
    fade(one, saturation);
    expose(one, gain, one === empty ? 0.5 : 6 * random() ** 2, random);
  }
  const shadow = random() < 0.7 ? light.shadow : null;
  const kinds = separate({ ...SIZE, words: [empty, empty], shadow }, picture);
  if (isHidden && random() < 0.2) kinds.fill(FOREGROUND);
  const heads = people.map(({ at, figure }) => {
    const [x, y] = camera(at, HEAD_HEIGHT);
    return { x, y, radius: figure.radius * scale };
  });
  return { scene: { ...picture, kinds }, heads };
}
