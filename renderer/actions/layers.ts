import { projectOf } from '../store/selectors.ts';
import type { Studio } from '../store/studio.ts';
import { edit } from './edit.ts';
import { notify, withdraw } from './messages.ts';

export function removeLayer(studio: Studio, index: number): void {
  const { id } = projectOf(studio.store.getState()).layers[index];
  edit(studio, 'Remove Layer', ({ layers }) => void layers.splice(index, 1));
  withdraw(studio, 'drill', id, 'drill.unsupported');
  withdraw(studio, 'open', id, 'project.missingFile');
  notify(studio, {
    tone: 'done',
    text: `Removed layer “${id}”. No file was deleted.`,
    offer: 'edit.undo',
  });
}
