// A layer's picture is a project file. It is decoded when first needed, and encoded only once it was painted on.
import { formOf } from '../../../shared/paint/layers.ts';
import { readPng } from '../../../shared/paint/png/read.ts';
import { writePng } from '../../../shared/paint/png/write.ts';
import type { Raster } from '../../../shared/paint/raster.ts';
import { succeed, type Outcome } from '../../../shared/problems/problem.ts';
import { fileAt } from '../../../shared/project/files.ts';
import type { Layer } from '../../../shared/project/layers.ts';
import type { HeldFile, HeldFiles } from '../../store/files.ts';

const decoded = {
  scalar: new WeakMap<HeldFile, Outcome<Raster>>(),
  colour: new WeakMap<HeldFile, Outcome<Raster>>(),
};

/** `bytes` are those that it was read from, if any. */
export function holdPicture(raster: Raster, bytes?: Uint8Array): HeldFile {
  const file = { bytes: (): Uint8Array => (bytes ??= writePng(raster)) };
  decoded[raster.form].set(file, succeed(raster));
  return file;
}

export function pictureOf(files: HeldFiles, layer: Layer): Outcome<Raster> {
  const [file, form] = [fileAt(files, layer.file), formOf(layer.kind)];
  const picture = (file && decoded[form].get(file)) ?? readPng(file?.bytes(), form, layer);
  if (file) decoded[form].set(file, picture);
  return picture;
}
