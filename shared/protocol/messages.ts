// The envelopes in which methods and events travel.
import type { Outcome } from '../problems/problem.ts';

/** From the studio to its host. */
export type StudioMessage =
  | { kind: 'request'; id: number; method: string; params: unknown }
  /** Says that the studio has dealt with the event that asked for this receipt. */
  | { kind: 'receipt'; id: number };

/** From the host to the studio. */
export type HostMessage =
  | { kind: 'reply'; id: number; outcome: Outcome<unknown> }
  | { kind: 'event'; name: string; data: unknown; receipt?: number };

/** The largest message, in bytes. A plan file travels in one, so this also limits what the studio imports. */
export const MAX_MESSAGE_BYTES = 512 * 1024 * 1024;
