// The part of the studio's state that is about recordings and their analysis.
import type { Analysis } from '../../shared/analysis/analysis.ts';
import type { MapName } from '../../shared/analysis/maps/kinds.ts';
import type { Problem } from '../../shared/problems/problem.ts';
import type { Site } from '../../shared/project/site.ts';
import type { Listing, RecordingOutline } from '../../shared/recording/recording.ts';

/** The recording that the timeline can move through. */
interface Replay {
  outline: RecordingOutline;
  playing: boolean;
}

/** In seconds. `to` may lie beyond the end. */
export interface Loop {
  on: boolean;
  from: number;
  to: number;
}

export type AnalysisState =
  | { status: 'working'; job: string; fraction: number }
  | { status: 'done'; analysis: Analysis; site: Site }
  | { status: 'failed'; problems: Problem[] };

export interface ResultsState {
  listing: Listing;
  replay: Replay | null;
  loop: Loop;
  /** By recording. */
  analyses: ReadonlyMap<string, AnalysisState>;
  /** The recording that the one on show is compared with: A, to its B. */
  baseline: string | null;
  mapOf: 'shown' | 'baseline' | 'difference';
  map: MapName | null;
  trails: boolean;
}

export const NO_LOOP: Loop = { on: false, from: 0, to: Infinity };

export const NO_RESULTS: ResultsState = {
  listing: { recordings: [], unreadable: [] },
  replay: null,
  loop: NO_LOOP,
  analyses: new Map(),
  baseline: null,
  mapOf: 'shown',
  map: 'peakDensity',
  trails: false,
};
