import type { Problem } from '../../shared/problems/problem.ts';
import { sceneOf } from '../store/selectors.ts';
import type { Sheet } from '../store/state.ts';
import type { Studio } from '../store/studio.ts';
import { isSubject, subjectWithId, type Scene } from '../store/subjects.ts';
import type { FrameRequest, Subject } from '../viewport/types.ts';

export const selectAll = ({ store }: Studio, selection: readonly Subject[]): void =>
  store.setState({ selection, sheet: null });

export const select = (studio: Studio, subject: Subject | null): void =>
  selectAll(studio, subject ? [subject] : []);

export const openSheet = ({ store }: Studio, sheet: Sheet): void =>
  store.setState({ selection: [], sheet, workspace: 'Drill' });

export function toggleSelected(studio: Studio, subject: Subject): void {
  const { selection } = studio.store.getState();
  const others = selection.filter((other) => !isSubject(other, subject));
  selectAll(studio, others.length < selection.length ? others : [...others, subject]);
}

/** Selects the subject and brings it into view. */
export function reveal(studio: Studio, subject: Subject): void {
  select(studio, subject);
  studio.store.setState({ frame: { target: 'subject', subject } });
}

/** Where the camera should go for a problem. Null if it has no place on the site. */
export function placeOf(scene: Scene, problem: Problem): FrameRequest | null {
  if (problem.at) return { target: 'point', at: problem.at };
  const subject = subjectWithId(scene, problem.subject);
  return subject && { target: 'subject', subject };
}

export function revealProblem(studio: Studio, problem: Problem): void {
  const scene = sceneOf(studio.store.getState());
  const frame = placeOf(scene, problem);
  if (!frame) return;
  select(studio, subjectWithId(scene, problem.subject));
  studio.store.setState({ frame });
}
