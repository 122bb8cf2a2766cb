// A page for browser tests. It draws a line of people at one level, enlarged, with the studio's own shaders.
import type { Snapshot } from '../../../../shared/drill/result.ts';
import { reelAt, REELS } from '../../../../shared/figures/impostors/views.ts';
import type { Point } from '../../../../shared/geometry/shapes.ts';
import { completeProject } from '../../../../shared/project/project.ts';
import type { Viewpoint } from '../../../../shared/project/views.ts';
import { DEFAULT_SETTINGS } from '../../frame/settings.ts';
import { Photographer, type Photograph } from '../../photo/photographer.ts';
import { Cast } from '../baking/cast.ts';
import { BEARING, CrowdMotion } from '../motion.ts';
import { snapshotAt } from './snapshots.ts';

export interface Sitting {
  level: 'mesh' | 'impostor';
  /** Degrees. */
  elevation: number;
  /** m/s. */
  speed: number;
  hour?: number;
  /** Beside the hall, which shades them in the morning; or north or south of a street lamp. */
  place?: keyof typeof PLACES;
  localLights?: boolean;
  incidents?: Snapshot['incidents'];
  shows?: 'crowd' | 'all';
}

/** Metres east. */
const PLACES = { open: -60, byHall: 60, lampBefore: -120, lampBehind: 0 };

/** Each faces another way. */
const BUILDS = [0, 0, 0, 0, 0, 3, 1, 2];
const SPACING = 2;
const PIXELS_PER_METRE = 64;
const DISTANCE = 60;
const SIZE = { width: BUILDS.length * SPACING * PIXELS_PER_METRE, height: 2.5 * PIXELS_PER_METRE };

const square = (x: number, y: number, half: number) =>
  [-1, 1, 1, -1].map((sign, i): [number, number] => [x + sign * half, y + (i < 2 ? -half : half)]);

const site = {
  boundary: square(0, 0, 150),
  buildings: [{ id: 'hall', outline: square(100, 0, 30), height: 60, rules: 'builtin:old-town' }],
  furniture: [
    { id: 'before', kind: 'lamp' as const, at: [PLACES.lampBefore, -6] as Point },
    { id: 'behind', kind: 'lamp' as const, at: [PLACES.lampBehind, 6] as Point },
  ],
};
const photographer = new Photographer(
  { project: completeProject({ format: 1, site }), files: new Map() },
  SIZE,
);

const CANDIDATES = 400;

/** Picks people whose gait is at a baked frame, so that mesh and impostor show one pose. */
function lineUp(east: number, speed: number): Snapshot {
  const each = (value: (place: number) => number) =>
    new Uint8Array(CANDIDATES).map((_, i) => value(i % BUILDS.length));
  const snapshot = snapshotAt(0, Array<number>(2 * CANDIDATES).fill(NaN), {
    builds: each((place) => BUILDS[place]),
    speeds: each(() => 50 * speed),
    headings: each((place) => 10 + 33 * place),
  });
  const motion = new CrowdMotion(new Cast([]));
  motion.hold(snapshot, null);
  const { frames } = REELS[reelAt(speed)];
  const miss = (person: number) =>
    Math.abs(Math.sin(Math.PI * frames * motion.bearingOf(person, BEARING.cycles, 1)));
  BUILDS.forEach((_, place) => {
    const [person] = [...snapshot.speeds.keys()]
      .filter((i) => i % BUILDS.length === place)
      .sort((a, b) => miss(a) - miss(b));
    snapshot.positions.set([east + SPACING * (place - (BUILDS.length - 1) / 2), 0], 2 * person);
  });
  return snapshot;
}

/** From the south, with the lens that makes a metre so many pixels. */
function viewOf([east, north, up]: Viewpoint['look'], elevation: number, pixelsPerMetre: number): Viewpoint {
  const tilt = (elevation * Math.PI) / 180;
  return {
    eye: [east, north - DISTANCE * Math.cos(tilt), up + DISTANCE * Math.sin(tilt)],
    look: [east, north, up],
    fov: (360 / Math.PI) * Math.atan(SIZE.height / 2 / DISTANCE / pixelsPerMetre),
  };
}

/** RGBA of the whole line, in base 64, which crosses to the test far faster than numbers. */
async function portraits(sitting: Sitting): Promise<string> {
  const { level, elevation, speed, hour = 15, place = 'open', localLights = true } = sitting;
  const { incidents, shows = 'crowd' } = sitting;
  const snapshot = { ...lineUp(PLACES[place], speed), incidents };
  const shot = (pixelsPerMetre: number): Photograph => ({
    snapshot,
    shows,
    viewpoint: viewOf([PLACES[place], 0, 0.9], elevation, pixelsPerMetre),
  });
  const techniques = {
    ...DEFAULT_SETTINGS.techniques,
    occlusion: false,
    peopleShadows: shows === 'all',
    localLights,
  };
  // The level stays with a frozen camera, while another takes the picture.
  photographer.set({ frozen: false, hour, techniques });
  await photographer.develop(shot(level === 'mesh' ? 50 : 25));
  photographer.set({ frozen: true });
  const { colour, counts } = photographer.layer(shot(PIXELS_PER_METRE));
  if (counts.people[level === 'mesh' ? 'meshes' : 'impostors'] !== BUILDS.length) {
    throw new Error(`Not everybody is a ${level}: ${JSON.stringify(counts.people)}`);
  }
  return btoa(Array.from(colour, (byte) => String.fromCharCode(byte)).join(''));
}

const paper = new OffscreenCanvas(SIZE.width, SIZE.height).getContext('2d', { willReadFrequently: true })!;

function changeBetween(one: Uint8ClampedArray, other: Uint8ClampedArray): number {
  return one.reduce((sum, value, i) => sum + Math.abs(value - other[i]), 0);
}

/**
 * Gives somebody, or the hall, the level for one size after another, while the camera that draws stays still.
 * Returns how much each step changes the picture, as a share of the change from the first to the last.
 */
async function approach(subject: 'person' | 'hall', sizes: number[]): Promise<number[]> {
  const snapshot = subject === 'person' ? snapshotAt(0, [PLACES.open, 0]) : null;
  const look: Viewpoint['look'] = subject === 'person' ? [PLACES.open, 0, 0.9] : [100, -30, 20];
  const shot = (size: number): Photograph => ({ snapshot, viewpoint: viewOf(look, 10, size) });
  const techniques = { ...DEFAULT_SETTINGS.techniques, occlusion: false, buildingShadows: false };
  const pictures: Uint8ClampedArray[] = [];
  for (const size of sizes) {
    photographer.set({ frozen: false, hour: 15, techniques });
    await photographer.develop(shot(size));
    photographer.set({ frozen: true });
    photographer.draw(shot(1.5 * Math.max(...sizes)));
    paper.drawImage(photographer.canvas, 0, 0);
    pictures.push(paper.getImageData(0, 0, SIZE.width, SIZE.height).data);
  }
  const whole = changeBetween(pictures[0], pictures[pictures.length - 1]);
  return pictures.slice(1).map((picture, i) => changeBetween(picture, pictures[i]) / whole);
}

export interface PortraitPage {
  portraits: typeof portraits;
  approach: typeof approach;
}

Object.assign(window, { portraits, approach });
