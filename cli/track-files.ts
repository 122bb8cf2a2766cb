// Files of measured tracks, as the commands take them.
import { readTrackFile, type TrackFlags } from '../host/tracks/files.ts';
import type { Tracks } from '../shared/formats/trajectories/tracks.ts';
import type { Outcome } from '../shared/problems/problem.ts';

const REMEDIES: Record<string, string> = {
  'trajectories.noUnit': 'Give --units m, cm or mm.',
  'trajectories.noFrameRate': 'Give --frame-rate.',
  'trajectories.noLayout': 'Give --layout petrack (id frame x y) or ucy (frame id x y).',
  'trajectories.frameFirst': 'If that is wrong, give --layout petrack.',
};

export async function loadTracks(name: string, flags: TrackFlags): Promise<Outcome<Tracks>> {
  const read = await readTrackFile(name, flags);
  const problems = read.problems.map((one) => ({ ...one, remedy: REMEDIES[one.code] ?? one.remedy }));
  return { ...read, problems };
}
