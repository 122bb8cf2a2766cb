// Changes to a layer's whole picture.
import { boundsOf } from '../../../shared/geometry/measure.ts';
import type { PlanFile } from '../../../shared/importing/types.ts';
import { gridOver, type Grid } from '../../../shared/paint/grid.ts';
import { formOf } from '../../../shared/paint/layers.ts';
import { fitsLimits, MAX_PIXELS, MAX_SIDE } from '../../../shared/paint/limits.ts';
import { readPng } from '../../../shared/paint/png/read.ts';
import { blankRaster, isBlank, type Placement, type Raster } from '../../../shared/paint/raster.ts';
import { gridGrownOver, movedOnto } from '../../../shared/paint/tools/rework.ts';
import type { Layer, LayerKind } from '../../../shared/project/layers.ts';
import type { Site } from '../../../shared/project/site.ts';
import { editFiles } from '../../actions/files.ts';
import { notify, showFailure } from '../../actions/messages.ts';
import { siteOf } from '../../store/selectors.ts';
import type { Studio } from '../../store/studio.ts';
import { formatNumber, formatWhole } from '../../text/format.ts';
import { holdPicture } from '../model/pictures.ts';
import { rasterOf } from '../model/selectors.ts';
import { addLayer, changeLayer, layerIn, replacePicture } from './layers.ts';

/** As large as fits into the site's bounds, from their south-west corner. */
function fittedTo({ boundary }: Site, { width, height }: Raster): Placement {
  const [west, south, east, north] = boundsOf(boundary);
  const cell = Math.min((east - west) / width, (north - south) / height);
  return { origin: [west, south], cell: Math.min(10_000, Math.max(0.001, Number(cell.toPrecision(6)))) };
}

function read(studio: Studio, { name, bytes }: PlanFile, kind: LayerKind, id: string): Raster | null {
  const picture = readPng(bytes, formOf(kind), { id, file: name });
  if (!picture.ok) showFailure(studio, 'The picture could not be imported', picture.problems);
  return picture.ok ? picture.value : null;
}

/** The file is kept byte for byte. */
export function importPicture(studio: Studio, file: PlanFile, kind: LayerKind): void {
  const name = file.name.replace(/\.png$/i, '');
  const raster = read(studio, file, kind, name);
  if (!raster) return;
  const placement = fittedTo(siteOf(studio.store.getState()), raster);
  addLayer(studio, kind, { ...placement, picture: holdPicture(raster, file.bytes) }, name);
  const text = `Fitted ${file.name} to the site, at ${formatNumber(placement.cell)} m a pixel. Change that under Picture.`;
  notify(studio, { tone: 'done', text });
}

/** It covers the same width of ground as the old picture, if that is known. */
export function swapPicture(studio: Studio, layer: Layer, file: PlanFile): void {
  const raster = read(studio, file, layer.kind, layer.id);
  if (!raster) return;
  const old = rasterOf(studio.store.getState(), layer);
  const cell = old ? Math.min(10_000, Math.max(0.001, layer.cell * (old.width / raster.width))) : layer.cell;
  replacePicture(
    studio,
    layer,
    { origin: layer.origin, cell, picture: holdPicture(raster, file.bytes) },
    'Replace Picture',
  );
}

function regrid(studio: Studio, layer: Layer, label: string, grid: Grid, paint: () => Raster): void {
  if (!fitsLimits(grid)) {
    const most = `${formatWhole(MAX_SIDE)} a side and ${MAX_PIXELS / 1e6} million in all`;
    const text = `That takes ${formatWhole(grid.width)} × ${formatWhole(grid.height)} pixels. A layer can have ${most}.`;
    return notify(studio, { tone: 'error', text });
  }
  editFiles(studio, label, {
    files: [[layer.file, holdPicture(paint())]],
    project: (project) =>
      void Object.assign(layerIn(project, layer.id), { origin: grid.origin, cell: grid.cell }),
  });
}

/** A bare layer is laid over the site anew. Paint is scaled about its south-west corner. */
export function setPixelSize(studio: Studio, layer: Layer, cell: number): void {
  const state = studio.store.getState();
  const raster = rasterOf(state, layer);
  const label = 'Change Pixel Size';
  if (!raster || !isBlank(raster)) return changeLayer(studio, layer, label, (draft) => (draft.cell = cell));
  const grid = gridOver(siteOf(state), cell);
  regrid(studio, layer, label, grid, () => blankRaster(raster.form, grid));
}

export function extendOverSite(studio: Studio, layer: Layer, raster: Raster): void {
  const canvas = { raster, origin: layer.origin, cell: layer.cell };
  const grid = gridGrownOver(canvas, siteOf(studio.store.getState()).boundary);
  regrid(studio, layer, 'Extend Layer', grid, () => movedOnto(canvas, grid));
}

export const clearPicture = (studio: Studio, layer: Layer, raster: Raster): void =>
  editFiles(studio, 'Clear Layer', { files: [[layer.file, holdPicture(blankRaster(raster.form, raster))]] });
