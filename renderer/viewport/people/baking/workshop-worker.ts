import { BUILDS } from '../../../../shared/figures/builds.ts';
import { PICTURE_SIZE } from '../../../../shared/figures/figure.ts';
import { bakeSheet } from '../../../../shared/figures/impostors/bake.ts';
import { makeFigure } from '../../../../shared/figures/make-figure.ts';
import { cachedSheet } from './sheet-cache.ts';
import type { Answer, Crafts, Job } from './workshop.ts';

async function decodePicture(bytes: Uint8Array): Promise<Uint8Array> {
  const size = PICTURE_SIZE;
  const image = await createImageBitmap(new Blob([bytes.slice()]), {
    resizeWidth: size,
    resizeHeight: size,
    resizeQuality: 'medium',
  });
  const canvas = new OffscreenCanvas(size, size).getContext('2d', { willReadFrequently: true });
  if (!canvas) throw new Error('No canvas is to be had.');
  canvas.drawImage(image, 0, 0);
  return new Uint8Array(canvas.getImageData(0, 0, size, size).data.buffer);
}

const CRAFTS: Crafts = {
  make: async (build) => makeFigure(BUILDS[build]),
  async read(file) {
    const { readFigure } = await import('../../../../shared/figures/gltf/read-figure.ts');
    return readFigure(file, decodePicture);
  },
  bake: (order) => cachedSheet(order, bakeSheet),
};

const reply = (answer: Answer): void => self.postMessage(answer);

self.addEventListener('message', ({ data: { id, craft, input } }: MessageEvent<Job>) => {
  CRAFTS[craft](input as never).then(
    (output) => reply({ id, output }),
    (fault: unknown) => reply({ id, fault: String(fault) }),
  );
});
