// Sort-last compositing, as in Rivalcoba: each worker draws a part, and the nearest part wins each pixel.
import type { Layer, PeopleTally, PictureSize, Vantage } from './darkroom.ts';
import { gazeOf } from './storyboard.ts';

/**
 * Joins the parts of a crowd with the city, in any order. People's shadows on the ground have the ground's
 * depth and only ever darken it, so the darker wins where depths are equal.
 */
export function joinByDepth(city: Layer, parts: readonly Layer[]): Layer {
  const [colour, depth] = [city.colour.slice(), city.depth.slice()];
  for (const part of parts) {
    for (let pixel = 0, at = 0; pixel < depth.length; pixel++, at += 4) {
      if (part.depth[pixel] > depth[pixel]) continue;
      const nearer = part.depth[pixel] < depth[pixel];
      for (let i = at; i < at + 3; i++)
        colour[i] = nearer ? part.colour[i] : Math.min(colour[i], part.colour[i]);
      depth[pixel] = part.depth[pixel];
    }
  }
  const tallies = [city, ...parts].map(({ tally }) => tally);
  const sum = (name: 'drawCalls' | 'triangles' | 'scriptMilliseconds'): number =>
    tallies.reduce((total, tally) => total + tally[name], 0);
  const people = Object.keys(city.tally.people).map((name) => [
    name,
    tallies.reduce((total, tally) => total + tally.people[name as keyof PeopleTally], 0),
  ]);
  const tally = {
    drawCalls: sum('drawCalls'),
    triangles: sum('triangles'),
    scriptMilliseconds: sum('scriptMilliseconds'),
    people: Object.fromEntries(people) as PeopleTally,
  };
  return { ...city, colour, depth, tally };
}

/** Metres in front of the camera, along its gaze, for each pixel. The sky is infinitely far. */
export function metresOf(
  { depth, near, far }: Layer,
  vantage: Vantage,
  { width, height }: PictureSize,
): Float32Array {
  const { pitch } = gazeOf(vantage);
  const spread = Math.tan((vantage.fov * Math.PI) / 360);
  return depth.map((stored, pixel) => {
    if (stored < 1) return (near * far) / (far - stored * (far - near));
    // The ground leaves no depth. The camera never rolls, so it is equally far all along a row.
    const up = spread * (1 - (2 * (Math.floor(pixel / width) + 0.5)) / height);
    const toGround = -vantage.eye[2] / (Math.sin(pitch) + up * Math.cos(pitch));
    return toGround > 0 ? toGround : Infinity;
  });
}
