import { existsSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

/** Beside the checkout, if at all. This file runs from dist/bench. */
export const publicData = (path: string): string =>
  fileURLToPath(new URL(`../../../shared/data/${path}`, import.meta.url));

/** Says so when it is absent. */
export function lacks(path: string): boolean {
  const absent = !existsSync(publicData(path));
  if (absent) console.log(`Skipping what needs ../shared/data/${path}, which is absent.`);
  return absent;
}

export const ROME = 'plans/rome-esquilino.osm';
