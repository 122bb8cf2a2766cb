import { describe, expect, test } from 'vitest';
import { createDrill } from '../drill/create.ts';
import type { Snapshot } from '../drill/result.ts';
import { rectangle } from '../geometry/shapes.ts';
import { completeProject } from '../project/project.ts';
import { siteSchema } from '../project/site.ts';
import type { Layer, Moment, Vantage } from './darkroom.ts';
import { joinByDepth, metresOf } from './depth.ts';
import { footageOfDrill, footageOfRecording } from './footage.ts';
import { frameCount, frameOf, gazeOf, overviewOf } from './storyboard.ts';

const project = completeProject({
  format: 1,
  site: {
    boundary: rectangle(500_000, 0, 500_030, 10),
    buildings: [{ id: 'tower', outline: rectangle(500_001, 8, 500_003, 10), height: 40 }],
    exits: [{ id: 'east', area: rectangle(500_028, 0, 500_030, 10) }],
  },
  scenarios: [{ id: 'base', crowds: [{ id: 'one', positions: [[500_020, 5]], speed: 1 }] }],
});

const timeOf = ({ snapshot, towards }: Moment): number =>
  snapshot!.seconds + (towards ? towards.share * (towards.snapshot.seconds - snapshot!.seconds) : 0);

describe('a storyboard', () => {
  const west: Vantage = { eye: [0, 0, 2], look: [-10, 1, 2], fov: 40, hour: 8 };
  const south: Vantage = { eye: [10, 20, 2], look: [10, -5, 2], fov: 60, hour: 12 };
  const board = { at: 5, until: 15, fps: 10.1, speed: 1, vantages: [west, south] };

  test('has the frames of its length, at their exact times', () => {
    const quick = { ...board, fps: 30, speed: 4 };
    expect(frameCount(quick)).toBe(75);
    expect(frameOf(quick, 30).seconds).toBe(9);
    expect(frameCount({ ...board, until: 5 })).toBe(1);
  });

  test('runs from the first view to the last, turning the shorter way', () => {
    expect(frameOf(board, 0).vantage).toEqual(west);
    expect(frameOf(board, 100).vantage).toEqual(south);
    const middle = frameOf(board, 50).vantage;
    expect(middle).toMatchObject({ eye: [5, 10, 2], fov: 50, hour: 10 });
    expect(gazeOf(middle).heading).toBeCloseTo(-0.75 * Math.PI - 0.05, 2);
  });
});

test.each([16 / 9, 0.5])('the overview holds all of a site, and fills a picture of aspect %f', (aspect) => {
  const view = overviewOf(project.site, 50, aspect);
  const { heading, pitch } = gazeOf(view);
  const corners = [{ outline: project.site.boundary, height: 0 }, ...project.site.buildings];
  const reaches = corners.flatMap(({ outline, height }) =>
    outline.flatMap(([x, y]) => {
      const [dx, dy, dz] = [x - view.eye[0], y - view.eye[1], height - view.eye[2]];
      const forwards = dx * Math.cos(heading) + dy * Math.sin(heading);
      const right = dx * Math.sin(heading) - dy * Math.cos(heading);
      const up = dz * Math.cos(pitch) - forwards * Math.sin(pitch);
      const half = (forwards * Math.cos(pitch) + dz * Math.sin(pitch)) * Math.tan((25 * Math.PI) / 180);
      return [Math.abs(right / half / aspect), Math.abs(up / half)];
    }),
  );
  expect(Math.max(...reaches)).toBeCloseTo(0.96, 5);
});

test('the overview holds a tower that is a part of a low building, or a second outline of a tall one', () => {
  const [low, tower] = [rectangle(1, 1, 3, 3), rectangle(4, 4, 6, 6)];
  const [separate, asPart, asOutline] = [
    [
      { id: 'low', outline: low, height: 300 },
      { id: 'tower', outline: tower, height: 300 },
    ],
    [
      {
        id: 'both',
        outline: rectangle(1, 1, 6, 6),
        height: 5,
        parts: [low, tower].map((outline) => ({ outline, height: 300 })),
      },
    ],
    [{ id: 'both', outline: low, moreOutlines: [{ outline: tower }], height: 300 }],
  ].map((buildings) => overviewOf(siteSchema.parse({ boundary: rectangle(0, 0, 8, 8), buildings }), 50, 1));
  expect(asPart).toEqual(separate);
  expect(asOutline).toEqual(separate);
});

describe('footage', () => {
  test.each([7, 30, 60])('of a drill is at the very time asked for, at %i frames a second', async (fps) => {
    const drill = createDrill(project, {});
    if (!drill.ok) throw new Error(drill.problems[0].message);
    const footage = footageOfDrill(drill.value, () => {});
    for (let frame = 0; frame < 2 * fps; frame++) {
      expect(timeOf(await footage(1.3 + frame / fps))).toBeCloseTo(1.3 + frame / fps, 9);
    }
    const { snapshot, towards } = await footage(500);
    expect([snapshot?.people.out, towards]).toEqual([1, null]);
  });

  test('of a recording reads each frame once, and holds the last, which may come early', async () => {
    const read: number[] = [];
    const footage = footageOfRecording({ frames: 4, seconds: 1.05, framesPerSecond: 2.5 }, (frame) => {
      read.push(frame);
      return { seconds: Math.min(1.05, frame / 2.5) } as Snapshot;
    });
    for (let frame = 0; frame < 40; frame++) {
      expect(timeOf(await footage(frame / 30))).toBeCloseTo(Math.min(1.05, frame / 30), 9);
    }
    expect(read).toEqual([0, 1, 2, 3]);
  });
});

/** One pixel for each `[grey, depth]`, and a white one at the far plane for null. */
function layerOf(pixels: ([number, number] | null)[], total = 0): Layer {
  const people = { total, outsideView: 0, occluded: 0, meshes: total, impostors: 0 };
  return {
    colour: Uint8Array.from(pixels.flatMap((pixel) => [...Array<number>(3).fill(pixel?.[0] ?? 255), 255])),
    depth: Float32Array.from(pixels, (pixel) => pixel?.[1] ?? 1),
    near: 1,
    far: 101,
    tally: { drawCalls: 1, triangles: 10, scriptMilliseconds: 0, people },
  };
}

test('the nearest layer wins each pixel and shadows darken the ground, in either order', () => {
  const city = layerOf([
    [200, 1],
    [200, 0.25],
    [200, 0.75],
    [200, 1],
  ]);
  const parts = [
    layerOf([null, [10, 0.5], [250, 0.25], [120, 1]], 2),
    layerOf([null, null, [30, 0.5], [90, 1]], 3),
  ];
  const { colour, depth } = layerOf([
    [200, 1],
    [200, 0.25],
    [250, 0.25],
    [90, 1],
  ]);
  for (const order of [parts, parts.toReversed()]) {
    expect(joinByDepth(city, order)).toMatchObject({
      colour,
      depth,
      tally: { drawCalls: 3, people: { total: 5 } },
    });
  }
});

test('depth is in metres along the gaze, for things, the ground and the sky', () => {
  const level: Vantage = { eye: [0, 0, 2], look: [0, 1, 2], fov: 90 };
  const atTenMetres = (101 * (10 - 1)) / (10 * (101 - 1));
  const [sky, thing, ground] = metresOf(layerOf([null, [0, atTenMetres], null]), level, {
    width: 1,
    height: 3,
  });
  expect(sky).toBe(Infinity);
  expect(thing).toBeCloseTo(10, 4);
  expect(ground).toBeCloseTo(3, 5);
});
