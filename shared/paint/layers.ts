import { fileKey } from '../project/files.ts';
import { isColoured, type Layer, type LayerKind } from '../project/layers.ts';
import type { Form, Placement } from './raster.ts';

export const formOf = (kind: LayerKind): Form => (isColoured(kind) ? 'colour' : 'scalar');

/** A path in the folder named after `noun` that is none of `taken`, even where the case of names does not count. */
export function freePath(like: string, taken: Iterable<string>, noun: string, extension: string): string {
  const used = new Set(Array.from(taken, (path) => fileKey(path).toLowerCase()));
  const plain = like
    .toLowerCase()
    .replaceAll(/[^a-z\d]+/g, '-')
    .slice(0, 60)
    .replaceAll(/^-|-$/g, '');
  // Windows keeps some short names, such as `con`, for devices.
  const stem = plain.length > 0 && !/^(con|prn|aux|nul|com\d|lpt\d)$/.test(plain) ? plain : noun;
  for (let number = 1; ; number++) {
    const path = `${noun}s/${stem}${number > 1 ? `-${number}` : ''}.${extension}`;
    if (!used.has(path)) return path;
  }
}

export const freePicturePath = (like: string, taken: Iterable<string>): string =>
  freePath(like, taken, 'layer', 'png');

export const newLayer = (id: string, kind: LayerKind, file: string, { origin, cell }: Placement): Layer => ({
  id,
  kind,
  file,
  origin,
  cell,
});
