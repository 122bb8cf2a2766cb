// Checks a drill from the outside, against the project's own lines and never against the engine's mesh.
import { indexBoxes } from '../../geometry/box-index.ts';
import { boundsOf, distance, nearestOnSegment } from '../../geometry/measure.ts';
import { ringsOf, sidesOf } from '../../geometry/shapes.ts';
import { positionsOf, start } from './projects.ts';

const side = (a, b, p) => (b[0] - a[0]) * (p[1] - a[1]) - (b[1] - a[1]) * (p[0] - a[0]);
const cross = (p, q, a, b) => side(a, b, p) * side(a, b, q) < 0 && side(p, q, a) * side(p, q, b) <= 0;
const piecesOf = (line) => sidesOf(line).slice(0, -1);

function barriersOf({ boundary, buildings, obstacles, walls, gates }) {
  return [
    ...sidesOf(boundary).map((ends) => ({ ends, id: 'boundary' })),
    ...[...buildings, ...obstacles].flatMap((item) =>
      ringsOf(item).flatMap((ring) => sidesOf(ring).map((ends) => ({ ends, id: item.id }))),
    ),
    ...walls.flatMap(({ id, line }) => piecesOf(line).map((ends) => ({ ends, id }))),
    ...gates.flatMap(({ id, line }) => piecesOf(line).map((ends) => ({ ends, id, gate: true }))),
  ];
}

function checkSpacing(positions, fault) {
  const sorted = [...positions].toSorted(([, p], [, q]) => p[0] - q[0]);
  sorted.forEach(([id, p], i) => {
    for (let j = i + 1; j < sorted.length && sorted[j][1][0] - p[0] < 0.2; j++) {
      if (distance(p, sorted[j][1]) < 0.2) fault(`${id} and ${sorted[j][0]} are closer than 0.2 m`);
    }
  });
}

/**
 * Runs a drill to its end and throws if anybody crosses a wall or a closed gate, jumps, is lost or
 * overlaps another. `onTick` sees the positions at every tick.
 */
export function runWatched(
  project,
  { mayOverlap = false, ...options } = {},
  onTick = (_seconds, _positions) => {},
) {
  const drill = start(project, options);
  const comesAndGoes = project.scenarios[0].dailyLife || JSON.stringify(project.layers).includes('"lift"');
  const barriers = barriersOf(project.site);
  const search = indexBoxes(barriers.length, (i) => boundsOf(barriers[i].ends));
  const fault = (text) => {
    throw new Error(`At ${drill.seconds} s, ${text}.`);
  };

  let before = positionsOf(drill);
  let { people, closed } = drill.snapshot();
  onTick(0, before);
  while (!drill.finished) {
    drill.step();
    const now = positionsOf(drill);
    for (const [id, to] of now) {
      const from = before.get(id) ?? to;
      if (!(distance(from, to) <= 0.15)) fault(`${id} jumped from ${from.join()} to ${to.join()}`);
      for (const i of search(...boundsOf([from, to]))) {
        const { ends, id: name, gate } = barriers[i];
        if (!cross(from, to, ...ends) || (gate && !closed.includes(name))) continue;
        // The mesh follows a gate's line to the millimetre.
        const within = (p) => distance(p, nearestOnSegment(p, ...ends)) < 0.002;
        if (!gate || !(within(from) || within(to))) fault(`${id} crossed ${name} at ${to.join()}`);
      }
    }
    if (!mayOverlap) checkSpacing(now, fault);
    const left = [...before.keys()].filter((id) => !now.has(id)).length;
    const arrived = people.out + people.sheltered;
    ({ people, closed } = drill.snapshot());
    // In daily life and in lifts, people leave the ground and are still inside.
    if (!comesAndGoes && people.out + people.sheltered - arrived < left) fault('somebody vanished');
    if (people.placed !== people.out + people.sheltered + people.inside + people.trapped)
      fault('the sum is off');
    onTick(drill.seconds, now);
    before = now;
  }
  return drill.result();
}

/** The second at which each person was first seen, and where. */
export function appearances(project, options) {
  const first = new Map();
  const result = runWatched(project, options, (seconds, positions) => {
    for (const [id, at] of positions) if (!first.has(id)) first.set(id, { seconds, at });
  });
  return { result, first: [...first.values()] };
}
