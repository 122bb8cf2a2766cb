import { City } from '../../shared/city/model/city.ts';
import { fileKey } from '../../shared/project/files.ts';
import { bytesOf, type HeldFiles } from './files.ts';
import { filesOf, projectOf } from './selectors.ts';
import type { StudioState } from './state.ts';

let last: { files: HeldFiles; city: City } | undefined;

/** The site under its rules, for counting floors. Models are derived in workers. */
export function cityOf(state: StudioState): City {
  const [{ site, layers }, files] = [projectOf(state), filesOf(state)];
  if (last?.city.site !== site || last.files !== files) {
    // Asking a painting for its bytes would encode it.
    const isUnpainted = (path: string): boolean => layers.every(({ file }) => fileKey(file) !== path);
    last = { files, city: new City(site, bytesOf(files, isUnpainted)) };
  }
  return last.city;
}
