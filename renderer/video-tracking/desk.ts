// The video being tracked. It is no part of the project, and outlasts its dialog.
import { createStore, useStore, type StoreApi } from 'zustand';
import type { VideoFacts } from '../../shared/learning/video/footage.ts';
import type { Calibration, ClickedExample } from '../../shared/learning/video/settings.ts';
import type { HeadTrack } from '../../shared/learning/video/tracks.ts';
import type { Problem } from '../../shared/problems/problem.ts';
import type { Progress } from '../../shared/problems/progress.ts';
import { useStudio } from '../store/context.ts';
import type { Studio } from '../store/studio.ts';

export interface OpenVideo extends VideoFacts {
  id: string;
  name: string;
}

/** What Undo takes back. */
export interface Work {
  calibration: Calibration;
  examples: ClickedExample[];
  headSize: number | undefined;
  /** Null until the video has been tracked. */
  tracks: HeadTrack[] | null;
  /** What the tracks were made with, and the head size that came of it. */
  made: (Pick<Work, 'examples' | 'headSize'> & { measuredSize: number | null }) | null;
}

export interface Desk {
  video: OpenVideo | null;
  step: 'calibrate' | 'train' | 'review';
  frame: number;
  work: Work;
  past: Work[];
  future: Work[];
  /** The tracks as they were last saved. */
  saved: Work['tracks'];
  chosen: number[];
  /** What a click marks while training. */
  marksHeads: boolean;
  busy: { job: string; progress: Progress } | null;
  problems: Problem[];
}

export const EMPTY_DESK: Desk = {
  video: null,
  step: 'calibrate',
  frame: 0,
  work: { calibration: { points: [] }, examples: [], headSize: undefined, tracks: null, made: null },
  past: [],
  future: [],
  saved: null,
  chosen: [],
  marksHeads: true,
  busy: null,
  problems: [],
};

const desks = new WeakMap<Studio, StoreApi<Desk>>();

export function deskOf(studio: Studio): StoreApi<Desk> {
  const desk = desks.get(studio) ?? createStore<Desk>(() => EMPTY_DESK);
  desks.set(studio, desk);
  return desk;
}

export const hasUnsavedTracks = ({ work, saved }: Desk): boolean =>
  Boolean(work.tracks?.length) && work.tracks !== saved;

export const useDesk = <T>(selector: (desk: Desk) => T): T => useStore(deskOf(useStudio()), selector);

/** Pixels. Before any tracking, a guess that serves for drawing marks. */
export const headSizeOf = ({ work, video }: Desk): number =>
  work.headSize ?? work.made?.measuredSize ?? (video?.height ?? 0) / 30;
