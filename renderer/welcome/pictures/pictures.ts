import type { PictureOrder } from './order.ts';

const pictures = new Map<string, Promise<ImageData | null>>();
/** The worker answers in order. */
const waiting: ((picture: ImageData | null) => void)[] = [];
let worker: Worker | undefined;

function deliver(picture: ImageData | null): void {
  waiting.shift()?.(picture);
  if (waiting.length > 0) return;
  worker?.terminate();
  worker = undefined;
}

function startWorker(): Worker {
  const started = new Worker(new URL('./picture-worker.ts', import.meta.url), { type: 'module' });
  started.addEventListener('message', ({ data }: MessageEvent<ImageData | null>) => deliver(data));
  started.addEventListener('error', () => {
    while (waiting.length > 0) deliver(null);
    pictures.clear();
  });
  return started;
}

/** Made off the page's thread, as a template may have a whole town to generate. Null if it cannot be drawn. */
export function pictureOf(order: PictureOrder): Promise<ImageData | null> {
  const key = JSON.stringify(order);
  const picture =
    pictures.get(key) ??
    new Promise<ImageData | null>((resolve) => {
      waiting.push(resolve);
      (worker ??= startWorker()).postMessage(order);
    });
  pictures.set(key, picture);
  return picture;
}
