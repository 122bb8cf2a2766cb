// Layers that are computed, off the main thread.
import type { PlanFile } from '../../../shared/importing/types.ts';
import { error, fail } from '../../../shared/problems/problem.ts';
import type { Progress } from '../../../shared/problems/progress.ts';
import type { Layer } from '../../../shared/project/layers.ts';
import { notify, report, showFailure } from '../../actions/messages.ts';
import { siteOf } from '../../store/selectors.ts';
import type { Studio } from '../../store/studio.ts';
import { holdPicture } from '../model/pictures.ts';
import { layersOf } from '../model/selectors.ts';
import { setEasel } from './brush.ts';
import { addLayer, replacePicture } from './layers.ts';
import type { MadeMap, MapRequest } from './maps-worker.ts';

/** Null if it was cancelled, or the project was closed. */
function compute(studio: Studio, request: MapRequest): Promise<MadeMap | null> {
  const { documentKey, easel } = studio.store.getState();
  easel.task?.cancel();
  const worker = new Worker(new URL('./maps-worker.ts', import.meta.url), { type: 'module' });
  return new Promise((resolve) => {
    const isWanted = (): boolean => studio.store.getState().documentKey === documentKey;
    const finish = (map: MadeMap | null): void => {
      worker.terminate();
      if (isWanted()) setEasel(studio, { task: null });
      resolve(isWanted() ? map : null);
    };
    const cancel = (): void => finish(null);
    const show = (progress: Progress): void =>
      isWanted() ? setEasel(studio, { task: { progress, cancel } }) : cancel();
    worker.addEventListener('message', ({ data }: MessageEvent<MadeMap | Progress>) =>
      'ok' in data ? finish(data) : show(data),
    );
    worker.addEventListener('error', (event) => {
      const message = event.message || 'The computation stopped.';
      const remedy =
        'This is a fault in Muster, or a lack of memory. Try again, with fewer traces if there are any.';
      finish(fail([error({ code: 'studio.fault', subject: request.kind, message, remedy })]));
    });
    show({ stage: 'Starting', fraction: 0 });
    worker.postMessage(request);
  });
}

async function makeMap(studio: Studio, request: MapRequest, into?: Layer): Promise<void> {
  studio.store.setState({ workspace: 'Paint' });
  const map = await compute(studio, request);
  if (!map) return;
  if (!map.ok) return showFailure(studio, `The ${request.kind} map could not be made`, map.problems);
  const { raster, origin, cell, summary } = map.value;
  const sheet = { picture: holdPicture(raster), origin, cell };
  const layer = layersOf(studio.store.getState()).find(({ id }) => id === into?.id);
  if (layer) replacePicture(studio, layer, sheet, 'Compute Layer');
  else addLayer(studio, request.kind, sheet);
  if (request.kind === 'flow') report(studio, 'traces', map.problems);
  const doubt = map.problems.length > 0;
  notify(studio, {
    tone: doubt ? 'warning' : 'done',
    text: summary,
    offer: doubt ? 'view.problems' : undefined,
  });
}

/** As a new layer, unless one is given. */
export const makeVisibilityMap = (studio: Studio, into?: Layer): Promise<void> =>
  makeMap(studio, { kind: 'visibility', site: siteOf(studio.store.getState()) }, into);

export const makeFlowMap = (studio: Studio, traces: PlanFile[], into?: Layer): Promise<void> =>
  makeMap(studio, { kind: 'flow', site: siteOf(studio.store.getState()), traces }, into);
