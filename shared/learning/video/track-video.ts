// From footage to tracks, in three readings: for the size of heads, for their looks, and to follow them.
import type { Point } from '../../geometry/shapes.ts';
import { error, fail, succeed, type Outcome, type Problem } from '../../problems/problem.ts';
import type { OnProgress } from '../../problems/progress.ts';
import { learnCodebook, separate, type Codebook } from './detection/codebook.ts';
import type { Scene } from './detection/foreground.ts';
import { commonRadius } from './detection/head-size.ts';
import { findHeads, type Detector } from './detection/heads.ts';
import { train, type Click } from './detection/training.ts';
import { doubtsAbout, nobody } from './doubts.ts';
import { carried, scaledSize, scaleWithin, type Footage } from './footage.ts';
import type { Picture, Size } from './picture.ts';
import type { ClickedExample, TrackSettings } from './settings.ts';
import { peopleAmong } from './tracking/people.ts';
import { Tracker } from './tracking/tracker.ts';
import { placeAt, type HeadTrack } from './tracks.ts';

export interface Tracking {
  tracks: HeadTrack[];
  /** How many could be read. */
  frames: number;
  /** Pixels across, as given or found. Null if nothing moves. */
  headSize: number | null;
}

/** Frames from all over the video that make the codebook, and how many of them train the detector. */
const [SAMPLES, LESSONS] = [40, 14];
/** Pixels. Frames are scaled to give heads this radius, so neither result nor cost depends on the camera. */
const WORKING_RADIUS = 5.3;
const MOST_PIXELS = 2_100_000;
const DETECTIONS_PER_SECOND = 7;

interface Study {
  codebook: Codebook;
  scenes: (Scene & { frame: number })[];
  clicks: Click[];
}

const spread = (count: number, over: number): number[] =>
  Array.from({ length: Math.min(count, over) }, (_, i) =>
    Math.floor(((i + 0.5) * over) / Math.min(count, over)),
  );

const sceneOf = (codebook: Codebook, picture: Picture): Scene => ({
  ...picture,
  kinds: separate(codebook, picture),
});

async function studyAt(size: Size, footage: Footage, examples: ClickedExample[]): Promise<Study> {
  const sampled = spread(SAMPLES, footage.frames);
  const wanted = [...new Set([...sampled, ...examples.map(({ frame }) => frame)])].sort((a, b) => a - b);
  const pictures = new Map<number, Picture>();
  for await (const picture of footage.read(size, wanted)) pictures.set(wanted[pictures.size], picture);
  const samples = sampled.flatMap((frame) => pictures.get(frame) ?? []);
  const codebook = learnCodebook(samples);
  const scenes = spread(LESSONS, samples.length).map((index) => ({
    ...sceneOf(codebook, samples[index]),
    frame: sampled[index],
  }));
  const clicks = [...pictures].flatMap(([frame, picture]) => {
    const here = examples.filter((example) => example.frame === frame);
    if (here.length === 0) return [];
    const scene = sceneOf(codebook, picture);
    return here.map(({ pixel, isHead }) => {
      const [x, y] = carried(...pixel, footage, size);
      return { scene, x, y, isHead };
    });
  });
  return { codebook, scenes, clicks };
}

/** In the video's pixels. */
async function radiusIn(footage: Footage, examples: ClickedExample[]): Promise<number | undefined> {
  const scale = Math.min(1, scaleWithin(footage, MOST_PIXELS / 2));
  const { scenes, clicks } = await studyAt(scaledSize(footage, scale), footage, examples);
  const heads = clicks.filter(({ isHead }) => isHead);
  const radius = commonRadius(scenes, heads);
  return radius && radius / scale;
}

async function follow(
  footage: Footage,
  codebook: Codebook,
  detector: Detector,
  onFrame: (frames: number) => void,
): Promise<Omit<Tracking, 'headSize'>> {
  const rate = footage.framesPerSecond;
  const every = Math.max(1, Math.round(rate / DETECTIONS_PER_SECOND));
  const tracker = new Tracker(detector.radius, rate);
  let frames = 0;
  for await (const picture of footage.read(codebook)) {
    tracker.see(picture, frames % every === 0 ? findHeads(sceneOf(codebook, picture), detector) : undefined);
    onFrame(++frames);
  }
  const people = peopleAmong(
    tracker.finish(codebook.words[0]),
    detector.radius,
    rate,
    Math.ceil(frames / every),
  );
  const inVideo = (point: Point): Point => {
    const [x, y] = carried(...point, codebook, footage);
    return [Math.max(0, Math.min(footage.width - 1, x)), Math.max(0, Math.min(footage.height - 1, y))];
  };
  const tracks = people.map(({ first, points }, index) => ({
    id: index + 1,
    first,
    points: points.map(inVideo),
  }));
  return { tracks, frames };
}

function strayExamples({ frames, width, height }: Footage, examples: ClickedExample[]): Problem[] {
  const stray = examples.find(
    ({ frame, pixel: [x, y] }) => frame >= frames || x < -1 || y < -1 || x > width || y > height,
  );
  if (!stray) return [];
  return [
    error({
      code: 'video.strayExample',
      subject: 'examples',
      message: `The example at ${stray.pixel.join(', ')} in frame ${stray.frame} is not in this video, which has ${frames} frames of ${width} × ${height}.`,
      remedy: 'Examples belong to one video: remove those of another.',
    }),
  ];
}

export async function trackVideo(
  footage: Footage,
  { headSize, examples = [] }: TrackSettings,
  onProgress: OnProgress = () => {},
): Promise<Outcome<Tracking>> {
  const strays = strayExamples(footage, examples);
  if (strays.length > 0) return fail(strays);
  onProgress({ stage: 'Measuring heads', fraction: 0 });
  const radius = headSize ? headSize / 2 : await radiusIn(footage, examples);
  if (!radius) return succeed({ tracks: [], frames: footage.frames, headSize: null }, [nobody]);

  onProgress({ stage: 'Learning the background and the heads', fraction: 0.15 });
  const scale = Math.min(WORKING_RADIUS / radius, 2, scaleWithin(footage, MOST_PIXELS));
  const { codebook, scenes, clicks } = await studyAt(scaledSize(footage, scale), footage, examples);
  const detector = train(scenes, codebook.words[0], radius * scale, clicks);

  const followed = await follow(footage, codebook, detector, (frames) =>
    onProgress({ stage: 'Following heads', fraction: 0.3 + (0.7 * frames) / footage.frames }),
  );
  const checks = scenes.map((scene) => {
    const heads = followed.tracks
      .map((track) => placeAt(track, scene.frame))
      .filter((at) => at !== undefined);
    return { scene, heads: heads.map((at) => carried(...at, footage, scene)) };
  });
  const problems = followed.tracks.length === 0 ? [nobody] : doubtsAbout(checks, detector.radius);
  return succeed({ ...followed, headSize: 2 * radius }, problems);
}
