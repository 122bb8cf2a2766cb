import { gridWithin } from '../../../shared/paint/grid.ts';
import { formOf, freePicturePath, newLayer } from '../../../shared/paint/layers.ts';
import { blankRaster, type Placement } from '../../../shared/paint/raster.ts';
import { namedFiles } from '../../../shared/project/checks/file-paths.ts';
import { fileAt, fileKey } from '../../../shared/project/files.ts';
import type { Layer, LayerKind } from '../../../shared/project/layers.ts';
import type { Project } from '../../../shared/project/project.ts';
import { edit } from '../../actions/edit.ts';
import { editFiles } from '../../actions/files.ts';
import { notify } from '../../actions/messages.ts';
import type { HeldFile } from '../../store/files.ts';
import { filesOf, projectOf, siteOf } from '../../store/selectors.ts';
import type { StudioState } from '../../store/state.ts';
import type { Studio } from '../../store/studio.ts';
import { freeId } from '../../store/subjects.ts';
import { KINDS, layerTitle } from '../model/kinds.ts';
import { holdPicture } from '../model/pictures.ts';
import { layersOf } from '../model/selectors.ts';
import { freeColour } from '../model/swatches.ts';
import { chooseLayer } from './brush.ts';

/** A new layer has pixels of a quarter of a metre, or as near to that as so many of them allow. */
const [FINEST, USUAL_PIXELS] = [0.25, 16e6];

/** A picture where it lies. */
interface Sheet extends Placement {
  picture: HeldFile;
}

export function blankSheet(state: StudioState, kind: LayerKind): Sheet {
  const grid = gridWithin(siteOf(state), FINEST, USUAL_PIXELS);
  return { ...grid, picture: holdPicture(blankRaster(formOf(kind), grid)) };
}

/** No file of the project has it, nor had it when last saved, so nothing is overwritten. */
const freePath = (state: StudioState, like: string): string =>
  freePicturePath(like, [
    ...filesOf(state).keys(),
    ...state.keptFiles.keys(),
    ...namedFiles(projectOf(state)).map(({ path }) => path),
  ]);

/** What becomes of the picture that a layer lets go of: the folder keeps what it has, and gains nothing. */
function released(state: StudioState, layer: Layer): [string, HeldFile | null][] {
  const isShared = layersOf(state).some(
    (other) => other !== layer && fileKey(other.file) === fileKey(layer.file),
  );
  return isShared ? [] : [[layer.file, fileAt(state.keptFiles, layer.file) ?? null]];
}

export function layerIn({ layers }: Project, id: string): Layer {
  const layer = layers.find((other) => other.id === id);
  if (!layer) throw new Error(`There is no layer called ${id}.`);
  return layer;
}

export function addLayer(studio: Studio, kind: LayerKind, sheet?: Sheet, name?: string): void {
  const state = studio.store.getState();
  const id = freeId(kind, (taken) => layersOf(state).some((layer) => layer.id === taken));
  const { picture, ...placement } = sheet ?? blankSheet(state, kind);
  const layer = newLayer(id, kind, freePath(state, name ?? id), placement);
  layer.name = name ?? KINDS[kind].title + id.slice(kind.length).replace('-', ' ');
  if (kind === 'behaviour' && !sheet) layer.behaviours = [{ colour: freeColour([]), action: 'wait' }];
  // It covers all the ground, and would hide the others.
  const place = kind === 'visibility' ? 0 : layersOf(state).length;
  editFiles(studio, 'Add Layer', {
    files: [[layer.file, picture]],
    project: ({ layers }) => void layers.splice(place, 0, layer),
  });
  studio.store.setState({ workspace: 'Paint' });
  chooseLayer(studio, id);
}

/** The new picture goes into a new file, so the old one stays as it is, readable or not. */
export function replacePicture(
  studio: Studio,
  layer: Layer,
  { picture, origin, cell }: Sheet,
  label: string,
): void {
  const state = studio.store.getState();
  const file = freePath(state, layer.id);
  editFiles(studio, label, {
    files: [...released(state, layer), [file, picture]],
    project: (project) => void Object.assign(layerIn(project, layer.id), { file, origin, cell }),
  });
}

export const changeLayer = (
  studio: Studio,
  { id }: Layer,
  label: string,
  change: (layer: Layer) => unknown,
  burst?: string,
): void => edit(studio, label, (project) => void change(layerIn(project, id)), burst);

/** Later layers are drawn over earlier ones. */
export const moveLayer = (studio: Studio, { id }: Layer, by: 1 | -1): void =>
  edit(studio, 'Reorder Layers', ({ layers }) => {
    const from = layers.findIndex((layer) => layer.id === id);
    if (layers[from + by]) layers.splice(from + by, 0, ...layers.splice(from, 1));
  });

export function removeLayer(studio: Studio, layer: Layer): void {
  const state = studio.store.getState();
  editFiles(studio, 'Delete Layer', {
    files: released(state, layer),
    project({ layers, scenarios }) {
      layers.splice(layersOf(state).indexOf(layer), 1);
      for (const scenario of scenarios) scenario.layers &&= scenario.layers.filter((id) => id !== layer.id);
    },
  });
  const kept =
    state.folder !== null && fileAt(state.keptFiles, layer.file) ? ` ${layer.file} stays in the folder.` : '';
  notify(studio, { tone: 'done', text: `Deleted layer “${layerTitle(layer)}”.${kept}`, offer: 'edit.undo' });
}
