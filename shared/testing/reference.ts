import { existsSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

/** A path inside the reference folder beside the checkout, which holds public data that we may not ship. */
export const referencePath = (path: string) =>
  fileURLToPath(new URL(`../../../shared/${path}`, import.meta.url));

/** For `test.skipIf`. Says so when the file is absent. */
export function lacksReference(path: string) {
  const absent = !existsSync(referencePath(path));
  if (absent) console.warn(`Skipping the tests that need ../shared/${path}, which is absent.`);
  return absent;
}
