// Asks the user for the files that layers are made from.
import type { PlanFile } from '../../../shared/importing/types.ts';
import { error } from '../../../shared/problems/problem.ts';
import type { Layer, LayerKind } from '../../../shared/project/layers.ts';
import { showFailure } from '../../actions/messages.ts';
import type { StudioState } from '../../store/state.ts';
import type { Studio } from '../../store/studio.ts';
import { isPainting } from '../model/selectors.ts';
import { makeFlowMap } from './maps.ts';
import { importPicture, swapPicture } from './pictures.ts';

/** Bytes. A project's files travel to the host together, so one must leave room for the rest. */
const LARGEST = 150 * 2 ** 20;

function pick(accept: string, multiple = false): Promise<File[]> {
  return new Promise((resolve) => {
    const input = Object.assign(document.createElement('input'), { type: 'file', accept, multiple });
    for (const type of ['change', 'cancel'])
      input.addEventListener(type, () => resolve([...(input.files ?? [])]));
    input.click();
  });
}

/** None if any cannot be read, or another project was opened meanwhile. */
async function read(studio: Studio, chosen: File[] | Promise<File[]>): Promise<PlanFile[]> {
  const { documentKey } = studio.store.getState();
  const files: PlanFile[] = [];
  for (const file of await chosen) {
    const buffer = file.size > LARGEST ? null : await file.arrayBuffer().catch(() => null);
    if (!buffer) {
      const message = `${file.name} has moved, or is larger than ${LARGEST / 2 ** 20} MB.`;
      const problem = error({
        code: 'file.unreadable',
        subject: file.name,
        message,
        remedy: 'Choose another file.',
      });
      showFailure(studio, 'The file could not be read', [problem]);
      return [];
    }
    files.push({ name: file.name, bytes: new Uint8Array(buffer) });
  }
  return studio.store.getState().documentKey === documentKey ? files : [];
}

export async function browseForLayer(studio: Studio, kind: LayerKind): Promise<void> {
  for (const file of await read(studio, pick('.png'))) importPicture(studio, file, kind);
}

export async function browseForPicture(studio: Studio, layer: Layer): Promise<void> {
  for (const file of await read(studio, pick('.png'))) swapPicture(studio, layer, file);
}

export async function drawTraces(
  studio: Studio,
  chosen: File[] | Promise<File[]>,
  into?: Layer,
): Promise<void> {
  const traces = await read(studio, chosen);
  if (traces.length > 0) await makeFlowMap(studio, traces, into);
}

export const browseForTraces = (studio: Studio, into?: Layer): Promise<void> =>
  drawTraces(studio, pick('.gpx,.csv,.tsv,.txt', true), into);

/** Elsewhere, a dropped GPX file is a plan of paths. */
export const takesAsTraces = (state: StudioState, files: File[]): boolean =>
  isPainting(state) && state.dialog === null && files.every(({ name }) => /\.(gpx|csv|tsv)$/i.test(name));
