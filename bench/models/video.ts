import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { probeVideo, type Video } from '../../host/video/probe.ts';
import { writeFilm } from '../../host/video/testing/film.ts';
import { trackFile } from '../../host/video/track-file.ts';
import { rectangle, type Point } from '../../shared/geometry/shapes.ts';
import { HEAD_HEIGHT, surveyOf } from '../../shared/learning/video/homography.ts';
import type { Calibration } from '../../shared/learning/video/settings.ts';
import { pairUp, scoreTracks, type TruePerson } from '../../shared/learning/video/testing/score.ts';
import { topView, type TopViewOptions } from '../../shared/learning/video/testing/top-view.ts';
import { placeAt, type HeadTrack } from '../../shared/learning/video/tracks.ts';
import { measureCommand } from '../support/command.ts';
import { percent } from '../support/findings.ts';
import { lacks, publicData } from '../support/public-data.ts';
import { inScratchFolder } from '../support/scratch.ts';
import { valueOf } from '../support/value-of.ts';

const DEMO = 'video/150-demo';
/** The last has no heads, and so no rows among the marks. */
const MARKED_FRAMES = [80, 100, 115, 129];
const [REACH_PIXELS, LEAST_FOUND, MOST_EXTRA, MOST_METRES] = [15, 0.85, 0.15, 0.15];

const VIEWS: Record<string, TopViewOptions> = {
  'loose crowd': { seed: 21 },
  'two to the square metre': { seed: 22, spacing: [0.8, 0.62], speed: 0.6 },
  'close camera': { seed: 23, width: 640, height: 360, pixelsPerMetre: 100, cameraHeight: 5 },
  'distant camera': { seed: 24, pixelsPerMetre: 26, cameraHeight: 25 },
  'dim, noisy and flickering': { seed: 25, floor: [60, 58, 55], noise: 7, flicker: 0.2 },
  'three frames a second': { seed: 26, framesPerSecond: 3, seconds: 14 },
};

async function tracked(file: string): Promise<{ video: Video; tracks: HeadTrack[]; cost: string }> {
  const start = performance.now();
  const video = valueOf(await probeVideo(file));
  const { tracks, headSize } = valueOf(await trackFile(video, {}));
  const seconds = (performance.now() - start) / 1000;
  return { video, tracks, cost: `heads of ${headSize?.toFixed(0)} px, ${seconds.toFixed(1)} s` };
}

async function againstMarks(): Promise<boolean> {
  if (lacks(`${DEMO}.mp4`)) return true;
  const { tracks, cost } = await tracked(publicData(`${DEMO}.mp4`));
  const lines = readFileSync(publicData(`${DEMO}-heads.csv`), 'utf8')
    .trim()
    .split('\n')
    .slice(1);
  const marks = lines.map((line) => line.split(',').map(Number));
  let [found, extra] = [0, 0];
  for (const frame of MARKED_FRAMES) {
    const heads = tracks.map((track) => placeAt(track, frame)).filter((place) => place !== undefined);
    const truth = marks.filter(([own]) => own === frame).map(([, x, y]): Point => [x, y]);
    const pairs = pairUp(heads, truth, REACH_PIXELS).length;
    found += pairs;
    extra += heads.length - pairs;
  }
  console.log(
    `  150-demo.mp4: ${found} of ${marks.length} model-labelled heads within ${REACH_PIXELS} px (${percent(found / marks.length)}), ${extra} extra (${percent(extra / marks.length)}); ${tracks.length} tracks, ${cost}`,
  );
  return found >= LEAST_FOUND * marks.length && extra <= MOST_EXTRA * marks.length;
}

async function againstTruth(
  name: string,
  file: string,
  calibration: Calibration,
  truthAt: (frame: number) => TruePerson[],
): Promise<boolean> {
  const { video, tracks, cost } = await tracked(file);
  const score = scoreTracks(tracks, valueOf(surveyOf(calibration, video)), video, truthAt);
  console.log(
    `  ${name}: mean error ${score.meanError.toFixed(3)} m, ${percent(score.found)} found, ${percent(score.extra)} extra, ${score.switches} changes of track among ${score.people} people; ${cost}`,
  );
  return score.meanError < MOST_METRES;
}

/** Returns whether the default meets its targets on the real clip and on every synthetic view. */
export function video(): Promise<boolean> {
  console.log('\nTracking heads, with no examples and no head size given:');
  return inScratchFolder(async (folder) => {
    const met = [await againstMarks()];
    for (const [name, options] of Object.entries(VIEWS)) {
      const { footage, calibration, truthAt } = topView(options);
      const file = join(folder, 'view.mp4');
      writeFilm(file, [...footage.read(footage)], footage.framesPerSecond);
      met.push(await againstTruth(name, file, calibration, truthAt));
    }
    return met.every(Boolean);
  });
}

const CROSSING = {
  format: 1,
  site: {
    boundary: rectangle(-20, -8, 20, 8),
    exits: [
      { id: 'east', area: rectangle(19, -8, 20, 8) },
      { id: 'west', area: rectangle(-20, -8, -19, 8) },
    ],
  },
  scenarios: [
    {
      id: 'base',
      seed: 11,
      crowds: [
        { id: 'eastward', count: 20, area: rectangle(-12, -4, 2, 4), exits: ['east'] },
        { id: 'westward', count: 20, area: rectangle(-2, -4, 12, 4), exits: ['west'] },
      ],
    },
  ],
};

/** The same on a drill filmed by `muster render`, whose people share nothing with the detector's lessons. */
export function videoOfDrill(): Promise<boolean> {
  console.log('\nTracking heads in a rendered drill:');
  const [width, height, up, degrees] = [800, 600, 12, 50];
  const focal = height / 2 / Math.tan((degrees * Math.PI) / 360);
  const pixelOf = ([x, y]: Point, above: number): Point => [
    (width - 1) / 2 + (x * focal) / (up - above),
    (height - 1) / 2 - (y * focal) / (up - above),
  ];
  const points = rectangle(-3, -3, 3, 3).map((ground) => ({ ground, pixel: pixelOf(ground, 0) }));
  return inScratchFolder(async (folder) => {
    const [film, paths] = [join(folder, 'drill.mp4'), join(folder, 'drill.txt')];
    writeFileSync(join(folder, 'project.json'), JSON.stringify(CROSSING));
    await measureCommand('run', folder, '--until', '7', '--trajectories', paths);
    const camera = `--eye 0,-0.001,${up} --look 0,0,0 --fov ${degrees} --size ${width}x${height}`.split(' ');
    await measureCommand('render', folder, '--out', film, '--until', '7', '--fps', '10', ...camera);
    const rows = readFileSync(paths, 'utf8')
      .split('\n')
      .map((line) => line.split(' ').map(Number));
    const truthAt = (frame: number): TruePerson[] =>
      rows
        .filter((row) => row[1] === frame)
        .map(([id, , x, y]) => ({ id, ground: [x, y], pixel: pixelOf([x, y], HEAD_HEIGHT) }));
    return againstTruth('two crowds that cross', film, { points, cameraHeight: up }, truthAt);
  });
}
