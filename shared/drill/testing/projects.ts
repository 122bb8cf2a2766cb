import { readFileSync } from 'node:fs';
import { rectangle } from '../../geometry/shapes.ts';
import { completeProject } from '../../project/project.ts';
import { createDrill } from '../create.ts';

export const hardCase = (name) =>
  completeProject(JSON.parse(readFileSync(new URL(`../fixtures/${name}.json`, import.meta.url), 'utf8')));

export const projectOf = (site, scenario) =>
  completeProject({ format: 1, site, scenarios: [{ id: 'base', ...scenario }] });

/** 30 × 10 m, with the last metre in the east as its exit. */
export const yard = (more = {}) => ({
  boundary: rectangle(0, 0, 30, 10),
  exits: [{ id: 'east', area: rectangle(29, 0, 30, 10) }],
  ...more,
});

/** A fence across the yard at x = 15, with a gate named `door` in its middle. */
export const fenceWithDoor = (width, thickness = 0.1) => {
  const [south, north] = [5 - width / 2, 5 + width / 2];
  return {
    walls: [
      {
        id: 'south',
        line: [
          [15, 0],
          [15, south],
        ],
        thickness,
      },
      {
        id: 'north',
        line: [
          [15, north],
          [15, 10],
        ],
        thickness,
      },
    ],
    gates: [
      {
        id: 'door',
        line: [
          [15, south],
          [15, north],
        ],
      },
    ],
  };
};

/** The same project, turned about the origin and then moved. */
export function turned(project, degrees, [east, north] = [0, 0]) {
  const [sin, cos] = [Math.sin((degrees * Math.PI) / 180), Math.cos((degrees * Math.PI) / 180)];
  const isPoint = (value) => Array.isArray(value) && value.length === 2 && typeof value[0] === 'number';
  const turn = ([x, y]) => [east + x * cos - y * sin, north + x * sin + y * cos];
  return JSON.parse(JSON.stringify(project), (_, value) => (isPoint(value) ? turn(value) : value));
}

/** `files` among the options are the project's. */
export function start(project, { files, ...options } = {}) {
  const outcome = createDrill(project, options, { files });
  if (!outcome.ok) throw new Error(outcome.problems.map(({ message }) => message).join('\n'));
  return outcome.value;
}

export function run(project, options = {}) {
  const drill = start(project, options);
  while (!drill.finished) drill.step();
  return drill.result();
}

export function positionsOf(drill) {
  const positions = new Map();
  drill.forEachPerson((id, x, y) => positions.set(id, [x, y]));
  return positions;
}

/** A building of 10 × 4 m in the west of the yard. */
export const hall = (more) => ({ id: 'hall', outline: rectangle(2, 2, 12, 6), ...more });
