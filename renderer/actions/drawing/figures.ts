// Puts figures into the project. Each function that may refuse returns why, and has then changed nothing.
import { nameOf } from '../../../shared/editing/catalogue.ts';
import type { Figure } from '../../../shared/editing/figure.ts';
import { idMaker, type IdMaker } from '../../../shared/editing/ids.ts';
import type { Project } from '../../../shared/project/project.ts';
import { projectOf, sceneOf, siteOf } from '../../store/selectors.ts';
import type { StudioState } from '../../store/state.ts';
import type { Studio } from '../../store/studio.ts';
import { itemsOf, sceneIn, type Scene } from '../../store/subjects.ts';
import type { Subject } from '../../viewport/types.ts';
import { edit } from '../edit.ts';

export type Complaint = string | null;

export const idMakerFor = (state: StudioState): IdMaker =>
  idMaker(
    siteOf(state),
    projectOf(state).scenarios.flatMap(({ crowds }) => crowds),
  );

export const subjectsOf = (figures: readonly Figure[]): Subject[] =>
  figures.map(nameOf).flatMap(({ kind, id }) => (kind === 'boundary' ? [] : { kind, id }));

/** One undo. If `change` complains, all that it did is dropped. */
export function editScene(
  studio: Studio,
  label: string,
  change: (draft: Scene) => Complaint | void,
): Complaint {
  const { scenarioIndex } = studio.store.getState();
  const refusal = new Error('The edit was refused.');
  let complaint: Complaint = null;
  try {
    edit(studio, label, (project: Project) => {
      complaint = change(sceneIn(project, scenarioIndex)) ?? null;
      if (complaint !== null) throw refusal;
    });
  } catch (cause) {
    if (cause !== refusal) throw cause;
  }
  return complaint;
}

export function addTo(draft: Scene, { kind, item }: Figure): void {
  if (kind === 'boundary') draft.site.boundary = item.area;
  else (itemsOf(draft, kind) as object[]).push(item);
}

/** Returns what puts a figure into the draft in place of the one of its id, as the lists stood in `state`. */
export function replacer(state: StudioState, draft: Scene): (figure: Figure) => void {
  const places = new Map<string, Map<string, number>>();
  return (figure) => {
    const { kind, item } = figure;
    if (kind === 'boundary') return addTo(draft, figure);
    const ofKind =
      places.get(kind) ??
      new Map(
        itemsOf(sceneOf(state), kind)
          .map(({ id }, i) => [id, i] as const)
          .toReversed(),
      );
    places.set(kind, ofKind);
    const index = ofKind.get(item.id);
    if (index !== undefined) (itemsOf(draft, kind) as object[])[index] = item;
  };
}

export function replaceFigures(studio: Studio, label: string, figures: readonly Figure[]): Complaint {
  const state = studio.store.getState();
  return editScene(studio, label, (draft) => figures.forEach(replacer(state, draft)));
}
