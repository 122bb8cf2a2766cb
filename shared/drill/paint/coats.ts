import { pixelOfHex } from '../../paint/colours.ts';
import { readPng } from '../../paint/png/read.ts';
import type { Raster } from '../../paint/raster.ts';
import { fail, hasErrors, succeed, type Outcome, type Problem } from '../../problems/problem.ts';
import { fileAt, fileKey, type ProjectFiles } from '../../project/files.ts';
import { isColoured, type Layer, type LayerKind } from '../../project/layers.ts';

/** A layer with its picture. */
export interface Coat {
  layer: Layer;
  raster: Raster;
}

/** `fresh` pictures, by `fileKey`, take the place of files. */
export function readCoats(
  layers: readonly Layer[],
  files: ProjectFiles,
  fresh: ReadonlyMap<string, Raster> = new Map(),
): Outcome<Coat[]> {
  const problems: Problem[] = [];
  const coats = layers.flatMap((layer): Coat[] => {
    const form = isColoured(layer.kind) ? 'colour' : 'scalar';
    const raster = fresh.get(fileKey(layer.file));
    if (raster?.form === form) return [{ layer, raster }];
    const read = readPng(fileAt(files, layer.file), form, layer);
    problems.push(...read.problems);
    return read.ok ? [{ layer, raster: read.value }] : [];
  });
  return hasErrors(problems) ? fail(problems) : succeed(coats, problems);
}

/** Puts each earlier coat in the place of a new one that is the same, so that what `oncePerCoat` knows of it holds. */
export const keepingUnchanged = (coats: readonly Coat[], earlier: readonly Coat[]): Coat[] =>
  coats.map(
    (coat) =>
      earlier.find(
        ({ layer, raster }) => raster === coat.raster && JSON.stringify(layer) === JSON.stringify(coat.layer),
      ) ?? coat,
  );

/** A stroke changes one coat, and need not pay for the others. */
export function oncePerCoat<T>(work: (coat: Coat) => T): (coat: Coat) => T {
  const known = new WeakMap<Coat, { value: T }>();
  return (coat) => {
    const entry = known.get(coat) ?? { value: work(coat) };
    known.set(coat, entry);
    return entry.value;
  };
}

export const coatsOf = (coats: readonly Coat[], ...kinds: LayerKind[]): Coat[] =>
  coats.filter(({ layer }) => kinds.includes(layer.kind));

/** In place of a colour's number. */
export const UNPAINTED = -1;

/** By how much, of 255, each channel may be off: picture editors shift colours a little. */
const COLOUR_SLACK = 8;

const channelGap = (a: number, b: number): number =>
  Math.max(...[0, 8, 16].map((shift) => Math.abs(((a >> shift) & 255) - ((b >> shift) & 255))));

/** Finds which entry of a table a pixel stands for. */
export function colourMatcher(table: readonly { colour: string }[]): (pixel: number) => number {
  const colours = table.map(({ colour }) => pixelOfHex(colour));
  const known = new Map<number, number>();
  return (pixel) => {
    if (pixel === 0) return UNPAINTED;
    let entry = known.get(pixel);
    if (entry === undefined) {
      const gaps = colours.map((colour) => channelGap(colour, pixel));
      const least = Math.min(...gaps);
      known.set(pixel, (entry = least <= COLOUR_SLACK ? gaps.indexOf(least) : UNPAINTED));
    }
    return entry;
  };
}
