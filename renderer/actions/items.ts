import type { Project } from '../../shared/project/project.ts';
import type { ScenarioEvent } from '../../shared/project/scenario.ts';
import { sceneOf } from '../store/selectors.ts';
import type { Studio } from '../store/studio.ts';
import {
  findItem,
  itemsOf,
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

export const EVENT_ACTIONS = ['close', 'open'] as const;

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

/** Points the events and crowds that name a gate or an exit at `newId`, or at nothing. */
function redirectReferences(project: Project, { kind, id }: Subject, newId: string | undefined): void {
  if (kind !== 'gate' && kind !== 'exit') return;
  // Where an id was used twice, they go on naming the item that keeps it.
  if ([...project.site.gates, ...project.site.exits].some((other) => other.id === id)) return;
  for (const scenario of project.scenarios) {
    const emptied = new Set<ScenarioEvent>();
    for (const event of scenario.events) {
      for (const action of EVENT_ACTIONS.filter((name) => event[name] === id)) {
        setOptional(event, action, newId);
        if (event.close === undefined && event.open === undefined && !event.incident) emptied.add(event);
      }
    }
    if (emptied.size > 0) scenario.events = scenario.events.filter((event) => !emptied.has(event));
    if (kind === 'gate') continue;
    // A crowd that loses its last exit keeps an empty list: letting it use any exit would change the result unasked.
    for (const crowd of scenario.crowds) {
      if (crowd.exits?.includes(id))
        crowd.exits = crowd.exits.flatMap((exit) => (exit === id ? (newId ?? []) : exit));
    }
  }
}

/** Why `newId` cannot be the subject's id, if it cannot. */
export function complaintAboutId(scene: Scene, subject: Subject, newId: string): string | null {
  if (newId === '') return 'An id cannot be empty.';
  const holder = newId === subject.id ? null : subjectWithId(scene, newId);
  return holder && `${/^[eo]/.test(holder.kind) ? 'An' : 'A'} ${holder.kind} already has this id.`;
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

export function deleteSelection(studio: Studio): void {
  const state = studio.store.getState();
  const { selection, scenarioIndex } = state;
  const item = selection && findItem(sceneOf(state), selection.kind, selection.id);
  if (!selection || !item) return;

  const index = itemsOf(sceneOf(state), selection.kind).indexOf(item);
  edit(studio, 'Delete', (project) => {
    itemsOf(sceneIn(project, scenarioIndex), selection.kind).splice(index, 1);
    redirectReferences(project, selection, undefined);
  });

  const events = eventCount(state.history.present) - eventCount(studio.store.getState().history.present);
  const also = events > 0 ? `, and ${counted(events, 'event')} that named it` : '';
  notify(studio, {
    tone: 'done',
    text: `Deleted ${selection.kind} “${titleOf(item)}”${also}.`,
    offer: 'edit.undo',
  });
}
