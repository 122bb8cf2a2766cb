// Whether clips share a skeleton, and in what unit it is.
import type { Bvh, BvhJoint } from '../../../formats/bvh/read-bvh.ts';
import { error, fail, succeed, warning, type Outcome, type Problem } from '../../../problems/problem.ts';
import { quote } from '../../../project/field-path.ts';

/** Metres from hip to ankle in a usual adult. */
const USUAL_LEG = 0.84;

/** Metres, centimetres, millimetres, inches, the CMU database's unit, decimetres and feet. */
const UNITS = [1, 0.01, 0.001, 0.0254, 0.0254 / 0.45, 0.1, 0.3048];

/** How many times as long the legs may be in one clip as in another. Two adults differ by less. */
const MOST_LEG_RATIO = 1.3;

export interface Measured {
  bvh: Bvh;
  /** From hip to ankle, in the file's unit. */
  leg: number;
}

/** Each joint's parent, by their names without a namespace. */
function treeOf(joints: readonly BvhJoint[]): Map<string, string> {
  const bare = (joint: number): string => joints[joint]?.name.replace(/^.*[:|]/, '') ?? '';
  return new Map(joints.flatMap(({ name, parent }, joint) => (name ? [[bare(joint), bare(parent)]] : [])));
}

function difference(one: Measured, other: Measured): string | null {
  const [own, usual] = [one, other].map(({ bvh }) => treeOf(bvh.joints));
  const lacking = [...usual.keys()].find((name) => !own.has(name));
  if (lacking !== undefined) return `it lacks the joint ${quote(lacking)}`;
  const extra = [...own.keys()].find((name) => !usual.has(name));
  if (extra !== undefined) return `it has the joint ${quote(extra)} as well`;
  const moved = [...own.keys()].find((name) => own.get(name) !== usual.get(name));
  if (moved !== undefined) return `its joint ${quote(moved)} hangs from another`;
  const ratio = one.leg / other.leg;
  return ratio > MOST_LEG_RATIO || ratio < 1 / MOST_LEG_RATIO
    ? `its legs are ${Number(ratio.toPrecision(2))} times as long`
    : null;
}

/** Names the clips that differ from the most of the others. */
export function mismatches(clips: readonly Measured[]): Problem[] {
  const kinds: Measured[][] = [];
  for (const clip of clips) {
    const kind = kinds.find(([first]) => difference(clip, first) === null);
    if (kind) kind.push(clip);
    else kinds.push([clip]);
  }
  const [[usual], ...others] = kinds.toSorted((a, b) => b.length - a.length);
  return others.flat().map((clip) =>
    error({
      code: 'motion.skeletonMismatch',
      subject: clip.bvh.file,
      file: clip.bvh.file,
      message: `${clip.bvh.file} has another skeleton than ${usual.bvh.file}: ${difference(clip, usual) ?? 'its legs differ in length'}.`,
      remedy: 'Leave it out, retarget it to the same skeleton and unit, or build a map for each skeleton.',
    }),
  );
}

/** Metres per unit of the file: as given, or else the usual unit that makes an adult of the skeleton. */
export function scaleFor({ bvh: { file }, leg }: Measured, given?: number): Outcome<number> {
  const miss = (unit: number): number => Math.abs((leg * unit) / USUAL_LEG - 1);
  const [nearest] = UNITS.toSorted((a, b) => miss(a) - miss(b));
  const guess = miss(nearest) < 0.2 ? nearest : USUAL_LEG / leg;
  const figure = Number(guess.toPrecision(5));
  if (given === undefined) {
    const message = `No scale is given, so a unit is taken as ${figure} m, which makes the legs ${(leg * guess).toFixed(2)} m from hip to ankle.`;
    const remedy = 'Every speed depends on it. If that is wrong, give the scale in metres per unit.';
    return succeed(guess, [warning({ code: 'motion.scaleGuessed', subject: 'scale', message, remedy })]);
  }
  if (leg * given >= 0.25 && leg * given <= 1.3) return succeed(given);
  const message = `At ${given} m per unit, the legs in ${file} would be ${Number((leg * given).toPrecision(2))} m long.`;
  const remedy = `Give the scale in metres per unit: ${figure} fits an adult.`;
  return fail([error({ code: 'motion.badScale', subject: 'scale', file, message, remedy })]);
}
