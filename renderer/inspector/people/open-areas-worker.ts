// Finding the walkable ground of a large district takes long enough to freeze the page.
import { openAreasOf } from './open-areas.ts';

self.addEventListener('message', ({ data }: MessageEvent<Parameters<typeof openAreasOf>>) =>
  self.postMessage(openAreasOf(...data)),
);
