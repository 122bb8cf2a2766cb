import { isStale } from '../../store/freshness.ts';
import type { StudioState } from '../../store/state.ts';
import { recordingWithId } from '../selectors.ts';
import { formatMoment, recordingTitle } from '../words.ts';

/** Tells a run from the others of its scenario, and says if it is not to be relied on. */
export function runTitle(state: StudioState, id: string | null): string {
  const recording = recordingWithId(state, id);
  if (!recording) return '';
  const caveats = [
    ...(recording.result ? [] : [recording.measured ? 'measured' : 'unfinished']),
    ...(isStale(recording, state) ? ['out of date'] : []),
  ];
  return [recordingTitle(state, recording), formatMoment(recording.startedAt), ...caveats].join(' · ');
}
