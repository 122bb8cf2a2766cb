// When each frame is, and where its camera is. Neither depends on how long drawing takes.
import { boundsOf, centreOf } from '../geometry/measure.ts';
import type { Site } from '../project/site.ts';
import type { Vantage } from './darkroom.ts';

export interface Storyboard {
  /** Seconds of the drill. The last frame lasts up to `until`. */
  at: number;
  until: number;
  fps: number;
  /** Seconds of the drill for each second of the video. */
  speed: number;
  /** The camera starts at the first and ends at the last, and slows to a halt at each. */
  vantages: readonly Vantage[];
}

/** Degrees, vertically. */
export const USUAL_FOV = 50;

type Triple = Vantage['eye'];

export const frameCount = ({ at, until, fps, speed }: Omit<Storyboard, 'vantages'>): number =>
  Math.max(1, Math.round(((until - at) / speed) * fps));

export function frameOf(board: Storyboard, frame: number): { seconds: number; vantage: Vantage } {
  const { at, fps, speed, vantages } = board;
  const progress = (frame * (vantages.length - 1)) / Math.max(1, frameCount(board) - 1);
  const leg = Math.floor(progress);
  const share = progress - leg;
  return {
    seconds: at + (frame * speed) / fps,
    vantage:
      share === 0 ? vantages[leg] : between(vantages[leg], vantages[leg + 1], share ** 2 * (3 - 2 * share)),
  };
}

/** The angles of a gaze. Straight down, north is at the top. */
export function gazeOf({ eye, look }: Vantage): { heading: number; pitch: number } {
  const [x, y, z] = look.map((end, axis) => end - eye[axis]);
  return {
    heading: x === 0 && y === 0 ? Math.PI / 2 : Math.atan2(y, x),
    pitch: Math.atan2(z, Math.hypot(x, y)),
  };
}

/** The point that lies `metres` along a gaze. */
export const along = (from: Triple, heading: number, pitch: number, metres: number): Triple => [
  from[0] + metres * Math.cos(pitch) * Math.cos(heading),
  from[1] + metres * Math.cos(pitch) * Math.sin(heading),
  from[2] + metres * Math.sin(pitch),
];

/** Turns the shorter way round. Blending the points looked at could take them through the eye. */
function between(a: Vantage, b: Vantage, share: number): Vantage {
  const mix = (from: number, to: number): number => from + share * (to - from);
  const [from, to] = [gazeOf(a), gazeOf(b)];
  const turn = Math.atan2(Math.sin(to.heading - from.heading), Math.cos(to.heading - from.heading));
  const eye = a.eye.map((start, axis) => mix(start, b.eye[axis])) as Triple;
  return {
    eye,
    look: along(eye, from.heading + share * turn, mix(from.pitch, to.pitch), 100),
    fov: mix(a.fov, b.fov),
    hour: a.hour === undefined || b.hour === undefined ? (a.hour ?? b.hour) : mix(a.hour, b.hour),
  };
}

/** From the south-south-east and above, as the studio opens. */
const OVERVIEW = { heading: Math.PI / 2 + 0.36, pitch: -0.72, fill: 0.96 };

/** The nearest view from which the whole site is in the picture. */
export function overviewOf({ boundary, buildings }: Site, fov: number, aspect: number): Vantage {
  const { heading, pitch, fill } = OVERVIEW;
  const centre: Triple = [...centreOf(boundsOf(boundary)), 0];
  const axes = [
    along([0, 0, 0], heading - Math.PI / 2, 0, 1),
    along([0, 0, 0], heading, pitch + Math.PI / 2, 1),
  ];
  const ahead = along([0, 0, 0], heading, pitch, 1);
  const slopes = [aspect, 1].map((stretch) => stretch * fill * Math.tan((fov * Math.PI) / 360));
  const volumes = buildings.flatMap(({ outline, moreOutlines, height, parts }) => [
    { outline, height },
    ...moreOutlines.map((more) => ({ outline: more.outline, height })),
    ...parts,
  ]);
  const corners = [{ outline: boundary, height: 0 }, ...volumes].flatMap(({ outline, height }) =>
    outline.map(([x, y]) => [x - centre[0], y - centre[1], height]),
  );
  const dot = (a: number[], b: number[]): number => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];

  // Push each pair of the frustum's planes in until both touch the site. They then meet at the eye.
  const fits = axes.map((axis, i) => {
    const reach = (sign: number): number =>
      corners.reduce((most, p) => Math.max(most, sign * dot(p, axis) - slopes[i] * dot(p, ahead)), -Infinity);
    return { shift: (reach(1) - reach(-1)) / 2, back: (reach(1) + reach(-1)) / (2 * slopes[i]) };
  });
  const back = Math.max(fits[0].back, fits[1].back);
  const eye = centre.map(
    (start, i) => start + fits[0].shift * axes[0][i] + fits[1].shift * axes[1][i] - back * ahead[i],
  ) as Triple;
  return { eye, look: along(eye, heading, pitch, eye[2] / -ahead[2]), fov };
}
