// What goes through the host: opening a video, tracking it and saving what came of it.
import type { VideoFacts } from '../../shared/learning/video/footage.ts';
import { surveyOf, type Survey } from '../../shared/learning/video/homography.ts';
import { readSettings, settingsText, type Calibration } from '../../shared/learning/video/settings.ts';
import { trajectoryText } from '../../shared/learning/video/tracks.ts';
import { fail, succeed, type Outcome } from '../../shared/problems/problem.ts';
import { deliverBytes } from '../actions/delivery.ts';
import { ask, showDialog } from '../actions/messages.ts';
import type { Studio } from '../store/studio.ts';
import { openTracks } from '../tracks/actions.ts';
import { deskOf, EMPTY_DESK, hasUnsavedTracks } from './desk.ts';
import { edit } from './edits.ts';

const PIECE_BYTES = 8 * 1024 * 1024;

export const isVideo = ({ name, type }: File): boolean =>
  type.startsWith('video/') || /\.(mp4|m4v|mov|mkv|webm|avi|mpe?g|m2?ts|wmv)$/i.test(name);

const stemOf = (name: string): string => name.replace(/\.[^.]*$/, '');

export const surveyFor = (calibration: Calibration, video: VideoFacts): Outcome<Survey | null> =>
  calibration.points.length === 0 ? succeed(null) : surveyOf(calibration, video);

export function cancelWork(studio: Studio): void {
  const { busy } = deskOf(studio).getState();
  deskOf(studio).setState({ busy: null });
  if (busy) void studio.host.call('job.cancel', { job: busy.job });
}

/** Whether the tracks on the desk may be given up. */
async function mayLeave(studio: Studio): Promise<boolean> {
  const desk = deskOf(studio).getState();
  if (!hasUnsavedTracks(desk)) return true;
  const { video } = desk;
  const choices = [{ id: 'discard', title: 'Discard Them', tone: 'danger' } as const];
  return (
    (await ask(studio, 'Open another video?', `The tracks of ${video?.name} are not saved.`, choices)) !==
    null
  );
}

async function send(studio: Studio, file: File, id: string): Promise<Outcome<VideoFacts>> {
  const desk = deskOf(studio);
  for (let offset = 0; offset === 0 || offset < file.size; offset += PIECE_BYTES) {
    desk.setState({
      busy: { job: id, progress: { stage: `Reading ${file.name}`, fraction: offset / (file.size || 1) } },
    });
    // A file that cannot be read arrives short, and the host says so.
    const piece = await file
      .slice(offset, offset + PIECE_BYTES)
      .arrayBuffer()
      .catch(() => new ArrayBuffer(0));
    const sent = await studio.host.call('video.send', { video: id, bytes: new Uint8Array(piece) });
    if (!sent.ok || desk.getState().busy?.job !== id) return fail(sent.problems);
  }
  return studio.host.call('video.open', { video: id, name: file.name });
}

export async function openVideo(studio: Studio, file: File): Promise<void> {
  const proceeds = await mayLeave(studio);
  showDialog(studio, { kind: 'tracking' });
  if (!proceeds) return;
  cancelWork(studio);
  const [desk, id] = [deskOf(studio), crypto.randomUUID()];
  const opened = await send(studio, file, id);
  const { busy, video: before } = desk.getState();
  const isWanted = busy?.job === id;
  const spare = isWanted && opened.ok ? before?.id : id;
  if (spare) void studio.host.call('video.close', { video: spare });
  if (!isWanted) return;
  if (opened.ok) desk.setState({ ...EMPTY_DESK, video: { ...opened.value, id, name: file.name } });
  desk.setState({ busy: null, problems: opened.problems });
}

export async function browseForVideo(studio: Studio): Promise<void> {
  const file = await studio.platform.pickFile();
  if (file) await openVideo(studio, file);
}

export async function findTracks(studio: Studio): Promise<void> {
  const [desk, job] = [deskOf(studio), crypto.randomUUID()];
  const { video, work, busy } = desk.getState();
  if (!video || busy) return;
  const settings = { examples: work.examples, headSize: work.headSize };
  const isWanted = (): boolean => desk.getState().busy?.job === job;
  desk.setState({ busy: { job, progress: { stage: 'Starting', fraction: 0 } }, problems: [] });
  const stopListening = studio.host.on('job.progress', (progress) => {
    if (progress.job === job && isWanted()) desk.setState({ busy: { job, progress } });
  });
  const tracked = await studio.host.call('video.track', { job, video: video.id, settings });
  stopListening();
  if (!isWanted()) return;
  desk.setState({ busy: null, problems: tracked.problems });
  if (!tracked.ok) return;
  edit(studio, { tracks: tracked.value.tracks, made: { ...settings, measuredSize: tracked.value.headSize } });
  desk.setState(({ step }) => ({ chosen: [], step: step === 'train' ? step : 'review' }));
}

/** Null if the calibration must be mended first, which the user is then shown. */
function trajectoryFile(studio: Studio): File | null {
  const desk = deskOf(studio);
  const { video, work } = desk.getState();
  if (!video || !work.tracks) return null;
  const survey = surveyFor(work.calibration, video);
  desk.setState({ problems: survey.problems, ...(!survey.ok && { step: 'calibrate' }) });
  if (!survey.ok) return null;
  return new File(
    [trajectoryText(work.tracks, video.framesPerSecond, survey.value)],
    `${stemOf(video.name)}.txt`,
  );
}

export async function saveTrajectories(studio: Studio): Promise<void> {
  const [file, { tracks }] = [trajectoryFile(studio), deskOf(studio).getState().work];
  const delivered = file && (await deliverBytes(studio, file.name, await file.text()));
  if (delivered?.ok) deskOf(studio).setState({ saved: tracks });
}

/** Before the window closes. True if no tracks are left unsaved; otherwise they are on show. */
export async function secureTracks(studio: Studio): Promise<boolean> {
  const isSafe = (): boolean => !hasUnsavedTracks(deskOf(studio).getState());
  if (isSafe()) return true;
  showDialog(studio, { kind: 'tracking' });
  await saveTrajectories(studio);
  return isSafe();
}

/** Hands the tracks to the dialog that replays them and learns from them. */
export async function passOn(studio: Studio): Promise<void> {
  const file = trajectoryFile(studio);
  if (file) await openTracks(studio, file);
}

export async function saveSettings(studio: Studio): Promise<void> {
  const { video, work } = deskOf(studio).getState();
  const calibration = work.calibration.points.length > 0 ? work.calibration : undefined;
  const text = settingsText({ calibration, examples: work.examples, headSize: work.headSize });
  await deliverBytes(studio, `${stemOf(video?.name ?? 'video')}.tracking.json`, text);
}

export async function loadSettings(studio: Studio): Promise<void> {
  const file = await studio.platform.pickFile();
  if (!file) return;
  const read = readSettings(new Uint8Array(await file.slice(0, PIECE_BYTES).arrayBuffer()), file.name);
  deskOf(studio).setState({ problems: read.problems });
  if (!read.ok) return;
  const { calibration = { points: [] }, examples = [], headSize } = read.value;
  edit(studio, { calibration, examples, headSize });
}
