import type { Point } from '../geometry/shapes.ts';
import type { Part } from './parts.ts';
import type { Picture } from './picture.ts';
import { strokesOf } from './strokes.ts';

/** Pixels along the longer side. */
const SIDE = 1600;

/** North is up. Each part is a path with its name as its id. */
export function svgOf(picture: Picture, shown: readonly Part[]): string {
  const [west, south, east, north] = picture.bounds;
  const scale = SIDE / Math.max(east - west, north - south);
  const pixel = ([x, y]: Point): string =>
    `${((x - west) * scale).toFixed(2)} ${((north - y) * scale).toFixed(2)}`;
  const paths = strokesOf(picture, shown).map(({ name, colour, lines, fill, width }) => {
    const data = lines.map((line) => `M${line.map(pixel).join(' ')}`).join('');
    return `<path id="${name}" stroke="${colour}" stroke-width="${width}" fill="${colour}" fill-opacity="${fill}" d="${data}"/>`;
  });
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${pixel([east, south])}" fill-rule="evenodd" stroke-linejoin="round">`,
    `<desc>Each band of the potential is ${picture.bandMetres} m.</desc>`,
    '<rect width="100%" height="100%" fill="#fff"/>',
    ...paths,
    '</svg>\n',
  ].join('\n');
}
