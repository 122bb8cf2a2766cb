// From tracks to a knowledge base, after Rivalcoba, Toledo and Rudomín.
import { listed } from '../../formats/text/wording.ts';
import type { Measurements } from '../../formats/trajectories/tracks.ts';
import { error, fail, succeed, warning, type Outcome } from '../../problems/problem.ts';
import { createDigest } from '../../recording/digest.ts';
import { LARGEST, MOST_EXAMPLES, type Example, type Knowledge } from './knowledge.ts';
import { isTelling, STEP, walksOf, type Walks } from './walks.ts';

export interface NamedTracks {
  name: string;
  measurements: Measurements;
}

/** Examples. With fewer, one person's habits would be everybody's. */
const FEW = 1000;

export const digestOf = ({ paths }: Measurements): string =>
  createDigest(() => false)(paths.map(({ x, y }) => [x[0], y[0], x.length].map((value) => value.toFixed(2))));

/** Leaps, as when a tracker swaps two people, are left out. */
export function examplesIn(tracks: Walks): Example[] {
  return tracks.moments.flat().flatMap((stride): Example[] => {
    const { index, at, velocity, bearing, code } = stride;
    const { positions, route, freeSpeed } = tracks.walks[stride.walk];
    if (!bearing || !route || !isTelling(tracks, stride)) return [];
    const [x, y] = bearing.heading;
    const aligned = ([east, north]: number[]): number[] =>
      [east * x + north * y, north * x - east * y].map((part) => Math.round((1000 * part) / freeSpeed) || 0);
    const state = aligned(velocity);
    const action = aligned(
      positions[index + 1].map((next, axis) => (next - at[axis]) / STEP - velocity[axis]),
    );
    if ([...state, ...action].some((part) => Math.abs(part) > LARGEST)) return [];
    const closeness = Math.round(1000 * Math.max(0, 1 - bearing.remaining / route.metres));
    return [[state[0], state[1], Math.min(1000, closeness), code, action[0], action[1]]];
  });
}

export function learn(sources: readonly NamedTracks[], freeSpeed?: number): Outcome<Knowledge> {
  const all = sources.flatMap(({ measurements }) => examplesIn(walksOf(measurements, freeSpeed)));
  const subject = listed(sources.map(({ name }) => name));
  if (all.length === 0) {
    const message = `Nobody in ${subject} walks for a metre and a second, so there is nothing to learn.`;
    const remedy = 'Check the unit and the frame rate, or use longer tracks.';
    return fail([error({ code: 'learn.nothing', subject, message, remedy })]);
  }
  const kept = Math.min(all.length, MOST_EXAMPLES);
  const few = warning({
    code: 'learn.fewExamples',
    subject,
    message: `There are only ${kept} steps to learn from in ${subject}.`,
    remedy: `Add more tracks: ${FEW} steps are about 40 people who cross a square.`,
  });
  const knowledge = {
    synthetic: false,
    sources: sources.map(({ name, measurements }) => ({
      name,
      people: measurements.paths.length,
      digest: digestOf(measurements),
    })),
    examples: Array.from({ length: kept }, (_, i) => all[Math.floor((i * all.length) / kept)]),
  };
  return succeed(knowledge, kept < FEW ? [few] : []);
}
