// Measuring the walkable ground of a large district takes long enough to freeze the page.
import { summariseSite } from '../../shared/city/summary.ts';
import type { Site } from '../../shared/project/site.ts';

self.addEventListener('message', ({ data }: MessageEvent<Site>) => self.postMessage(summariseSite(data)));
