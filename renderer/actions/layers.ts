import { projectOf } from '../store/selectors.ts';
import type { Studio } from '../store/studio.ts';
import { edit } from './edit.ts';
import { notify, report } from './messages.ts';

export function removeLayer(studio: Studio, index: number): void {
  const state = studio.store.getState();
  const { id, file } = projectOf(state).layers[index];
  edit(studio, 'Remove Layer', ({ layers }) => void layers.splice(index, 1));
  // The drill's refusal of this layer no longer holds.
  report(
    studio,
    'drill',
    state.reports.drill.filter(({ subject }) => subject !== id),
  );
  notify(studio, {
    tone: 'done',
    text: `Removed layer “${id}”. ${file} stays in the folder.`,
    offer: 'edit.undo',
  });
}
