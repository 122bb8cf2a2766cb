import { filesOf } from '../../store/selectors.ts';
import { sameData } from '../../store/same-data.ts';
import type { StudioState } from '../../store/state.ts';
import type { Studio } from '../../store/studio.ts';
import { pictureOf } from '../model/pictures.ts';
import { layersOf } from '../model/selectors.ts';
import { showOccupancy } from './brush.ts';
import { repaintDrills } from './repaint.ts';

/** Lists the pictures that cannot be read, for as long as that is so. */
function listUnreadable({ store }: Studio, state: StudioState): void {
  const { reports } = state;
  const layers = layersOf(state).flatMap((layer) => pictureOf(filesOf(state), layer).problems);
  // What the host said of a missing picture on opening would outlive its cause.
  const open = reports.open.filter(
    ({ code, subject }) =>
      code !== 'project.missingFile' || !layers.some((problem) => problem.subject === subject),
  );
  if (!sameData({ layers, open }, { layers: reports.layers, open: reports.open })) {
    store.setState({ reports: { ...reports, layers, open } });
  }
}

export function watchPaint(studio: Studio): void {
  repaintDrills(studio);
  listUnreadable(studio, studio.store.getState());
  studio.store.subscribe((state, before) => {
    if (state.viewSettings.lookAhead !== null) showOccupancy(studio, true);
    if (state.history !== before.history || state.reports.open !== before.reports.open) {
      listUnreadable(studio, studio.store.getState());
    }
  });
}
