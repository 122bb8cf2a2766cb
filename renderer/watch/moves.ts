// A camera that circles the point it looks at. Amounts are shares of the picture's height.
import type { Vantage } from '../../shared/film/darkroom.ts';
import { along, gazeOf } from '../../shared/film/storyboard.ts';
import { clamp } from '../../shared/maths/numbers.ts';

/** Metres. */
const RANGE = { nearest: 2, farthest: 50_000 };
const LOWEST_EYE = 0.5;

const STEEPEST = 1.55;

const rangeOf = ({ eye, look }: Vantage): number =>
  Math.hypot(...eye.map((metres, axis) => metres - look[axis]));

function placed(vantage: Vantage, heading: number, pitch: number, range: number): Vantage {
  const [x, y, z] = along(vantage.look, heading, clamp(pitch, -STEEPEST, STEEPEST), -range);
  return { ...vantage, eye: [x, y, Math.max(z, LOWEST_EYE)] };
}

export function orbit(vantage: Vantage, right: number, down: number): Vantage {
  const { heading, pitch } = gazeOf(vantage);
  return placed(vantage, heading - Math.PI * right, pitch - Math.PI * down, rangeOf(vantage));
}

export function zoom(vantage: Vantage, factor: number): Vantage {
  const { heading, pitch } = gazeOf(vantage);
  return placed(vantage, heading, pitch, clamp(rangeOf(vantage) * factor, RANGE.nearest, RANGE.farthest));
}

/** The ground follows the pointer. */
export function pan(vantage: Vantage, right: number, down: number): Vantage {
  const { heading } = gazeOf(vantage);
  const metres = 2 * rangeOf(vantage) * Math.tan((vantage.fov * Math.PI) / 360);
  const moved = (from: Vantage['eye']): Vantage['eye'] =>
    along(along(from, heading, 0, down * metres), heading + Math.PI / 2, 0, right * metres);
  return { ...vantage, eye: moved(vantage.eye), look: moved(vantage.look) };
}
