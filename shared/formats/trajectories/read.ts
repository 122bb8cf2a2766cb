// Measured tracks from any file that Muster reads.
import type { SqlJsStatic } from 'sql.js';
import type { Outcome } from '../../problems/problem.ts';
import { withGroups } from './groups.ts';
import { isSqlite, readTrajectoryDatabase } from './read-sqlite.ts';
import { readTrajectoryText } from './read-text.ts';
import type { Tracks, TrackSettings } from './tracks.ts';

interface NamedBytes {
  name: string;
  bytes: Uint8Array;
}

export interface TrackSource {
  file: NamedBytes;
  /** A list of who walks together. */
  groups?: NamedBytes;
  settings: TrackSettings;
}

export async function readTracks(
  { file: { name, bytes }, groups, settings }: TrackSource,
  loadSqlite: () => Promise<SqlJsStatic>,
): Promise<Outcome<Tracks>> {
  const read = isSqlite(bytes)
    ? readTrajectoryDatabase(await loadSqlite(), name, bytes, settings)
    : readTrajectoryText(name, bytes, settings);
  if (!read.ok || !groups) return read;
  const grouped = withGroups(read.value, groups.name, groups.bytes);
  return { ...grouped, problems: [...read.problems, ...grouped.problems] };
}
