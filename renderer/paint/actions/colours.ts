// The colour tables of behaviour and callback layers.
import { colourMatcher } from '../../../shared/drill/paint/coats.ts';
import { pixelOfHex } from '../../../shared/paint/colours.ts';
import { recoloured } from '../../../shared/paint/tools/rework.ts';
import { regionsOf, type Layer } from '../../../shared/project/layers.ts';
import { idMaker } from '../../../shared/editing/ids.ts';
import { editFiles } from '../../actions/files.ts';
import { siteOf } from '../../store/selectors.ts';
import type { Studio } from '../../store/studio.ts';
import { holdPicture } from '../model/pictures.ts';
import { layersOf, rasterOf } from '../model/selectors.ts';
import { entriesOf, freeColour, swatchesOf } from '../model/swatches.ts';
import { setBrush } from './brush.ts';
import { changeLayer, layerIn } from './layers.ts';

/** Gives a colour a meaning, and takes it in hand. */
export function addColour(studio: Studio, layer: Layer, colour = freeColour(swatchesOf(layer))): void {
  const state = studio.store.getState();
  const id = idMaker(siteOf(state), regionsOf(layersOf(state)))('region');
  changeLayer(studio, layer, 'Add Colour', (draft) =>
    layer.kind === 'callback'
      ? (draft.regions ??= []).push({ id, colour, action: 'counter' })
      : (draft.behaviours ??= []).push({ colour, action: 'wait' }),
  );
  setBrush(studio, { colour });
}

/** Its paint stays, without effect. */
export const removeColour = (studio: Studio, layer: Layer, index: number): void =>
  changeLayer(studio, layer, 'Remove Colour', (draft) => entriesOf(draft).splice(index, 1));

/** What was painted in the old colour follows, so that it keeps its meaning. */
export function changeColour(studio: Studio, layer: Layer, index: number, colour: string): void {
  const raster = rasterOf(studio.store.getState(), layer);
  const match = colourMatcher(entriesOf(layer));
  const after = raster && recoloured(raster, (pixel) => match(pixel) === index, pixelOfHex(colour));
  const changed = after?.tiles.some((tile, i) => tile !== raster?.tiles[i]);
  editFiles(studio, 'Change Colour', {
    files: after && changed ? [[layer.file, holdPicture(after)]] : [],
    project: (project) => void (entriesOf(layerIn(project, layer.id))[index].colour = colour),
  });
  setBrush(studio, { colour });
}
