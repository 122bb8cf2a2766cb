// A page for browser tests. It draws a line of people at one level, enlarged, with the studio's own shaders.
import type { Snapshot } from '../../../../shared/drill/result.ts';
import { completeProject } from '../../../../shared/project/project.ts';
import { DEFAULT_SETTINGS } from '../../frame/settings.ts';
import { Photographer } from '../../photo/photographer.ts';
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

/** RGBA for each person. */
async function portraits(sitting: Sitting): Promise<number[][]> {
  const { level, elevation, speed, hour = 15, byHall, incidents, shows = 'crowd' } = sitting;
  const [east, tilt] = [byHall ? 60 : -60, (elevation * Math.PI) / 180];
  const positions = BUILDS.flatMap((_, i) => [east + SPACING * (i - (BUILDS.length - 1) / 2), 0]);
  const snapshot = snapshotAt(0, positions, {
    builds: Uint8Array.from(BUILDS),
    speeds: Uint8Array.from(BUILDS, () => 50 * speed),
    headings: Uint8Array.from(BUILDS, (_, i) => 10 + 33 * i),
    incidents,
  });
  const shot = (pixelsPerMetre: number): Parameters<Photographer['layer']>[0] => {
    const fov = (360 / Math.PI) * Math.atan(SIZE.height / 2 / DISTANCE / pixelsPerMetre);
    const eye: [number, number, number] = [east, -DISTANCE * Math.cos(tilt), 0.9 + DISTANCE * Math.sin(tilt)];
    return { snapshot, shows, viewpoint: { eye, look: [east, 0, 0.9], fov } };
  };
  const techniques = { ...DEFAULT_SETTINGS.techniques, occlusion: false, peopleShadows: shows === 'all' };
  // The level stays with a frozen camera, while another takes the picture.
  photographer.set({ frozen: false, hour, techniques });
  await photographer.develop(shot(level === 'mesh' ? 80 : 25));
  photographer.set({ frozen: true });
  const { colour, counts } = photographer.layer(shot(PIXELS_PER_METRE));
  if (counts.people[level === 'mesh' ? 'meshes' : 'impostors'] !== BUILDS.length) {
    throw new Error(`Not everybody is a ${level}: ${JSON.stringify(counts.people)}`);
  }
  const row = 4 * SPACING * PIXELS_PER_METRE;
  return BUILDS.map((_, person) =>
    Array.from({ length: SIZE.height }, (_unused, y) => 4 * SIZE.width * y + row * person).flatMap((at) => [
      ...colour.subarray(at, at + row),
    ]),
  );
}

export interface PortraitPage {
  portraits: typeof portraits;
}

Object.assign(window, { portraits });
