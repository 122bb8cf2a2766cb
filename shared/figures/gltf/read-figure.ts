import type { Material } from '@gltf-transform/core';
import type { Vector } from '../../geometry/vectors.ts';
import { fraction } from '../../maths/blending.ts';
import { error, fail, succeed, type Outcome } from '../../problems/problem.ts';
import { matricesAt, poseMesh } from '../animation/posing.ts';
import { CLIP, PICTURE_SIZE, type Figure } from '../figure.ts';
import { adaptClips } from './clips.ts';
import { coarsen, verticesOf } from './coarsen.ts';
import { gatherModel, toDisplay } from './gather.ts';
import { openDocument, Unfit } from './open.ts';

export interface FigureFile {
  /** Its name, for problems. */
  file: string;
  bytes: Uint8Array;
  /** Metres. */
  height: number;
}

/** From a PNG or JPEG to RGBA, `PICTURE_SIZE` pixels each way. */
export type DecodePicture = (bytes: Uint8Array) => Promise<Uint8Array>;

const PICTURE_BYTES = 4 * PICTURE_SIZE ** 2;

/** Enough vertices to find the soles and the crown by. */
const SAMPLE = 2000;

async function pictureOf(material: Material | null, decode: DecodePicture | undefined): Promise<Uint8Array> {
  const image = material?.getBaseColorTexture()?.getImage();
  const texels =
    image && decode
      ? await decode(image).catch(() => {
          throw new Unfit(
            'figure.texture',
            'has a texture that cannot be read',
            'Export it with PNG or JPEG textures.',
          );
        })
      : new Uint8Array(PICTURE_BYTES).fill(255);
  const factors = (material?.getBaseColorFactor() ?? [1, 1, 1, 1]).map((factor) =>
    Math.min(1, toDisplay(factor)),
  );
  const opaque = (material?.getAlphaMode() ?? 'OPAQUE') === 'OPAQUE';
  for (let i = 0; i < texels.length; i++)
    texels[i] = opaque && (i & 3) === 3 ? 255 : texels[i] * factors[i & 3];
  return texels;
}

async function figureFrom({ bytes, height }: FigureFile, decode: DecodePicture | undefined): Promise<Figure> {
  const document = await openDocument(bytes);
  const { mesh, bones, materials } = gatherModel(document);
  const vertices = mesh.positions.length / 3;
  const step = Math.max(1, vertices / SAMPLE);
  const sample = verticesOf(
    mesh,
    Array.from({ length: vertices / step }, (_, i) => Math.floor(i * step)),
  );
  const { animation, strides } = adaptClips(document.getRoot().listAnimations(), bones, sample, height);
  if (![animation.matrices, mesh.positions, mesh.uvs].every((numbers) => numbers.every(Number.isFinite))) {
    throw new Unfit('figure.unreadable', 'holds numbers that are not finite', 'Export it again.');
  }

  const pictures = new Uint8Array(materials.length * PICTURE_BYTES);
  for (const [i, material] of materials.entries())
    pictures.set(await pictureOf(material, decode), i * PICTURE_BYTES);
  const colourOf = (vertex: number): Vector => {
    const [x, y] = [0, 1].map(
      (axis) => Math.floor(PICTURE_SIZE * fraction(mesh.uvs[3 * vertex + axis])) % PICTURE_SIZE,
    );
    const first = mesh.uvs[3 * vertex + 2] * PICTURE_BYTES + 4 * (y * PICTURE_SIZE + x);
    return [0, 1, 2].map(
      (channel) => pictures[first + channel] * Math.min(1, mesh.tones[3 * vertex + channel]),
    ) as Vector;
  };
  const coarse = coarsen(mesh, poseMesh(mesh, matricesAt(animation, CLIP.stand, 0)).positions, colourOf);
  return { meshes: [mesh, coarse.mesh], animation, strides, paint: { pictures, colours: coarse.colours } };
}

/** A user's skinned glTF as a figure. Without `decode` its textures are left out, which will do for a check. */
export async function readFigure(source: FigureFile, decode?: DecodePicture): Promise<Outcome<Figure>> {
  try {
    return succeed(await figureFrom(source, decode));
  } catch (fault) {
    // glTF has many ways to be inconsistent, and the reader throws at each.
    const { code, message, remedy } =
      fault instanceof Unfit ? fault : new Unfit('figure.unreadable', 'is damaged', 'Export it again.');
    const { file } = source;
    return fail([
      error({
        code,
        subject: file,
        file,
        message: `${file} cannot be used for people: it ${message}.`,
        remedy,
      }),
    ]);
  }
}
