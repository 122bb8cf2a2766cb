import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { readTrajectoryText } from '../formats/trajectories/read-text.ts';
import { rectangle } from '../geometry/shapes.ts';
import { completeProject } from '../project/project.ts';
import { lacksReference, referencePath } from '../testing/reference.ts';
import { analyse } from './analyse.ts';
import { meansOver } from './fundamental-diagram.ts';
import { singleFile } from './single-file.ts';

const LAB = 'data/trajectories/lab';

function tracksOf(name, settings?) {
  const read = readTrajectoryText(name, readFileSync(referencePath(`${LAB}/${name}.txt`)), settings);
  if (!read.ok) throw new Error(read.problems[0].message);
  return read.value;
}

/** The published figures have two decimals, which below 0.25 is coarser than 2 %. */
function expectNear(value, published, what) {
  const message = `${what} is ${value}, against ${published}`;
  expect(Math.abs(value - published), message).toBeLessThanOrEqual(Math.max(0.02 * published, 0.005));
}

const alongX = (from, to) => [
  [from, 0],
  [to, 0],
];
const alongY = (x, from, to) => [
  [x, from],
  [x, to],
];
const DOOR = [-0.4, 0.5, 0.4, 1.3];
const HERMES = [{ unit: 'cm', framesPerSecond: 16 }, alongX(-0.1, 1.9), 1.8, [0, -2, 1.8, 0]];

describe.skipIf(lacksReference(LAB))('the laboratory’s own figures', () => {
  // Settings, line, width, box; people, span, flow, flow per metre, density, speed.
  test.each([
    ['040_c_56_h-', {}, alongX(-0.5, 0.5), 0.5, DOOR, 75, 64.5, 1.16, 2.32, 7.83, 0.12],
    ['00_01a', {}, alongX(-0.5, 0.5), 0.8, DOOR, 46, 17.3, 2.96, 3.7, 5.9, 0.34],
    ['uo-050-180-180', ...HERMES, 61, 52, 1.19, 0.66, 0.5, 1.35],
    ['uo-100-180-180', ...HERMES, 121, 49.1, 2.37, 1.32, 1.11, 1.2],
    ['uo-180-180-120', ...HERMES, 170, 69.6, 2.4, 1.33, 2.05, 0.67],
    ['uo-180-180-070', ...HERMES, 148, 78.9, 1.72, 0.95, 2.98, 0.36],
    [
      'traj_UNI_CORR_500_01',
      { unit: 'm' },
      alongY(0, 0, 5),
      5,
      [-1, 0, 1, 5],
      148,
      69.4,
      2.12,
      0.42,
      0.31,
      1.41,
    ],
    ['bi_corr_400_b_03', {}, alongY(0, -0.5, 4.5), 4, [-1, 0, 1, 4], 480, 121.7, 4.03, 1.01, 0.98, 1.03],
    ['corner', { unit: 'm' }, alongY(1, -3.2, 0.2), 3, [0, -3, 2, 0], 137, 44, 3.25, 1.08, 1.08, 1.03],
  ])('%s', (name, settings, line, width, box, people, span, flow, perMetre, density, speed) => {
    const { site } = completeProject({
      format: 1,
      site: {
        boundary: rectangle(-20, -20, 20, 20),
        countingLines: [{ id: 'line', line }],
        measuringAreas: [{ id: 'box', area: rectangle(...box) }],
      },
    });
    const { flows, areas } = analyse(tracksOf(name, settings), site);
    const [{ count, firstSeconds, lastSeconds, steady }] = flows;
    const means = meansOver(areas[0].samples, steady.from, steady.to);

    expect(count).toBe(people);
    expectNear(lastSeconds - firstSeconds, span, 'span');
    expectNear(steady.flow, flow, 'flow');
    expectNear(steady.flow / width, perMetre, 'flow per metre');
    expectNear(means.density, density, 'density');
    expectNear(means.speed, speed, 'speed');
  });

  const oval = [1, -1].flatMap((side) =>
    Array.from({ length: 25 }, (_, i) => [
      -2.98 + side * 1.65 * Math.cos((i * Math.PI) / 24),
      3.01 + side * (1.15 + 1.65 * Math.sin((i * Math.PI) / 24)),
    ]),
  );

  test.each([
    ['croma_female_04_1', 0.27, 1.12, 0.3],
    ['croma_female_16_1', 1.07, 0.66, 0.7],
    ['croma_female_24_1', 1.6, 0.33, 0.52],
  ])('%s', (name, density, speed, flow) => {
    const found = singleFile(tracksOf(name), oval);

    expect(found).not.toBeNull();
    expectNear(found.density, density, 'density');
    expectNear(found.speed, speed, 'speed');
    expectNear(found.flow, flow, 'flow');
  });
});
