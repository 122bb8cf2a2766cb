import '../../../shared/project/zod.ts';
import { DEFAULT_FOOTPRINTS } from '../../../shared/city/district/footprint-options.ts';
import { generateFootprints } from '../../../shared/city/district/footprints.ts';
import { NO_FILES, type Work } from '../../../shared/project/files.ts';
import { createFromTemplate } from '../../../shared/templates/templates.ts';
import { drawWork } from './draw-work.ts';
import type { PictureOrder } from './order.ts';

function workOf(template: string | null): Work | null {
  if (template !== null) {
    const made = createFromTemplate(template);
    return made.ok ? made.value : null;
  }
  const district = generateFootprints(DEFAULT_FOOTPRINTS);
  return district.ok ? { project: district.value, files: NO_FILES } : null;
}

self.addEventListener('message', ({ data }: MessageEvent<PictureOrder>) => {
  const work = workOf(data.template);
  self.postMessage(work && drawWork(work, data.theme));
});
