// From BVH files to takes: upright, in metres and at one frame rate.
import { placesOf } from '../../../formats/bvh/places.ts';
import { readBvh, type Bvh } from '../../../formats/bvh/read-bvh.ts';
import { minus, plus, times, type Vector } from '../../../geometry/vectors.ts';
import { median } from '../../../maths/numbers.ts';
import { error, fail, hasErrors, succeed, type Outcome } from '../../../problems/problem.ts';
import type { FileEntry } from '../../../project/files.ts';
import { rigOf, type Rig } from './joint-names.ts';
import { mismatches, scaleFor, type Measured } from './skeletons.ts';
import { midway, POSES_PER_SECOND, SIDE_PARTS, sizeOf, type Body, type BodySide, type Take } from './take.ts';

/** The points of a frame: each side's parts, then the neck and the head. */
type Points = Vector[];

const [HIP, KNEE, ANKLE] = [0, 1, 2];
const RIGHT = SIDE_PARTS.length;

/** Metres, and m/s. Hips that exceed both between two frames have not walked there. */
const [LEAP, LEAP_SPEED] = [0.15, 12];

interface Captured extends Measured {
  rig: Rig;
  frames: Points[];
}

function capture(bvh: Bvh): Outcome<Captured> {
  const { file } = bvh;
  const refuse = (code: string, cause: string, remedy: string): Outcome<never> =>
    fail([error({ code, subject: file, file, message: `${file} ${cause}.`, remedy })]);
  const rig = rigOf(bvh.joints);
  for (const [i, side] of ['left', 'right'].entries()) {
    const part = SIDE_PARTS.slice(0, 3).find((name) => rig.sides[i][name] < 0);
    const remedy = 'Name the joints of the legs as is usual, such as LeftUpLeg, LeftLeg and LeftFoot.';
    if (part)
      return refuse('motion.unknownSkeleton', `has no joint that is named like a ${side} ${part}`, remedy);
  }
  if (bvh.frames === 0) return refuse('motion.noFrames', 'has a skeleton, but no frames', 'Leave it out.');
  const wanted = [...rig.sides.flatMap((side) => SIDE_PARTS.map((part) => side[part])), rig.neck, rig.head];
  const places = placesOf(bvh, wanted);
  const frames = Array.from({ length: bvh.frames }, (_, frame) =>
    wanted.map((_joint, i): Vector => {
      const at = 3 * (frame * wanted.length + i);
      return [places[at], places[at + 1], places[at + 2]];
    }),
  );
  const leg = median(
    frames.map((at) => sizeOf(minus(at[HIP], at[KNEE])) + sizeOf(minus(at[KNEE], at[ANKLE]))),
  );
  if (!(leg > 0))
    return refuse('motion.unknownSkeleton', 'has legs of no length', 'Export it with its offsets.');
  return succeed({ bvh, rig, frames, leg });
}

/** Many clips have a T-pose put in front of them, from which the body jumps to its first true frame. */
function withoutTPose({ frames, leg }: Captured): Points[] {
  if (frames.length < 3) return frames;
  const [first, second] = [0, 1].map((frame) =>
    Math.max(...frames[frame].map((point, i) => sizeOf(minus(point, frames[frame + 1][i])))),
  );
  return first > 0.1 * leg && first > 4 * second ? frames.slice(1) : frames;
}

/** Turns the axis along which the legs stand to z. */
function uprightFor(frames: readonly Points[]): (point: Vector) => Vector {
  const up = frames.reduce<Vector>(
    (sum, at) => plus(sum, minus(midway(at[HIP], at[RIGHT + HIP]), midway(at[ANKLE], at[RIGHT + ANKLE]))),
    [0, 0, 0],
  );
  const sizes = up.map(Math.abs);
  const axis = sizes.indexOf(Math.max(...sizes));
  const sign = Math.sign(up[axis]);
  return (point) => [point[(axis + 1) % 3], sign * point[(axis + 2) % 3], sign * point[axis]];
}

/** A weighted mean round each new frame, which also calms the capture's noise. */
function resampled(frames: readonly Points[], frameSeconds: number): Points[] {
  const step = 1 / (POSES_PER_SECOND * frameSeconds);
  const reach = Math.max(1, step);
  // Only where there are frames on both sides: a lopsided mean would slow a clip's ends.
  const count = Math.floor((frames.length + 1 - 2 * reach) / step + 1e-3) + 1;
  return Array.from({ length: Math.max(0, count) }, (_, i) => {
    const middle = reach - 1 + i * step;
    let sums = frames[0].map((): Vector => [0, 0, 0]);
    let total = 0;
    for (
      let frame = Math.floor(middle - reach) + 1;
      frame < Math.min(frames.length, middle + reach);
      frame++
    ) {
      if (frame < 0) continue;
      const weight = reach - Math.abs(frame - middle);
      sums = sums.map((sum, point) => plus(sum, times(frames[frame][point], weight)));
      total += weight;
    }
    return sums.map((sum) => times(sum, 1 / total));
  });
}

/** What the skeleton lacks is put in at rest. */
function bodyOf(points: Points, rig: Rig): Body {
  const sides = rig.sides.map((joints, i): BodySide => {
    const [hip, knee, ankle, toe, shoulder, elbow, wrist] = points.slice(i * RIGHT);
    const leg = { hip, knee, ankle, toe: joints.toe < 0 ? ankle : toe };
    if (rig.sides.every((side) => side.wrist >= 0)) return { ...leg, shoulder, elbow, wrist };
    return { ...leg, shoulder: plus(hip, [0, 0, 0.5]), elbow: plus(hip, [0, 0, 0.2]), wrist: hip };
  });
  const [neck, head] = rig.neck < 0 ? [points[HIP], plus(points[HIP], [0, 0, 1])] : points.slice(2 * RIGHT);
  return { sides, neck, head };
}

/** Knees bend forwards. If they seem not to, the file's axes are left-handed. */
function isMirrored(frames: readonly Points[], upright: (point: Vector) => Vector): boolean {
  const bends = frames.map((at) => {
    const left = upright(minus(at[HIP], at[RIGHT + HIP]));
    const knee = upright(minus(at[KNEE], midway(at[HIP], at[ANKLE])));
    return knee[0] * left[1] - knee[1] * left[0];
  });
  return median(bends) < 0;
}

/** Where the hips leap, takes were strung together or the capture failed. */
function piecesOf(frames: readonly Points[], longestStep: number): Points[][] {
  const pieces: Points[][] = [];
  frames.forEach((at, frame) => {
    if (frame === 0 || sizeOf(minus(at[HIP], frames[frame - 1][HIP])) > longestStep) pieces.push([]);
    pieces[pieces.length - 1].push(at);
  });
  return pieces;
}

function takesOf(clip: Captured, scale: number): Take[] {
  const { file, frameSeconds } = clip.bvh;
  const frames = withoutTPose(clip);
  const upright = uprightFor(frames);
  const across = isMirrored(frames, upright) ? -scale : scale;
  const placed = (point: Vector): Vector => {
    const [x, y, z] = upright(point);
    return [across * x, scale * y, scale * z];
  };
  const pieces = piecesOf(frames, Math.max(LEAP, LEAP_SPEED * frameSeconds) / scale)
    .map((piece) => resampled(piece, frameSeconds).map((points) => bodyOf(points.map(placed), clip.rig)))
    .filter(({ length }) => length > 1);
  if (pieces.length <= 1) return [{ name: file, bodies: pieces.at(0) ?? [] }];
  return pieces.map((bodies, i) => ({ name: `${file} (part ${i + 1})`, bodies }));
}

/** There must be a file. `scale` is in metres per unit, and is guessed if left out. */
export function readTakes(
  files: readonly FileEntry[],
  scale?: number,
): Outcome<{ takes: Take[]; scale: number }> {
  const read = files.map(({ path, bytes }) => readBvh(bytes, path));
  const captured = read.flatMap((outcome) => (outcome.ok ? [capture(outcome.value)] : []));
  const clips = captured.flatMap((outcome) => (outcome.ok ? [outcome.value] : []));
  const problems = [...read, ...captured].flatMap((outcome) => outcome.problems);
  if (clips.length > 0) problems.push(...mismatches(clips));
  if (hasErrors(problems)) return fail(problems);
  const chosen = scaleFor(clips[0], scale);
  problems.push(...chosen.problems);
  if (!chosen.ok) return fail(problems);
  return succeed(
    { takes: clips.flatMap((clip) => takesOf(clip, chosen.value)), scale: chosen.value },
    problems,
  );
}
