// From the flags of `muster render` to a storyboard.
import { basename, resolve } from 'node:path';
import { CONTAINERS, type Setup, type Vantage, type VideoFormat } from '../../../shared/film/darkroom.ts';
import { frameCount, overviewOf, USUAL_FOV, type Storyboard } from '../../../shared/film/storyboard.ts';
import { error, fail, succeed, warning, type Outcome } from '../../../shared/problems/problem.ts';
import type { Project } from '../../../shared/project/project.ts';
import { camerasIndoors } from './indoors.ts';

export interface RenderFlags extends Pick<Setup, 'size' | 'occlusion'> {
  out: string;
  scenario?: string;
  people?: number;
  seed?: number;
  recording?: string;
  colour: Setup['colouring'];
  at: number;
  until?: number;
  eye?: Vantage['eye'];
  look?: Vantage['look'];
  view?: string[];
  fov?: number;
  hour?: number;
  fps: number;
  speed: number;
  caption?: boolean;
  depth?: string;
  workers?: number;
}

/** Seconds of video, where nothing else sets its end. */
const USUAL_LENGTH = 10;

const MOST_FRAMES = 1_000_000;

const NUMBER_PLACE = /#{2,}(?=[^#\\/]*$)/;

const isNumbered = (file: string): boolean => NUMBER_PLACE.test(basename(file));

export const nameOfFrame = (file: string, frame: number): string =>
  file.replace(NUMBER_PLACE, (place) => String(frame).padStart(place.length, '0'));

export const containerOf = (file: string): VideoFormat['container'] | undefined =>
  CONTAINERS.find((container) => file.toLowerCase().endsWith(`.${container}`));

const misuse = (message: string, remedy: string): Outcome<never> =>
  fail([error({ code: 'cli.usage', subject: 'render', message, remedy })]);

function vantagesOf({ views, site }: Project, flags: RenderFlags): Outcome<Vantage[]> {
  const { eye, look, fov, hour, size } = flags;
  if (eye && look) {
    return eye.some((metres, axis) => metres !== look[axis])
      ? succeed([{ eye, look, fov: fov ?? USUAL_FOV, hour }])
      : misuse('--eye and --look are the same point.', 'Give --look a point in front of the camera.');
  }
  if (eye || look)
    return misuse('--eye and --look go together.', 'Give both, or neither for the whole site.');
  if (!flags.view)
    return succeed([{ ...overviewOf(site, fov ?? USUAL_FOV, size.width / size.height), hour }]);

  const vantages: Vantage[] = [];
  for (const wanted of flags.view) {
    const view = views.find(({ id }) => id === wanted) ?? views.find(({ name }) => name === wanted);
    if (!view) {
      const known = views.map(({ id }) => `"${id}"`).join(', ');
      const remedy = known ? `Choose from ${known}.` : 'Save one in the studio, or give --eye and --look.';
      const message = `The project has no saved view "${wanted}".`;
      return fail([error({ code: 'render.unknownView', subject: wanted, message, remedy })]);
    }
    vantages.push({ eye: view.eye, look: view.look, fov: fov ?? view.fov, hour: hour ?? view.hour });
  }
  return succeed(vantages);
}

/** `recorded` is the length of the recording, if one is drawn. */
export function storyboardOf(project: Project, flags: RenderFlags, recorded?: number): Outcome<Storyboard> {
  const { out, depth, at, fps, speed } = flags;
  const vantages = vantagesOf(project, flags);
  if (!vantages.ok) return vantages;
  const indoors = camerasIndoors(project.site.buildings, vantages.value);
  const moves = containerOf(out) !== undefined || isNumbered(out);
  if (depth !== undefined && resolve(depth) === resolve(out)) {
    return misuse('--depth and --out name the same file.', 'Give each a name of its own.');
  }
  if (depth !== undefined && moves && !isNumbered(depth)) {
    return misuse('Each frame needs a depth file of its own.', 'Put #### in its name: "depth-####.png".');
  }
  const end = Math.max(at, flags.until ?? at);
  if (recorded !== undefined && at > recorded) {
    return misuse(`The recording ends at ${recorded} s, before --at.`, 'Give an earlier time.');
  }
  if (!moves) {
    const remedy = 'Write a .mp4, or put #### in the name to number the frames.';
    if (vantages.value.length > 1) return misuse('One picture shows one view.', remedy);
    const message = `One picture shows one moment, ${at} s, so --until has no effect.`;
    const idle = end > at ? [warning({ code: 'render.oneFrame', subject: out, message, remedy })] : [];
    return succeed({ at, until: at, fps, speed, vantages: vantages.value }, [...indoors, ...idle]);
  }
  const until = flags.until ?? recorded ?? at + USUAL_LENGTH * speed;
  if (until <= at)
    return misuse(
      `The video would end at ${until} s, and start at ${at} s.`,
      'Give --until a later time than --at.',
    );
  const board = { at, until, fps, speed, vantages: vantages.value };
  return frameCount(board) <= MOST_FRAMES
    ? succeed(board, indoors)
    : misuse('That would be more than a million frames.', 'Give an earlier --until, or a higher --speed.');
}
