import { succeed } from '../../shared/problems/problem.ts';
import type { HandlersOf } from '../../shared/protocol/methods.ts';
import type { VideoMethods } from '../../shared/protocol/videos.ts';
import type { PageJobs } from '../session/jobs.ts';
import type { VideoCopies } from './copies.ts';
import { stillsOf } from './frames.ts';

export const videoHandlers = (copies: VideoCopies, jobs: PageJobs): HandlersOf<VideoMethods> => ({
  'video.send': ({ video, bytes }) => copies.append(video, bytes),
  'video.open': async ({ video, name }) => {
    const opened = await copies.open(video, name);
    if (!opened.ok) return opened;
    const { width, height, pixelAspect, framesPerSecond, frames } = opened.value;
    return succeed({ width, height, pixelAspect, framesPerSecond, frames }, opened.problems);
  },
  'video.stills': async ({ video, first, count }) => {
    const opened = copies.opened(video);
    return opened.ok ? succeed(await stillsOf(opened.value, first, count)) : opened;
  },
  'video.track': async ({ job, video, settings }) => {
    const opened = copies.opened(video);
    return opened.ok ? jobs.run(job, { kind: 'tracking', video: opened.value, settings }) : opened;
  },
  'video.close': ({ video }) => copies.close(video).then(() => succeed(null)),
});
