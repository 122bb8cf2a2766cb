import { closeOpening } from '../../shared/editing/gates/gates.ts';
import type { Project } from '../../shared/project/project.ts';
import { projectOf, sceneOf } from '../store/selectors.ts';
import type { Studio } from '../store/studio.ts';
import {
  itemsOf,
  KIND_NAMES,
  SUBJECT_KINDS,
  sceneIn,
  subjectWithId,
  titleOf,
  type Items,
  type Scene,
} from '../store/subjects.ts';
import { counted } from '../text/format.ts';
import type { Subject, SubjectKind } from '../viewport/types.ts';
import { edit, setOptional } from './edit.ts';
import { notify } from './messages.ts';
import { redirectReferences } from './references.ts';

export function editItem<K extends SubjectKind>(
  studio: Studio,
  { kind, id }: { kind: K; id: string },
  label: string,
  recipe: (item: Items[K], project: Project) => void,
): void {
  const state = studio.store.getState();
  // Searching the draft would make a proxy of every item on the way.
  const index = itemsOf(sceneOf(state), kind).findIndex((item) => item.id === id);
  if (index < 0) return;
  edit(studio, label, (project) => {
    recipe(itemsOf(sceneIn(project, state.scenarioIndex), kind)[index], project);
  });
}

/** Why `newId` cannot be the subject's id, if it cannot. */
export function complaintAboutId(scene: Scene, subject: Subject, newId: string): string | null {
  if (newId === '') return 'An id cannot be empty.';
  const holder = newId === subject.id ? null : subjectWithId(scene, newId);
  return (
    holder && `${/^[aeo]/.test(holder.kind) ? 'An' : 'A'} ${KIND_NAMES[holder.kind].one} already has this id.`
  );
}

export function changeId(studio: Studio, subject: Subject, newId: string): void {
  if (newId === subject.id || complaintAboutId(sceneOf(studio.store.getState()), subject, newId)) return;
  editItem(studio, subject, 'Change Id', (item, project) => {
    item.id = newId;
    redirectReferences(project, subject, newId);
  });
}

const eventCount = ({ scenarios }: Project): number =>
  scenarios.reduce((sum, { events }) => sum + events.length, 0);

/** Where the subjects of one kind stand in their list. Of items that share an id, only the first is meant. */
export function placesOf(scene: Scene, kind: SubjectKind, subjects: readonly Subject[]): number[] {
  const ids = new Set(subjects.filter((subject) => subject.kind === kind).map(({ id }) => id));
  return itemsOf(scene, kind).flatMap(({ id }, index) => (ids.delete(id) ? [index] : []));
}

/** Sets a field that every selected item has, or leaves it out for `undefined`. */
export function setOnSelection(studio: Studio, label: string, key: string, value: number | undefined): void {
  const state = studio.store.getState();
  edit(studio, label, (project) => {
    for (const kind of SUBJECT_KINDS) {
      const items: Record<string, unknown>[] = itemsOf(sceneIn(project, state.scenarioIndex), kind);
      for (const index of placesOf(sceneOf(state), kind, state.selection))
        setOptional(items[index], key, value);
    }
  });
}

export function deleteSelection(studio: Studio): void {
  const state = studio.store.getState();
  const { selection, scenarioIndex } = state;
  const scene = sceneOf(state);
  const doomed = SUBJECT_KINDS.flatMap((kind) =>
    placesOf(scene, kind, selection).map((index) => ({ kind, index })),
  );
  if (doomed.length === 0) return;

  edit(studio, 'Delete', (project) => {
    // Gates go last, as mending their walls renumbers the walls.
    for (const { kind, index } of doomed
      .toReversed()
      .sort((a, b) => Number(a.kind === 'gate') - Number(b.kind === 'gate'))) {
      const items = itemsOf(sceneIn(project, scenarioIndex), kind);
      if (kind === 'gate') closeOpening(project.site, items[index].id);
      items.splice(index, 1);
    }
    for (const subject of selection) redirectReferences(project, subject, undefined);
  });

  const [{ kind, index }] = doomed;
  const [what, them] =
    doomed.length === 1
      ? [`${KIND_NAMES[kind].one} “${titleOf(itemsOf(scene, kind)[index])}”`, 'it']
      : [counted(doomed.length, 'item'), 'them'];
  const [before, after] = [projectOf(state), projectOf(studio.store.getState())];
  const events = eventCount(before) - eventCount(after);
  const also = events > 0 ? `, and ${counted(events, 'event')} that named ${them}` : '';
  const oldWalls = new Set(before.site.walls);
  const mended = after.site.walls.some((wall) => !oldWalls.has(wall)) ? ' The wall is whole again.' : '';
  notify(studio, { tone: 'done', text: `Deleted ${what}${also}.${mended}`, offer: 'edit.undo' });
}
