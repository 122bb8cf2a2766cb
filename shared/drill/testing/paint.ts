import { rectangle } from '../../geometry/shapes.ts';
import { writePng } from '../../paint/png/write.ts';
import { buildRaster, WHITE } from '../../paint/raster.ts';
import { isColoured } from '../../project/layers.ts';
import { completeProject } from '../../project/project.ts';
import { runWatched } from './watch.ts';

export const within = (x, y, [west, south, east, north]) => x >= west && x < east && y >= south && y < north;

/** `paint` gives a brightness from 0 to 1, or a colour, for the middle of each pixel. */
export function coat(kind, [width, height], paint, more = {}) {
  const { cell = 0.5, origin = [0, 0], id = kind } = more;
  const form = isColoured(kind) ? 'colour' : 'scalar';
  const size = { width: Math.round(width / cell), height: Math.round(height / cell) };
  const raster = buildRaster(form, size, (set) => {
    for (let row = 0; row < size.height; row++) {
      for (let column = 0; column < size.width; column++) {
        const value = Number(paint(origin[0] + (column + 0.5) * cell, origin[1] + (row + 0.5) * cell));
        set(column, row, form === 'scalar' ? Math.round(value * WHITE) : value);
      }
    }
  });
  return { layer: { id, kind, file: `layers/${id}.png`, cell, origin, ...more }, raster };
}

/** An open field whose last metre in the east is its exit. */
export const field = (width, height, more = {}) => ({
  boundary: rectangle(0, 0, width, height),
  exits: [{ id: 'east', area: rectangle(width - 1, 0, width, height) }],
  ...more,
});

export const painted = (site, scenario, ...coats) => ({
  project: completeProject({
    format: 1,
    site,
    layers: coats.map(({ layer }) => layer),
    scenarios: [{ id: 'base', ...scenario }],
  }),
  files: new Map(coats.map(({ layer, raster }) => [layer.file, writePng(raster)])),
});

/** Runs with every invariant checked, and keeps each person's track as x, y and seconds. */
export function tracked({ project, files }, options = {}) {
  const tracks = new Map<number, number[][]>();
  const result = runWatched(project, { ...options, files }, (seconds, positions) => {
    for (const [id, at] of positions) {
      if (!tracks.has(id)) tracks.set(id, []);
      tracks.get(id)!.push([...at, seconds]);
    }
  });
  return { result, tracks, points: [...tracks.values()].flat() };
}

export const walker = (x, y, more = {}) => ({ id: `at ${x} ${y}`, positions: [[x, y]], speed: 1, ...more });
