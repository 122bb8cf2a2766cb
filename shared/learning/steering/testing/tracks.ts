import { start } from '../../../drill/testing/projects.ts';

/** Each of `ways` gives one person's position at so many seconds. */
export const madeUp = (ways, seconds, more = {}) => ({
  name: 'made-up.txt',
  measurements: {
    format: 'table',
    unit: 'm',
    frameRate: 10,
    groups: [],
    paths: ways.map((way, i) => {
      const frames = Array.from({ length: 10 * seconds + 1 }, (_, frame) => frame);
      const [x, y] = [0, 1].map((axis) => frames.map((frame) => way(frame / 10)[axis]));
      return { id: i + 1, frames, x, y };
    }),
    ...more,
  },
});

/** A drill, as if it had been filmed. */
export function filmed(project, options = {}) {
  const drill = start(project, options);
  const paths = new Map();
  for (; !drill.finished; drill.step()) {
    if (drill.ticks % 2 === 1) continue;
    drill.forEachPerson((id, x, y) => {
      const path = paths.get(id) ?? { id, frames: [], x: [], y: [] };
      paths.set(id, path);
      path.frames.push(drill.ticks / 2);
      path.x.push(x);
      path.y.push(y);
    });
  }
  return madeUp([], 0, { paths: [...paths.values()] });
}

export const asText = ({ measurements: { paths } }, unit = 'x/m y/m') =>
  `# framerate: 10\n# id frame ${unit}\n${paths
    .flatMap(({ id, frames, x, y }) =>
      frames.map((frame, i) => `${id} ${frame} ${x[i].toFixed(3)} ${y[i].toFixed(3)}`),
    )
    .join('\n')}`;
