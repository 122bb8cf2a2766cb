import { quote, type FieldPath, type Finding } from '../field-path.ts';
import type { Project } from '../project.ts';
import type { NamesWalkerFiles } from '../walker-files.ts';
import { faultAt } from './fault.ts';

interface NamedFile {
  field: FieldPath;
  /** As the project gives it. */
  path: string;
}

const walkerFilesIn = (list: string, holders: NamesWalkerFiles[]): NamedFile[] =>
  holders.flatMap(({ walkerFiles = {} }, i) =>
    Object.entries(walkerFiles).map(([walker, path]) => ({ field: [list, i, 'walkerFiles', walker], path })),
  );

/** Every field that names a file. A new one belongs here, so that it is confined like the rest. */
export const namedFiles = ({
  site,
  layers,
  underlays,
  figures = [],
  profiles,
  scenarios,
}: Project): NamedFile[] => [
  ...site.buildings.flatMap(({ rules }, i) =>
    rules === undefined || rules.startsWith('builtin:')
      ? []
      : [{ field: ['site', 'buildings', i, 'rules'], path: rules }],
  ),
  ...layers.map(({ file }, i) => ({ field: ['layers', i, 'file'], path: file })),
  ...layers.flatMap(({ regions = [] }, i) =>
    regions.flatMap(({ script }, r) =>
      script === undefined ? [] : [{ field: ['layers', i, 'regions', r, 'script'], path: script }],
    ),
  ),
  ...underlays.map(({ file }, i) => ({ field: ['underlays', i, 'file'], path: file })),
  ...figures.map(({ file }, i) => ({ field: ['figures', i, 'file'], path: file })),
  ...walkerFilesIn('profiles', profiles),
  ...walkerFilesIn('scenarios', scenarios),
];

/** Either slash separates folders, on every system. */
export const segmentsOf = (path: string): string[] =>
  path.split(/[\\/]/).filter((segment) => segment !== '' && segment !== '.');

const WINDOWS_DEVICE = /^(con|prn|aux|nul|conin\$|conout\$|(com|lpt)[\d¹²³]) *(\.|$)/i;

/** Why a path cannot name a file inside a folder, or null. Projects travel, so every system's rules apply. */
export function whyNotInside(path: string): string | null {
  const segments = segmentsOf(path);
  if (/^([\\/]|[a-z]:)/i.test(path)) return 'is an absolute path';
  // Windows drops a name's trailing dots and spaces.
  if (segments.some((segment) => /^\.\.[. ]*$/.test(segment))) return 'climbs with ".."';
  if (segments.length === 0) return 'names no file';
  if (/[:\p{Cc}]/u.test(path)) return 'holds a colon or a control character';
  if (segments.some((segment) => WINDOWS_DEVICE.test(segment))) return 'names a device on Windows';
  return null;
}

export const KEEP_INSIDE =
  'Copy the file into the project folder and give its path from there, in the form "folder/name".';

export function* checkFilePaths(project: Project): Generator<Finding> {
  for (const { field, path } of namedFiles(project)) {
    const reason = whyNotInside(path);
    if (reason === null) continue;
    const cause = `must name a file inside the project folder, but ${quote(path)} ${reason}`;
    yield faultAt(project, field, { code: 'project.pathOutside', cause, remedy: KEEP_INSIDE });
  }
}
