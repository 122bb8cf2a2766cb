// An empty file notes that the tour was seen. A browser's own storage would forget it with each new port.
import { mkdir, stat, writeFile } from 'node:fs/promises';
import path from 'node:path';

const markIn = (settings: string): string => path.join(settings, 'tour-seen');

export const hasSeenTour = (settings: string): Promise<boolean> =>
  stat(markIn(settings)).then(Boolean, () => false);

/** Never fails: at worst the tour is offered again. */
export async function rememberTour(settings: string): Promise<null> {
  await mkdir(settings, { recursive: true })
    .then(() => writeFile(markIn(settings), ''))
    .catch(() => {});
  return null;
}
