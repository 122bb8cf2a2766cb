import type { Texture } from '../../../../shared/city/model/model.ts';
import { CityDeriver } from './deriver.ts';
import { TEXTURE_SIZE, type Request } from './messages.ts';

/** A picture that cannot be read leaves its material a plain colour. */
async function pixelsOf({ bytes, mimeType }: Texture): Promise<Uint8ClampedArray> {
  const pen = new OffscreenCanvas(TEXTURE_SIZE, TEXTURE_SIZE).getContext('2d', { willReadFrequently: true });
  const picture = await createImageBitmap(new Blob([bytes.slice()], { type: mimeType })).catch(() => null);
  if (!pen || !picture) return new Uint8ClampedArray(4 * TEXTURE_SIZE ** 2).fill(255);
  pen.imageSmoothingQuality = 'high';
  pen.drawImage(picture, 0, 0, TEXTURE_SIZE, TEXTURE_SIZE);
  picture.close();
  return pen.getImageData(0, 0, TEXTURE_SIZE, TEXTURE_SIZE).data;
}

const deriver = new CityDeriver(pixelsOf);

async function answer(request: Request): Promise<void> {
  if ('change' in request) return self.postMessage({ answer: await deriver.change(request.change) });
  const built = await deriver.build(request.build);
  const { position, normal, uv, paint, finish } = built.batch.vertices;
  const transfer = [position, normal, uv, paint, finish, built.batch.triangles].map(({ buffer }) => buffer);
  self.postMessage({ answer: built }, { transfer });
}

self.addEventListener('message', ({ data }: MessageEvent<Request>) => {
  answer(data).catch((error: unknown) => self.postMessage({ fault: String(error) }));
});
