// The ground for tracks that come without a project.
import { rectangle } from '../../geometry/shapes.ts';
import { completeProject, type Project } from '../../project/project.ts';
import type { Tracks } from './tracks.ts';

/** Metres. Nobody walks so far while a walker is being scored. */
const MARGIN = 20;

/** The file's own ground, if it has one in one piece; or else open ground, `margin` metres beyond every track. */
export function projectRound({ bounds, measurements: { walkable = [] } }: Tracks, margin = MARGIN): Project {
  const [minX, minY, maxX, maxY] = bounds;
  const site =
    walkable.length === 1
      ? {
          boundary: walkable[0].outline,
          obstacles: walkable[0].holes.map((outline, i) => ({ id: `obstacle-${i + 1}`, outline })),
        }
      : { boundary: rectangle(minX - margin, minY - margin, maxX + margin, maxY + margin) };
  return completeProject({ format: 1, site, scenarios: [{ id: 'base' }] });
}
