import { readFile } from 'node:fs/promises';
import { fileProblem } from '../../host/projects/file-problem.ts';
import { probeVideo } from '../../host/video/probe.ts';
import { trackFile } from '../../host/video/track-file.ts';
import { surveyOf } from '../../shared/learning/video/homography.ts';
import {
  readSettings,
  type Calibration,
  type ClickedExample,
  type TrackSettings,
} from '../../shared/learning/video/settings.ts';
import { trajectoryText } from '../../shared/learning/video/tracks.ts';
import { counted } from '../../shared/problems/counted.ts';
import { fail, succeed, type Outcome } from '../../shared/problems/problem.ts';
import { refusal, STATUS, type Answer } from '../answer.ts';
import { progressDisplay } from '../output/progress.ts';
import { obstaclesTo, savePage, type PageKind } from '../page-file.ts';

export interface TrackFlags {
  out: string;
  point?: Calibration['points'];
  cameraHeight?: number;
  headHeight?: number;
  head?: ClickedExample[];
  notHead?: ClickedExample[];
  headSize?: number;
  settings?: string;
}

const TRAJECTORIES: PageKind = {
  code: 'video.notTrajectories',
  name: 'file of trajectories',
  isOne: (text) => text.startsWith('# framerate:'),
};

const storedSettings = (file: string): Promise<Outcome<TrackSettings>> =>
  readFile(file).then(
    (bytes) => readSettings(bytes, file),
    (fault: unknown) => fail([fileProblem(fault, 'read', file)]),
  );

/** Flags replace what is stored, except that examples add up. */
function withFlags(
  { headSize, examples = [], calibration }: TrackSettings,
  flags: TrackFlags,
): TrackSettings {
  const points = flags.point ?? calibration?.points ?? [];
  const cameraHeight = flags.cameraHeight ?? calibration?.cameraHeight;
  const headHeight = flags.headHeight ?? calibration?.headHeight;
  const isCalibrated = points.length > 0 || (flags.cameraHeight ?? flags.headHeight) !== undefined;
  return {
    headSize: flags.headSize ?? headSize,
    examples: [...examples, ...(flags.head ?? []), ...(flags.notHead ?? [])],
    calibration: isCalibrated ? { points, cameraHeight, headHeight } : undefined,
  };
}

export async function track(file: string, flags: TrackFlags): Promise<Answer> {
  const stored = flags.settings === undefined ? succeed({}) : await storedSettings(flags.settings);
  if (!stored.ok) return refusal(stored.problems);
  const settings = withFlags(stored.value, flags);
  const obstacles = await obstaclesTo(flags.out, TRAJECTORIES);
  if (obstacles.length > 0) return refusal(obstacles);
  const probed = await probeVideo(file);
  if (!probed.ok) return refusal(probed.problems);
  const video = probed.value;
  const survey = settings.calibration ? surveyOf(settings.calibration, video) : succeed(null);
  if (!survey.ok) return refusal(survey.problems);

  const display = progressDisplay();
  const tracked = await trackFile(video, settings, display.show).finally(display.clear);
  if (!tracked.ok) return refusal(tracked.problems);
  const { tracks, frames, headSize } = tracked.value;
  const { width, height, framesPerSecond } = video;
  const unsaved = await savePage(
    flags.out,
    trajectoryText(tracks, framesPerSecond, survey.value),
    TRAJECTORIES,
  );
  if (unsaved.length > 0) return refusal(unsaved);

  const units = survey.value ? 'm' : 'px';
  return {
    status: STATUS.done,
    fields: {
      file: flags.out,
      tracks: tracks.length,
      frames,
      framesPerSecond,
      width,
      height,
      headSize,
      units,
    },
    summary: [
      `Wrote ${flags.out}: ${counted(tracks.length, 'track')} over ${frames} frames, in ${survey.value ? 'metres' : 'pixels'}.`,
      ...(headSize ? [`Heads are about ${Math.round(headSize)} pixels across.`] : []),
    ],
    problems: [...probed.problems, ...survey.problems, ...tracked.problems],
  };
}
