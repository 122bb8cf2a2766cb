import { expect, test } from 'vitest';
import { matricesAt, poseMesh } from '../animation/posing.ts';
import { BUILDS } from '../builds.ts';
import { REGION } from '../figure.ts';
import { makeFigure } from '../make-figure.ts';
import { bakeSheet, ENTRY, SHEET_WIDTH } from './bake.ts';
import { halve, takePicture, type Texels } from './picture.ts';
import { axesAt, axesOfView, REEL, REELS, TEXELS_PER_METRE, VIEWS } from './views.ts';

const { meshes, animation } = makeFigure(BUILDS.man);
const mesh = meshes[1];
const reel = { clip: REELS[REEL.walk].clip, frames: 2 };
const sheet = bakeSheet({ mesh, animation, reel, compressed: false });
const posed = poseMesh(mesh, matricesAt(animation, reel.clip, 0.5));

const entryOf = (picture: number) => [...sheet.index.subarray(ENTRY * picture, ENTRY * (picture + 1))];
const covered = ({ rgba }: Texels) => rgba.filter((value, i) => i % 4 === 3 && value > 0).length;

test('the index leads to each view of each frame, untouched by its neighbours', () => {
  expect(sheet.index).toHaveLength(ENTRY * 2 * 16 * 8);
  for (let view = 0; view < VIEWS; view++) {
    const picture = takePicture(mesh, posed, axesOfView(view), TEXELS_PER_METRE);
    const entry = entryOf(VIEWS + view);
    expect(entry.slice(0, 4)).toEqual([picture.left, picture.bottom, picture.width, picture.height]);
    [picture, halve(picture), halve(halve(picture))].forEach(({ width, height, rgba }, size) => {
      const rows = Array.from({ length: height }, (_, y) => 4 * (entry[8 + size] + y * SHEET_WIDTH));
      expect(Buffer.concat(rows.map((at) => sheet.bytes.subarray(at, at + 4 * width))).equals(rgba)).toBe(
        true,
      );
    });
  }
});

test('packing takes well under the room of a regular grid, and wastes little', () => {
  const entries = Array.from({ length: 2 * VIEWS }, (_, picture) => entryOf(picture));
  const span = (axis: number) =>
    Math.max(...entries.map((entry) => entry[axis] + entry[axis + 2])) -
    Math.min(...entries.map((entry) => entry[axis]));
  const withSmallerSizesAndRelief = 1 + 1 / 4 + 1 / 16 + 1 / 4;
  const used = (SHEET_WIDTH * sheet.height) / withSmallerSizesAndRelief;
  expect(used).toBeLessThan(0.6 * span(0) * span(1) * entries.length);
  expect(used).toBeLessThan(1.2 * entries.reduce((sum, [, , width, height]) => sum + width * height, 0));
});

test('seen from above, the plane leans with the body instead of facing the viewer', () => {
  const elevation = Math.PI / 4;
  const standing = poseMesh(mesh, matricesAt(animation, 0, 0));
  const [across, along] = takePicture(mesh, standing, axesAt(0, elevation), TEXELS_PER_METRE).plane;
  expect(across).toBeCloseTo(0, 1);
  expect(along).toBeCloseTo(Math.tan(elevation), 0.6);
});

test('a picture holds regions from the shoes up to the hair, and normals that point outwards', () => {
  const { width, height, rgba } = takePicture(
    mesh,
    poseMesh(mesh, matricesAt(animation, 0, 0)),
    axesAt(0, 0),
    64,
  );
  const rowAt = (share: number) =>
    Array.from({ length: width }, (_, x) => 4 * (Math.floor(share * height) * width + x)).filter(
      (at) => rgba[at + 3] > 0,
    );
  const regionsAt = (share: number) => [...new Set(rowAt(share).map((at) => rgba[at + 3] / 17))];
  expect([0.01, 0.15, 0.76].map(regionsAt)).toEqual([[REGION.shoes], [REGION.shins], [REGION.top]]);
  expect(regionsAt(0.99)).toEqual([REGION.crown]);
  const chest = rowAt(0.76);
  expect(rgba[chest[0]]).toBeLessThan(64);
  expect(rgba[chest[chest.length - 1]]).toBeGreaterThan(192);
});

test('the smaller sizes cover as much as the picture', () => {
  const pictures = Array.from({ length: VIEWS }, (_, view) =>
    takePicture(mesh, posed, axesOfView(view), TEXELS_PER_METRE),
  );
  const total = (all: Texels[]) => all.reduce((sum, picture) => sum + covered(picture), 0);
  expect((16 * total(pictures.map(halve).map(halve))) / total(pictures)).toBeCloseTo(1, 1);
});

test('compression takes a quarter of the room, keeps every region, and normals within 15° on average', () => {
  const { bytes } = bakeSheet({ mesh, animation, reel, compressed: true });
  expect(bytes).toHaveLength(sheet.bytes.length / 4);
  const view = new DataView(bytes.buffer);
  let [wrongRegions, error, count] = [0, 0, 0];
  for (let texel = 0; texel < bytes.length; texel++) {
    const [x, y] = [texel % SHEET_WIDTH, Math.floor(texel / SHEET_WIDTH)];
    const [block, i] = [4 * (y >> 2) * SHEET_WIDTH + 16 * (x >> 2), 4 * (y & 3) + (x & 3)];
    const region = (bytes[block + (i >> 1)] >> (4 * (i & 1))) & 15;
    if (17 * region !== sheet.bytes[4 * texel + 3]) wrongRegions++;
    // Reliefs have no colour.
    if (region === 0 || sheet.bytes[4 * texel] === 0) continue;
    const share = [0, 1, 1 / 3, 2 / 3][(view.getUint32(block + 12, true) >>> (2 * i)) & 3];
    const [first, second] = [8, 10].map((at) => view.getUint16(block + at, true));
    const right = ((1 - share) * (first >> 11) + share * (second >> 11)) / 31;
    const up = ((1 - share) * ((first >> 5) & 63) + share * ((second >> 5) & 63)) / 63;
    error += 2 * Math.hypot(right - sheet.bytes[4 * texel] / 255, up - sheet.bytes[4 * texel + 1] / 255);
    count++;
  }
  expect(wrongRegions).toBe(0);
  expect(error / count).toBeLessThan(Math.sin((15 * Math.PI) / 180));
});
