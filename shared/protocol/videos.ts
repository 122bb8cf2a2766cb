import type { VideoFacts } from '../learning/video/footage.ts';
import type { TrackSettings } from '../learning/video/settings.ts';
import type { Tracking } from '../learning/video/track-video.ts';

/** The page never names a path. It sends the host a copy of a video, under an id of its choice. */
export interface VideoMethods {
  /** Adds the next piece. */
  'video.send': { params: { video: string; bytes: Uint8Array }; result: null };
  /** After the last piece. `name` is for messages. */
  'video.open': { params: { video: string; name: string }; result: VideoFacts };
  /** Frames as JPEG files. */
  'video.stills': { params: { video: string; first: number; count: number }; result: Uint8Array[] };
  'video.track': { params: { job: string; video: string; settings: TrackSettings }; result: Tracking };
  'video.close': { params: { video: string }; result: null };
}
