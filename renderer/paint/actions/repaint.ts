// Keeps a running drill's paint the same as the project's.
import type { Raster } from '../../../shared/paint/raster.ts';
import { hasErrors, type Problem } from '../../../shared/problems/problem.ts';
import { layersIn, type Layer } from '../../../shared/project/layers.ts';
import { notify, report } from '../../actions/messages.ts';
import { sameData } from '../../store/same-data.ts';
import type { Run, StudioState } from '../../store/state.ts';
import type { Studio } from '../../store/studio.ts';
import { layersOf, rasterOf, wetRasterOf } from '../model/selectors.ts';

/** Milliseconds from one repaint's answer to the next repaint. */
const PAUSE = 200;

const DISPLAY_ONLY = ['name', 'visible', 'opacity', 'locked'];

/** The layers that act in a drill, each with its picture. */
interface Paint {
  layers: Layer[];
  rasters: Map<string, Raster | null>;
}

function paintIn(state: StudioState, { inputs }: Run): Paint {
  const layers = layersIn(layersOf(state), inputs.scenario);
  // Walls are dear to rebuild, and would trap whoever a stroke that is taken back had passed over.
  const makesWalls = ({ kind }: Layer): boolean => kind === 'collision' || kind === 'height';
  const rasters = layers.map(
    (layer) => [layer.file, (makesWalls(layer) ? rasterOf : wetRasterOf)(state, layer)] as const,
  );
  return { layers, rasters: new Map(rasters) };
}

const isSame = (a: Paint, b: Paint): boolean =>
  sameData(a.layers, b.layers, DISPLAY_ONLY) &&
  [...a.rasters].every(([file, raster]) => b.rasters.get(file) === raster);

/** Follows one drill. The function that it returns must be called after every change of state. */
function follow(studio: Studio, started: Run): () => void {
  const { store } = studio;
  const { job } = started;
  const first = paintIn(store.getState(), started);
  // What the drill has taken, and what it was last offered. They differ after a refusal.
  let [taken, offered] = [first, first];
  let busy = false;

  function answered(problems: Problem[]): void {
    if (store.getState().run?.job !== job) return;
    report(studio, 'drill', problems);
    if (hasErrors(problems)) {
      notify(studio, {
        tone: 'error',
        text: 'The drill goes on without the new paint.',
        offer: 'view.problems',
      });
    } else {
      if (taken === first)
        notify(studio, {
          tone: 'done',
          text: 'The drill follows your paint. It is now a preview, and gives no result.',
        });
      taken = offered;
    }
    setTimeout(() => {
      busy = false;
      offer();
    }, PAUSE);
  }

  function offer(): void {
    const state = store.getState();
    if (busy || state.run?.job !== job || state.run.preparing) return;
    const paint = paintIn(state, started);
    if (isSame(paint, offered)) return;
    const rasters = [...paint.rasters].flatMap(([file, raster]) =>
      raster && [taken, offered].some((known) => known.rasters.get(file) !== raster)
        ? [{ file, raster }]
        : [],
    );
    [busy, offered] = [true, paint];
    const stop = studio.host.on('drill.repainted', (event) => {
      if (event.job === job || store.getState().run?.job !== job) stop();
      if (event.job === job) answered(event.problems);
    });
    void studio.host.call('drill.repaint', { job, layers: layersOf(state), rasters }).then((sent) => {
      if (sent.ok) return;
      stop();
      answered(sent.problems);
    });
  }
  return offer;
}

export function repaintDrills(studio: Studio): void {
  let offer = (): void => {};
  studio.store.subscribe(({ run }, before) => {
    if (run && run.job !== before.run?.job) offer = follow(studio, run);
    else offer();
  });
}
