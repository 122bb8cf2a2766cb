import type { StoredRecording } from '../../shared/recording/recording.ts';
import { notify, showDialog } from '../actions/messages.ts';
import { listRecordings } from '../results/actions/recordings.ts';
import { recordingOnShow } from '../results/selectors.ts';
import type { StudioState } from '../store/state.ts';
import type { Studio } from '../store/studio.ts';

/** Newest first. A drill that was stopped will do, as a video needs no result. */
export const filmableIn = ({ listing, run }: StudioState): StoredRecording[] =>
  listing.recordings.filter(({ id, seconds }) => seconds > 0 && id !== run?.recording.id);

/** Opens the dialog on the recording that Results shows, or else on the newest. */
export async function offerVideo(studio: Studio): Promise<void> {
  await listRecordings(studio);
  const state = studio.store.getState();
  const filmable = filmableIn(state);
  const recording = filmable.find(({ id }) => id === recordingOnShow(state)) ?? filmable.at(0);
  if (recording) return showDialog(studio, { kind: 'video', recording });
  notify(studio, {
    tone: 'warning',
    text: 'A video is drawn from a recording. Play the drill for as long as you want to film, and stop it.',
    offer: state.run ? 'drill.stop' : 'drill.restart',
  });
}
