import { rectangle } from '../../geometry/shapes.ts';
import { completeProject } from '../../project/project.ts';

export const siteOf = (more = {}) =>
  completeProject({ format: 1, site: { boundary: rectangle(0, 0, 40, 20), ...more } }).site;

/** Each person is a function from seconds to a point, or to null while they are away. */
export const tracksOf = (people, duration, more = (_seconds) => ({})) => ({
  framesPerSecond: 5,
  origin: [0, 0],
  *frames() {
    for (let frame = 0; frame <= 5 * duration; frame++) {
      const seconds = frame / 5;
      yield {
        seconds,
        positions: Float32Array.from(people.flatMap((at) => at(seconds) ?? [NaN, NaN])),
        ...more(seconds),
      };
    }
  },
});

/** People standing in a box, `perCell` to each half-metre square: 4 persons/m² for every one. */
export function standing(minX, minY, maxX, maxY, perCell = 1, until = Infinity) {
  const people = [];
  for (let x = minX + 0.25; x < maxX; x += 0.5)
    for (let y = minY + 0.25; y < maxY; y += 0.5)
      for (let i = 0; i < perCell; i++)
        people.push((seconds) => (seconds <= until ? [x + 0.01 * i, y] : null));
  return people;
}

/** A map's values in the square that holds a point. */
export const valuesAt = ({ origin, cell, column, row }, values, x, y) =>
  Array.from(values).filter(
    (_, patch) =>
      column[patch] === Math.floor((x - origin[0]) / cell) &&
      row[patch] === Math.floor((y - origin[1]) / cell),
  );
