import { turnsOf } from '../../maths/angles.ts';
import type { Portrayal } from '../walker.ts';
import type { MobilityState } from './state.ts';
import { poseOf } from './walker.ts';

/** A pose's number must fit in 16 bits. People on maps beyond that are drawn with the usual gaits. */
const LAST_POSE = 0xffff;

export function portray(state: MobilityState, headings: Uint8Array): Portrayal {
  const { repertoires, repertoireOf, files, facingX, facingY } = state;
  const maps = repertoires.map(({ clusterOf }, i) => ({ file: files[i], poses: clusterOf.length }));
  const firsts = maps.map((_, i) => maps.slice(0, i).reduce((sum, { poses }) => sum + poses, 1));
  const poses = new Uint16Array(headings.length);
  for (let person = 0; person < poses.length; person++) {
    const pose = headings[person] === 0 ? -1 : poseOf(state, person);
    if (pose < 0 || firsts[repertoireOf[person]] + pose > LAST_POSE) continue;
    poses[person] = firsts[repertoireOf[person]] + pose;
    headings[person] = 1 + (Math.round(255 * turnsOf(facingX[person], facingY[person])) % 255);
  }
  return { poses, maps };
}
