import { expect, test } from 'vitest';
import { rectangle } from '../../../shared/geometry/shapes.ts';
import { siteSchema } from '../../../shared/project/site.ts';
import { viewSchema } from '../../../shared/project/views.ts';
import {
  clearanceOn,
  EYE,
  inTheStreet,
  stanceAt,
  standNear,
  viewpointOf,
  walked,
  type Stance,
} from './on-foot.ts';
import type { Pose } from './pose.ts';
import { cameraFor, poseAt, viewpointOfPose } from './saved-views.ts';

const site = siteSchema.parse({
  boundary: rectangle(0, 0, 100, 100),
  buildings: [{ id: 'hall', outline: rectangle(40, 40, 60, 60) }],
  walls: [
    {
      id: 'fence',
      line: [
        [20, 0],
        [20, 100],
      ],
      thickness: 0.02,
    },
  ],
});
const isClear = clearanceOn(site);
const standing = (x: number, y: number): Stance => ({ at: [x, y], ...EYE, heading: 0, pitch: 0 });

test('no stride is long enough to pass a fence, but a slanting one slides along it', () => {
  expect(walked(standing(15, 50), isClear, 0, 30).at[0]).toBeLessThan(20);
  const [x, y] = walked(standing(19, 50), isClear, Math.PI / 4, 20).at;
  expect(x).toBeLessThan(20);
  expect(y).toBeGreaterThan(60);
});

test('a walk starts in the open, and does not face a wall', () => {
  const { at, heading } = standNear(site, isClear, [50, 45], Math.PI / 2);
  expect(isClear(at, 2)).toBe(true);
  const after = walked({ ...standing(...at), heading }, isClear, heading, 15).at;
  expect(Math.hypot(after[0] - at[0], after[1] - at[1])).toBeCloseTo(15);
});

test('the street is found from within a closed yard', () => {
  const block = { id: 'block', outline: rectangle(30, 30, 70, 70), holes: [rectangle(40, 40, 60, 60)] };
  const town = siteSchema.parse({ boundary: rectangle(0, 0, 100, 100), buildings: [block] });
  const [x, y] = inTheStreet(town, clearanceOn(town), [50, 50]);
  expect(Math.max(Math.abs(x - 50), Math.abs(y - 50))).toBeGreaterThanOrEqual(22);
  expect(Math.hypot(x - 50, y - 50)).toBeLessThan(26);
});

const near = (numbers: number[]) => numbers.map((value) => expect.closeTo(value, 6));

test('a saved view brings each camera back to where it was', () => {
  const pose: Pose = { target: [500_100, 5_000_050], distance: 240, azimuth: -0.7, tilt: 1.1 };
  const elsewhere: Pose = { target: [0, 0], distance: 10, azimuth: 0, tilt: 0.2 };
  const [orbit, plan] = (['3d', 'plan'] as const).map((view) =>
    viewSchema.parse({ id: 'it', ...viewpointOfPose(view, pose), camera: view === 'plan' ? view : 'orbit' }),
  );
  expect(cameraFor(orbit)).toBe('orbit');
  const { target, distance, azimuth, tilt } = poseAt(orbit, elsewhere);
  expect([...target, distance, azimuth, tilt]).toEqual(near([...pose.target, 240, -0.7, 1.1]));
  expect(poseAt(plan, elsewhere)).toEqual({
    ...elsewhere,
    target: pose.target,
    distance: expect.closeTo(240),
  });
  const { heading, pitch } = stanceAt(viewpointOf({ ...standing(3, 4), heading: 2, pitch: 0.3 }));
  expect([heading, pitch]).toEqual(near([2, 0.3]));
});

test('a view that was written by hand and looks up is taken on foot', () => {
  expect(cameraFor(viewSchema.parse({ id: 'spire', eye: [0, 0, 1.7], look: [30, 0, 20] }))).toBe('walk');
});
