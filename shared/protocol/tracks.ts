import type { TrackSource } from '../formats/trajectories/read.ts';
import type { TrackSummary } from '../formats/trajectories/summary.ts';
import type { Reruns } from '../learning/rerun/rerun.ts';
import type { Fit } from '../learning/scoring/fit.ts';
import type { Scores } from '../learning/scoring/score.ts';
import type { FileEntry } from '../project/files.ts';
import type { Project } from '../project/project.ts';
import type { ShelvedRecording } from './recordings.ts';

interface OnTracks {
  job: string;
  source: TrackSource;
  project: Project;
  files: FileEntry[];
  scenario?: string;
}

interface Trying extends OnTracks {
  /** Whether they were measured on the project's site. If not, only its scenario's walker settings count. */
  onSite: boolean;
}

/** Each reads the file of measured tracks afresh. */
export interface TrackMethods {
  'tracks.inspect': { params: OnTracks; result: TrackSummary };
  /** Makes them a recording on the project's site. */
  'tracks.record': { params: OnTracks & { record: ShelvedRecording }; result: null };
  /** The bytes of a knowledge base. */
  'tracks.learn': { params: OnTracks; result: { bytes: Uint8Array; examples: number } };
  'tracks.rerun': { params: OnTracks; result: Reruns };
  'tracks.score': { params: Trying; result: Scores };
  'tracks.fit': { params: Trying & { walker: string }; result: Fit };
}
