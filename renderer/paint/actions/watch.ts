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
  if (!sameData(layers, reports.layers)) store.setState({ reports: { ...reports, layers } });
}

export function watchPaint(studio: Studio): void {
  repaintDrills(studio);
  listUnreadable(studio, studio.store.getState());
  studio.store.subscribe((state, before) => {
    if (state.viewSettings.lookAhead !== null) showOccupancy(studio, true);
    if (state.history !== before.history || state.reports.layers !== before.reports.layers)
      listUnreadable(studio, studio.store.getState());
  });
}
