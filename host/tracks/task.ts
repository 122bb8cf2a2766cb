import type { TrackMethods } from '../../shared/protocol/tracks.ts';

export type TrackRequest = {
  [M in keyof TrackMethods]: { method: M } & TrackMethods[M]['params'];
}[keyof TrackMethods];

/** A recording goes into the first of `recordIn` that can be written. */
export type TrackTask = TrackRequest & { kind: 'track analysis'; recordIn?: string[] };
