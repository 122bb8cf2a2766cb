import type { FootprintOptions } from '../../../shared/city/district/footprint-options.ts';
import { generateFootprints } from '../../../shared/city/district/footprints.ts';

self.addEventListener('message', ({ data }: MessageEvent<FootprintOptions>) =>
  self.postMessage(generateFootprints(data)),
);
