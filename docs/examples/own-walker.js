import { createProject, registerWalker, startDrill } from 'muster';

// Walks at half speed while somebody is less than a metre ahead.
registerWalker({
  name: 'polite',
  steer({ x, y, headingX, headingY, speed }, neighbours) {
    const blocked = neighbours.some((other) => {
      const [dx, dy] = [other.x - x, other.y - y];
      return Math.hypot(dx, dy) < 1 && dx * headingX + dy * headingY > 0;
    });
    const pace = blocked ? speed / 2 : speed;
    return [pace * headingX, pace * headingY];
  },
});

// prettier-ignore
const project = createProject({
  format: 1,
  site: {
    boundary: [[0, 0], [30, 0], [30, 6], [0, 6]],
    exits: [{ id: 'east', area: [[29, 0], [30, 0], [30, 6], [29, 6]] }],
  },
  scenarios: [{ id: 'base', crowds: [{ id: 'all', count: 40, area: [[0, 0], [8, 0], [8, 6], [0, 6]] }] }],
});

for (const walker of ['headway', 'polite']) {
  const drill = await startDrill(project, { walker });
  drill.step(Infinity);
  console.log(`${walker}: ${drill.result().clearanceSeconds} s`);
}
