// A page for browser tests. It draws a line of people at one level, enlarged, with the studio's own shaders.
import type { Snapshot } from '../../../../shared/drill/result.ts';
import { reelAt, REELS } from '../../../../shared/figures/impostors/views.ts';
import { completeProject } from '../../../../shared/project/project.ts';
import { DEFAULT_SETTINGS } from '../../frame/settings.ts';
import { Photographer } from '../../photo/photographer.ts';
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
  /** Whether they stand beside the hall, which shades them in the morning. */
  byHall?: boolean;
  incidents?: Snapshot['incidents'];
  shows?: 'crowd' | 'all';
}

/** Each faces another way. */
const BUILDS = [0, 0, 0, 0, 0, 0, 1, 2];
const SPACING = 2;
const PIXELS_PER_METRE = 64;
const DISTANCE = 60;
const SIZE = { width: BUILDS.length * SPACING * PIXELS_PER_METRE, height: 2.5 * PIXELS_PER_METRE };

const square = (x: number, y: number, half: number) =>
  [-1, 1, 1, -1].map((sign, i): [number, number] => [x + sign * half, y + (i < 2 ? -half : half)]);

const site = {
  boundary: square(0, 0, 150),
  buildings: [{ id: 'hall', outline: square(100, 0, 30), height: 60 }],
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

/** RGBA of the whole line, in base 64, which crosses to the test far faster than numbers. */
async function portraits(sitting: Sitting): Promise<string> {
  const { level, elevation, speed, hour = 15, byHall, incidents, shows = 'crowd' } = sitting;
  const [east, tilt] = [byHall ? 60 : -60, (elevation * Math.PI) / 180];
  const snapshot = { ...lineUp(east, speed), incidents };
  const shot = (pixelsPerMetre: number): Parameters<Photographer['layer']>[0] => {
    const fov = (360 / Math.PI) * Math.atan(SIZE.height / 2 / DISTANCE / pixelsPerMetre);
    const eye: [number, number, number] = [east, -DISTANCE * Math.cos(tilt), 0.9 + DISTANCE * Math.sin(tilt)];
    return { snapshot, shows, viewpoint: { eye, look: [east, 0, 0.9], fov } };
  };
  const techniques = { ...DEFAULT_SETTINGS.techniques, occlusion: false, peopleShadows: shows === 'all' };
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

export interface PortraitPage {
  portraits: typeof portraits;
}

Object.assign(window, { portraits });
