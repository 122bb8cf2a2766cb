import { error, warning, type Problem } from '../../problems/problem.ts';
import type { RouterGround } from '../router.ts';
import { goingOf } from '../terrain.ts';

export const tooManyPaths = (destinations: number, nodes: number): Problem =>
  error({
    code: 'drill.tooManyPaths',
    subject: 'adaptive',
    message: `Paths from ${nodes} pieces of ground to each of ${destinations} destinations need too much memory.`,
    remedy: 'Give people fewer distinct goals, or lower the router’s "resolution".',
  });

/** The router knows only lengths. This names whatever else would have had a say in the drill's routes. */
export function unheeded({ terrain, goalsInUse, dangers }: RouterGround): Problem[] {
  const goings = goalsInUse.map((goal) => goingOf(terrain, goal));
  const goals = goalsInUse.map((goal) => terrain.goals[goal]);
  const matters: [string, boolean][] = [
    ['queues at the exits', goals.some(({ heedsQueues, targets }) => heedsQueues && targets.length > 1)],
    ['painted costs and roads', goings.some(({ cost }) => cost.some((factor) => factor !== 1))],
    ['painted directions', goingOf(terrain, 0).tilt.length > 0],
    ['nearness to an incident, outside its danger zone', dangers.length > 0],
    ['the slowness of stairs and ramps', terrain.patches.some(({ slope }) => slope)],
  ];
  const named = matters.flatMap(([name, applies]) => (applies ? [name] : []));
  if (named.length === 0) return [];
  return [
    warning({
      code: 'drill.unheeded',
      subject: 'adaptive',
      message: `The router "adaptive" chooses ways by their length alone. It does not heed: ${named.join('; ')}.`,
      remedy: 'Use the router "field" if these should bear on the result.',
    }),
  ];
}
