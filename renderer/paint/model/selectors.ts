import type { Raster } from '../../../shared/paint/raster.ts';
import { fileAt } from '../../../shared/project/files.ts';
import { isColoured, type Layer } from '../../../shared/project/layers.ts';
import { filesOf, projectOf } from '../../store/selectors.ts';
import type { StudioState } from '../../store/state.ts';
import { pictureOf } from './pictures.ts';
import { swatchesOf } from './swatches.ts';

export const isPainting = ({ workspace }: StudioState): boolean => workspace === 'Paint';

export const layersOf = (state: StudioState): Layer[] => projectOf(state).layers;

/** The one that the tools act on: the topmost, until another is chosen. */
export const chosenLayer = (state: StudioState): Layer | undefined =>
  layersOf(state).find(({ id }) => id === state.easel.layer) ?? layersOf(state).at(-1);

/** Null if its file cannot be read. */
export function rasterOf(state: StudioState, layer: Layer): Raster | null {
  const file = fileAt(filesOf(state), layer.file);
  const picture = file && pictureOf(filesOf(state), layer);
  return picture?.ok ? picture.value : null;
}

/** As `rasterOf`, with the stroke that is under way. */
export function wetRasterOf(state: StudioState, layer: Layer): Raster | null {
  const { gesture } = state.easel;
  const isWet = gesture.phase === 'brushing' && layer === chosenLayer(state);
  return isWet ? gesture.wet : rasterOf(state, layer);
}

/** The colour in hand if the layer knows it, or else the layer's first. */
export function colourFor({ brush }: StudioState, layer: Layer): string | undefined {
  const colours = swatchesOf(layer).map(({ colour }) => colour);
  return colours.find((colour) => colour === brush.colour) ?? colours.at(0);
}

export const isErasing = ({ brush: { tool, erases } }: StudioState): boolean =>
  tool === 'eraser' || (erases && tool !== 'brush');

/** Why the tool in hand cannot paint, or null. */
export function hindrance(state: StudioState): string | null {
  const layer = chosenLayer(state);
  if (!layer) return 'Add a layer to paint on.';
  if (!rasterOf(state, layer))
    return `${layer.file} cannot be read. Give the layer another picture to paint on it.`;
  if (state.brush.tool === 'picker') return null;
  if (layer.locked) return 'This layer is locked.';
  if (layer.visible === false) return 'This layer is hidden. Show it to paint on it.';
  const lacksColour = isColoured(layer.kind) && !colourFor(state, layer) && !isErasing(state);
  return lacksColour ? 'Add a colour to paint with.' : null;
}
