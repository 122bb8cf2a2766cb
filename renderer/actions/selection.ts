import type { Problem } from '../../shared/problems/problem.ts';
import { sceneOf } from '../store/selectors.ts';
import type { Studio } from '../store/studio.ts';
import { subjectWithId, type Scene } from '../store/subjects.ts';
import type { FrameRequest, Subject } from '../viewport/types.ts';

export const select = ({ store }: Studio, selection: Subject | null): void => store.setState({ selection });

/** Selects the subject and brings it into view. */
export const reveal = ({ store }: Studio, subject: Subject): void =>
  store.setState({ selection: subject, frame: { target: 'subject', subject } });

/** Where the camera should go for a problem. Null if it has no place on the site. */
export function placeOf(scene: Scene, problem: Problem): FrameRequest | null {
  if (problem.at) return { target: 'point', at: problem.at };
  const subject = subjectWithId(scene, problem.subject);
  return subject && { target: 'subject', subject };
}

export function revealProblem({ store }: Studio, problem: Problem): void {
  const scene = sceneOf(store.getState());
  const frame = placeOf(scene, problem);
  if (frame) store.setState({ frame, selection: subjectWithId(scene, problem.subject) });
}
