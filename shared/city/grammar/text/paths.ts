import { segmentsOf, whyNotInside } from '../../../project/checks/file-paths.ts';

export const BUILTIN = 'builtin:';

export const isBuiltin = (path: string): boolean => path.startsWith(BUILTIN);

/**
 * The project paths that `reference` may mean in the file `from`: beside that file, then from the project
 * folder. There are none if it leads outside.
 */
export function placesOf(reference: string, from: string): string[] {
  if (/^([\\/]|[a-z]+:)/i.test(reference)) return [];
  const places = [segmentsOf(from).slice(0, -1), []].flatMap((segments: string[]) => {
    for (const segment of segmentsOf(reference)) {
      if (segment !== '..') segments.push(segment);
      else if (segments.pop() === undefined) return [];
    }
    return [segments.join('/')];
  });
  return [...new Set(places)].filter((path) => whyNotInside(path) === null);
}
