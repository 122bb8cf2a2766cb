import { readFile } from 'node:fs/promises';

/** One of Muster's own small files. Null if it is missing or damaged. */
export const readJson = (file: string): Promise<unknown> =>
  readFile(file, 'utf8')
    .then((text): unknown => JSON.parse(text.trim()))
    .catch(() => null);
