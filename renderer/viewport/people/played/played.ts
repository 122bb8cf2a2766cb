// Those who are drawn as meshes play the very poses that their walker chose, if it chooses any.
import { DataTexture, FloatType, RGBAFormat } from 'three';
import type { Snapshot } from '../../../../shared/drill/result.ts';
import { matricesOf, skeletonOf } from '../../../../shared/figures/animation/skeleton.ts';
import { standing } from '../../../../shared/figures/animation/resting.ts';
import { BUILDS, type Build } from '../../../../shared/figures/builds.ts';
import { BUILD_NAMES } from '../../../../shared/figures/casting.ts';
import { POSE_SIZE } from '../../../../shared/learning/motion/clips/poses.ts';
import { Retargeter } from '../../../../shared/learning/motion/playing/retarget.ts';
import { clamp } from '../../../../shared/maths/numbers.ts';
import type { HeldFiles } from '../../../store/files.ts';
import type { Frame } from '../../frame/part.ts';
import { reelOf } from './reels.ts';

/** In one picture. Any more are drawn with the usual gaits. */
const MOST_PLAYERS = 512;

/** Three rows of four for each joint. */
const ROW = 12 * skeletonOf(BUILDS.man).length;

/** Over more seconds than this, nothing can be said of the poses between. */
const LONGEST_PASSAGE = 1.5;

interface Key {
  seconds: number;
  poses: Uint16Array;
}

interface Player {
  retargeter: Retargeter;
  atRest: number[];
}

const playerOf = (build: Build): Player => ({
  retargeter: new Retargeter(build),
  atRest: matricesOf(build, skeletonOf(build), standing(build, skeletonOf(build), 0)),
});

/** A replay's moment lies between two recorded frames, and brings both. */
function keysOf(snapshot: Snapshot | null | undefined): Key[] {
  if (!snapshot?.poses) return [];
  return snapshot.posesAround ?? [{ seconds: snapshot.seconds, poses: snapshot.poses }];
}

export class PlayedPoses {
  /** A row of matrices for each person who plays a pose. */
  readonly uniform = {
    value: new DataTexture(
      new Float32Array(ROW * MOST_PLAYERS),
      ROW / 4,
      MOST_PLAYERS,
      RGBAFormat,
      FloatType,
    ),
  };
  private readonly players: (Player | undefined)[] = [];
  private readonly bones = new Float32Array(POSE_SIZE);
  /** The last few, in order of time: people are drawn a little behind the newest. */
  private keys: Key[] = [];
  private shown: { from: Key; to: Key; share: number; maps: Snapshot['poseMaps']; files: HeldFiles } | null =
    null;
  private rows = 0;

  /** `seconds` is the drill's time at which people are drawn. */
  begin({ snapshot, towards, now, content }: Frame, seconds: number): void {
    const fresh = [...keysOf(snapshot), ...keysOf(towards?.snapshot)];
    const [first] = fresh;
    const isRecent = (key: Key): boolean =>
      key.seconds < first.seconds && key.seconds >= first.seconds - LONGEST_PASSAGE;
    this.keys = first && now !== null ? [...this.keys.filter(isRecent).slice(-2), ...fresh] : fresh;
    const to = this.keys.find((key) => key.seconds >= seconds) ?? this.keys.at(-1);
    const from = this.keys.findLast((key) => key.seconds <= seconds) ?? to;
    const share =
      from && to && from.seconds < to.seconds
        ? clamp((seconds - from.seconds) / (to.seconds - from.seconds))
        : 0;
    this.shown = from && to ? { from, to, share, maps: snapshot?.poseMaps, files: content.files } : null;
    this.rows = 0;
  }

  /** Poses someone who walks at `speed`, and returns their row; -1 if they keep their figure's own animation. */
  rowFor(person: number, figure: number, speed: number): number {
    const { shown, bones } = this;
    if (!shown || figure >= BUILD_NAMES.length || this.rows === MOST_PLAYERS) return -1;
    const build: Build = BUILDS[BUILD_NAMES[figure]];
    const [before, after] = [shown.from.poses[person], shown.to.poses[person]];
    const [from, to] = [before || after, after || before];
    const found = from > 0 && build.carries !== 'wheelchair' ? reelOf(from, shown.maps, shown.files) : null;
    if (!found || to < found.first || to >= found.first + found.reel.count) return -1;

    const { share } = shown;
    const seconds = shown.to.seconds - shown.from.seconds;
    found.reel.write({ from: from - found.first, to: to - found.first, seconds, share, speed }, bones);
    const { retargeter, atRest } = (this.players[figure] ??= playerOf(build));
    const matrices = this.uniform.value.image.data as Float32Array;
    const first = ROW * this.rows;
    retargeter.write(bones, matrices, first);
    const resting = before === 0 ? 1 - share : after === 0 ? share : 0;
    if (resting > 0)
      atRest.forEach((value, i) => (matrices[first + i] += resting * (value - matrices[first + i])));
    this.uniform.value.needsUpdate = true;
    return this.rows++;
  }
}
