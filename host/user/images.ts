import { createHash } from 'node:crypto';
import { readFile, stat } from 'node:fs/promises';
import { pictureEnding } from '../../shared/formats/pictures.ts';
import { error, fail, succeed, type Outcome } from '../../shared/problems/problem.ts';
import { confine } from '../projects/confine.ts';
import { fileProblem } from '../projects/file-problem.ts';

const MAX_IMAGE_BYTES = 100 * 2 ** 20;

const unusable = (name: string): Outcome<never> =>
  fail([
    error({
      code: 'image.unusable',
      subject: name,
      message: `${name} is not a PNG or JPEG picture of at most ${MAX_IMAGE_BYTES / 2 ** 20} MB.`,
      remedy: 'Export it as PNG or JPEG, at a lower resolution if it is too large.',
    }),
  ]);

/** The path in a project's folder that only this picture can have. */
export function imagePath(name: string, bytes: Uint8Array): Outcome<string> {
  const ending = pictureEnding(bytes);
  if (!ending || bytes.length > MAX_IMAGE_BYTES) return unusable(name);
  return succeed(`underlays/${createHash('sha256').update(bytes).digest('hex').slice(0, 20)}.${ending}`);
}

/** The bytes of a file in the folder that is small enough to be a picture. */
export async function readImageFile(folder: string, file: string): Promise<Outcome<Uint8Array>> {
  const place = await confine(folder, file);
  if (!place.ok) return place;
  try {
    const found = await stat(place.value);
    // A pipe or a device would never end.
    if (!found.isFile() || found.size > MAX_IMAGE_BYTES) return unusable(file);
    return succeed(new Uint8Array(await readFile(place.value)));
  } catch (fault) {
    return fail([fileProblem(fault, 'read', place.value)]);
  }
}

export const notHeld = (file: string): Outcome<never> =>
  fail([
    error({
      code: 'image.missing',
      subject: file,
      message: `The picture ${file} did not come with this project.`,
      remedy: 'Open the project from its folder, or import the picture again.',
    }),
  ]);
