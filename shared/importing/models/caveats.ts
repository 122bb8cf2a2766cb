import type { Point } from '../../geometry/shapes.ts';
import { warning, type Problem, type ProblemText } from '../../problems/problem.ts';
import type { ModelMethod } from '../types.ts';
import type { Grid } from './grid.ts';
import type { WalkableSpace } from './space.ts';

const NO_GROUND: ProblemText = {
  code: 'import.noGround',
  subject: '',
  message: 'Found no ground that reaches across the model. Took the empty space between its walls as ground.',
  remedy: 'If people cannot walk everywhere there, export the model with its terrain, or draw the obstacles.',
};

const SEEN_FROM_ABOVE: ProblemText = {
  code: 'import.seenFromAbove',
  subject: '',
  message: 'A depth image closes every way under an arch, a canopy or a tree, and leaves out thin posts.',
  remedy: 'If people use such ways, import with --model triangles.',
};

const TWO_LEVELS: ProblemText = {
  code: 'import.twoLevels',
  subject: '',
  message:
    'One way passes over another, as at a bridge. A site has one level, so the lower way is closed there.',
  remedy: 'If the lower way matters more, export the model without the bridge.',
};

/** Where the plan may differ from what the model's author meant. */
export function caveats(
  { modelled, underpass }: WalkableSpace,
  { corner, cell, columns }: Grid,
  placed: (point: Point) => Point,
  method: ModelMethod | undefined,
): Problem[] {
  const texts = [...(modelled ? [] : [NO_GROUND]), ...(method === 'depth' ? [SEEN_FROM_ABOVE] : [])];
  if (underpass !== undefined) {
    const [column, row] = [underpass % columns, Math.floor(underpass / columns)];
    texts.push({ ...TWO_LEVELS, at: placed([corner[0] + column * cell, corner[1] + row * cell]) });
  }
  return texts.map(warning);
}
