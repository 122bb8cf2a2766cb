import { rectangle } from '../geometry/shapes.ts';
import { completeProject, FORMAT, type Project } from '../project/project.ts';

/** The least that makes a drill: open ground, an exit and some people. */
export const yard = (): Project =>
  completeProject({
    format: FORMAT,
    name: 'Untitled',
    site: {
      boundary: rectangle(0, 0, 60, 40),
      exits: [{ id: 'east', name: 'East exit', area: rectangle(58, 18, 60, 22) }],
    },
    scenarios: [
      {
        id: 'base',
        name: 'Everybody leaves',
        crowds: [{ id: 'visitors', name: 'Visitors', count: 200, area: rectangle(5, 5, 40, 35) }],
      },
    ],
  });
