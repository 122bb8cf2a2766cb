// Stands a model upright and scales it to metres.
import type { Model } from '../../formats/models/model.ts';
import type { Point } from '../../geometry/shapes.ts';
import { succeed, warning, type Outcome, type Problem } from '../../problems/problem.ts';
import { METRES, unitName } from '../placement/units.ts';
import { refuse } from '../refusal.ts';
import { UNITS, type Unit } from '../types.ts';
import { crossOf, isGentle } from './faces.ts';

export interface Scene {
  /** x east, y north and z up of three corners each, in metres from the lowest south-west corner. */
  triangles: Float32Array;
  /** Where that corner is in the model's own coordinates, in metres. */
  origin: Point;
  size: [x: number, y: number, z: number];
}

/** Metres. A city's walls are no taller than `tallest`, and rarely far from `usual`. */
const WALL = { usual: 10, tallest: 150 };
const ACROSS = { least: 3, most: 20_000 };

const figure = (value: number): string => value.toLocaleString('en-GB', { maximumSignificantDigits: 3 });

export function standUp(model: Model, given: { up?: 'y' | 'z'; units?: Unit }): Outcome<Scene> {
  const { triangles } = model;
  const [low, high] = [Array<number>(3).fill(Infinity), Array<number>(3).fill(-Infinity)];
  for (let i = 0; i < triangles.length; i++) {
    low[i % 3] = Math.min(low[i % 3], triangles[i]);
    high[i % 3] = Math.max(high[i % 3], triangles[i]);
  }
  if (![...low, ...high].every((value) => Math.abs(value) < 1e12)) {
    return refuse('import.tooLarge', 'The model lies too far from its origin.', 'Export it again.');
  }
  const spans = high.map((value, axis) => value - low[axis]);
  const up = given.up ?? upAxisOf(model, spans);

  // Seen from above, a y-up model has −z for north.
  const upright = new Float32Array(triangles.length);
  for (let i = 0; i < triangles.length; i += 3) {
    upright[i] = triangles[i] - low[0];
    upright[i + 1] = up === 'z' ? triangles[i + 1] - low[1] : high[2] - triangles[i + 2];
    upright[i + 2] = up === 'z' ? triangles[i + 2] - low[2] : triangles[i + 1] - low[1];
  }
  const extent = up === 'z' ? spans : [spans[0], spans[2], spans[1]];
  const [across, wall] = [Math.max(extent[0], extent[1]), usualWall(upright)];
  const fits = (metres: number): boolean =>
    wall * metres <= WALL.tallest && across * metres >= ACROSS.least && across * metres <= ACROSS.most;
  const oddness = (metres: number): number =>
    Math.abs(Math.log(((wall || across / 20) * metres) / WALL.usual));
  const claimed = model.metresPerUnit ?? 1;
  const likeliest = UNITS.map((unit) => METRES[unit])
    .filter(fits)
    .toSorted((a, b) => oddness(a) - oddness(b))[0];
  const scale = given.units ? METRES[given.units] : fits(claimed) ? claimed : (likeliest ?? claimed);
  for (let i = 0; i < upright.length; i++) upright[i] *= scale;
  const size: Scene['size'] = [extent[0] * scale, extent[1] * scale, extent[2] * scale];

  const problems: Problem[] = [];
  const result = `the model is ${figure(size[0])} × ${figure(size[1])} m, and ${figure(size[2])} m high`;
  const say = (code: string, message: string, option: string): void =>
    void problems.push(
      warning({
        code,
        subject: '',
        message,
        remedy: `If that is wrong, import it again with ${option}.`,
      }),
    );
  if (!given.up && up !== model.up) {
    say('import.assumedUp', `Assumed that ${up} is up: ${result}.`, `--up ${up === 'y' ? 'z' : 'y'}`);
  }
  if (!fits(scale)) {
    say('import.implausibleSize', `In ${unitName(scale)}, ${result}, which is implausible.`, '--units');
  } else if (!given.units && scale !== model.metresPerUnit) {
    say('import.assumedUnits', `Assumed ${unitName(scale)}: ${result}.`, '--units');
  }
  const origin: Point = [low[0] * scale, (up === 'z' ? low[1] : -high[2]) * scale];
  return succeed({ triangles: upright, origin, size }, problems);
}

/**
 * Ground and roofs mostly have no face that looks the other way, so a city's faces sum to a vector that
 * points up. Where they cancel, as closed boxes do, a city is wider than it is high.
 */
function upAxisOf({ triangles, up }: Model, [, spanY, spanZ]: number[]): 'y' | 'z' {
  const net = { y: 0, z: 0, all: 0 };
  for (let at = 0; at < triangles.length; at += 9) {
    const [x, y, z] = crossOf(triangles, at);
    net.y += y;
    net.z += z;
    net.all += Math.sqrt(x * x + y * y + z * z);
  }
  const [y, z] = [Math.abs(net.y) / net.all, Math.abs(net.z) / net.all];
  const flatter = spanZ < spanY ? 'z' : 'y';
  const flatness = Math.max(spanY, spanZ) / Math.min(spanY, spanZ);
  const open = Math.max(y, z) > 0.05 + 2 * Math.min(y, z) ? (z > y ? 'z' : 'y') : undefined;
  // What the format says holds, unless both signs are plainly against it.
  if (up) return flatness > 3 && open === flatter ? flatter : up;
  return flatness > 8 ? flatter : (open ?? flatter);
}

/** The height of the steep triangles: a mean of logarithms, by area. Zero if there are none. */
function usualWall(triangles: Float32Array): number {
  let [sum, area] = [0, 0];
  for (let at = 0; at < triangles.length; at += 9) {
    const normal = crossOf(triangles, at);
    if (isGentle(normal)) continue;
    const [a, b, c] = [triangles[at + 2], triangles[at + 5], triangles[at + 8]];
    const weight = Math.hypot(normal[0], normal[1]);
    if (weight === 0) continue;
    sum += weight * Math.log(Math.max(a, b, c) - Math.min(a, b, c));
    area += weight;
  }
  return area > 0 ? Math.exp(sum / area) : 0;
}
