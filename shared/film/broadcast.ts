// What passes between `muster watch` and each browser that watches its drill.
import type { Snapshot } from '../drill/result.ts';
import type { Problem } from '../problems/problem.ts';
import { viewSchema, type SavedView } from '../project/views.ts';
import { z } from '../project/zod.ts';
import type { PictureSize, Setup, Vantage } from './darkroom.ts';

export const watcherMessage = z.discriminatedUnion('kind', [
  z.object({ kind: z.enum(['setup', 'snapshot', 'play', 'pause', 'restart']) }),
  z.object({
    kind: z.literal('frame'),
    vantage: viewSchema.pick({ eye: true, look: true, fov: true, hour: true }),
  }),
]);

/** `setup`, `snapshot` and `frame` get one answer each. A slow watcher asks less often, and holds nobody up. */
export type WatcherMessage =
  | { kind: 'play' | 'pause' | 'restart' }
  | { kind: 'setup' }
  | { kind: 'snapshot' }
  | { kind: 'frame'; vantage: Vantage };

export interface Programme {
  name: string;
  size: PictureSize;
  overview: Vantage;
  views: SavedView[];
}

export interface BroadcastStatus {
  /** Rises with each snapshot. */
  serial: number;
  seconds: number;
  state: 'playing' | 'paused' | 'ended';
  watchers: number;
  /** Why the drill failed, if it did. */
  problems: Problem[];
}

export type BroadcastAnswer =
  | { kind: 'setup'; setup: Setup }
  | { kind: 'snapshot'; snapshot: Snapshot | null }
  | { kind: 'frame'; jpeg: Uint8Array; seconds: number }
  | { kind: 'refusal'; problems: Problem[] };

export type BroadcastMessage =
  { kind: 'programme'; programme: Programme } | { kind: 'status'; status: BroadcastStatus } | BroadcastAnswer;
