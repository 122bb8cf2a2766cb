// Where the sun is, and the colours of the light, by the hour.
import { Color, MathUtils, Vector3 } from 'three';

/** Degrees. A day in late spring at 45° north: the sun rises at about 5 and sets at about 19. */
const LATITUDE = 45;
const DECLINATION = 15;

/** The sine of the lowest angle from which light is cast. Lower, a shadow would have no end. */
const LOWEST = 0.14;

const TO_MOON = new Vector3(0.35, -0.55, 0.76).normalize();

/** A unit vector: east, north and up. */
export function sunAt(hour: number): Vector3 {
  const [turn, latitude, declination] = [15 * (hour - 12), LATITUDE, DECLINATION].map(MathUtils.degToRad);
  const meridian = Math.cos(declination) * Math.cos(turn);
  return new Vector3(
    -Math.cos(declination) * Math.sin(turn),
    Math.sin(declination) * Math.cos(latitude) - meridian * Math.sin(latitude),
    Math.sin(declination) * Math.sin(latitude) + meridian * Math.cos(latitude),
  );
}

const COLOURS = ['sun', 'sky', 'bounce', 'horizon', 'zenith'] as const;

interface Daylight extends Record<(typeof COLOURS)[number], Color> {
  /** Towards whichever of the sun and the moon casts the shadows. */
  toLight: Vector3;
  /** From 0 by day to 1. */
  night: number;
}

/** The sine of the sun's height at which it hands over to the moon. Neither gives any light there. */
const HANDOVER = -0.06;

/** By the sine of the sun's height, in the order of `COLOURS`. */
const STOPS: [number, number[]][] = [
  [-0.2, [0x141a28, 0x2b3249, 0x202332, 0x1a2238, 0x060a18]],
  [HANDOVER, [0x000000, 0x545a7c, 0x423f52, 0x8a6a78, 0x1f2c55]],
  [0.04, [0xc8702e, 0x9a9ab2, 0x8e7e78, 0xf0bc94, 0x4f6fa6]],
  [0.22, [0xc49858, 0xb2b6c8, 0xa89c90, 0xe6dcd0, 0x5a8ccb]],
  [0.5, [0x968564, 0xa6b0c4, 0xaca398, 0xd3e0ec, 0x5890d6]],
];

export function daylightAt(hour: number): Daylight {
  const sun = sunAt(hour);
  const next = STOPS.findIndex(([height]) => height > sun.z);
  const [low, high] =
    next < 0 ? [STOPS.length - 2, STOPS.length - 1] : [Math.max(0, next - 1), Math.max(1, next)];
  const share = MathUtils.clamp(MathUtils.inverseLerp(STOPS[low][0], STOPS[high][0], sun.z), 0, 1);
  const [sunColour, sky, bounce, horizon, zenith] = COLOURS.map((_, i) =>
    new Color(STOPS[low][1][i]).lerp(new Color(STOPS[high][1][i]), share),
  );
  return {
    sun: sunColour,
    sky,
    bounce,
    horizon,
    zenith,
    night: 1 - MathUtils.smoothstep(sun.z, -0.1, 0.06),
    toLight: sun.z < HANDOVER ? TO_MOON.clone() : sun.setZ(Math.max(sun.z, LOWEST)).normalize(),
  };
}
