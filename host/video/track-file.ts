import type { Footage } from '../../shared/learning/video/footage.ts';
import type { TrackSettings } from '../../shared/learning/video/settings.ts';
import { trackVideo, type Tracking } from '../../shared/learning/video/track-video.ts';
import { succeed, warning, type Outcome } from '../../shared/problems/problem.ts';
import type { OnProgress } from '../../shared/problems/progress.ts';
import { decode } from './frames.ts';
import { unreadable, type Video } from './probe.ts';

class Undecodable extends Error {}

export async function trackFile(
  video: Video,
  settings: TrackSettings,
  onProgress?: OnProgress,
): Promise<Outcome<Tracking>> {
  let isDamaged = false;
  const footage: Footage = {
    ...video,
    async *read(size, only) {
      const { ok, log } = yield* decode(video, size, only);
      if (!ok) throw new Undecodable(log.trim().split('\n').at(-1));
      isDamaged ||= log !== '';
    },
  };
  try {
    const tracked = await trackVideo(footage, settings, onProgress);
    if (!tracked.ok || !isDamaged) return tracked;
    const damaged = warning({
      code: 'video.damaged',
      subject: video.name,
      message: `${video.name} is damaged or cut off. ${tracked.value.frames} frames were read.`,
      remedy: 'Review the tracks, or copy the video again.',
    });
    return succeed(tracked.value, [damaged, ...tracked.problems]);
  } catch (fault) {
    if (!(fault instanceof Undecodable)) throw fault;
    return unreadable(video.name, `ffmpeg gave up (${fault.message || 'no frames came'})`);
  }
}
