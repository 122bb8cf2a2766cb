// The built-in clips. They are computed from a simple gait, and nobody was captured for them.
import { minus, plus, times, type Vector } from '../../../geometry/vectors.ts';
import { unitAt } from '../../../maths/angles.ts';
import { ease, fraction, mix } from '../../../maths/blending.ts';
import { posesOf, type Poses } from './poses.ts';
import { POSES_PER_SECOND, sizeOf, type Body, type BodySide, type Take } from './take.ts';

/** Over so many seconds, the speed goes to so many m/s, while turning left by so many degrees a second. */
type Leg = [seconds: number, speed: number, turning?: number];

const weaving = (speed: number, seconds: number, rates: number[]): Leg[] => [
  [0, speed],
  [1.6 * seconds, speed],
  ...rates.flatMap((rate): Leg[] => [
    [seconds, speed, rate],
    [seconds, speed, -rate],
  ]),
  [seconds, speed],
];

const startAndStop = (speed: number, seconds: number): Leg[] => [
  [0.2, 0],
  [0.7, speed],
  [seconds, speed],
  [0.8, 0],
  [0.3, 0],
];

const setOff = (turning: number): Leg[] => [
  [0.2, 0],
  [0.7, 1.1, turning],
  [1, 1.35, turning / 2],
];

const upAndDown = (from: number, to: number): Leg[] => [
  [0, from],
  [0.5, from],
  [0.7, to],
  [0.9, to],
  [0.7, from],
  [0.8, from],
  [0.7, to],
  [0.4, to],
];

const SCRIPTS: Record<string, Leg[]> = {
  shuffle: weaving(0.45, 1.5, [70]),
  stroll: weaving(0.9, 1.2, [25, 100]),
  walk: weaving(1.35, 1.1, [12, 35, 90]),
  hurry: weaving(1.8, 0.9, [18, 60]),
  jog: weaving(2.7, 0.8, [15, 50]),
  'start and stop': startAndStop(1.35, 1.2),
  'start and stop slowly': startAndStop(0.45, 1.7),
  'set off left': setOff(40),
  'set off right': setOff(-40),
  'shuffle to walk': upAndDown(0.45, 1.35),
  'stroll to hurry': upAndDown(0.9, 1.8),
  'walk to jog': upAndDown(1.35, 2.7),
};

/** Metres, of the thigh and of the shin. */
const BONE = 0.42;
const ANKLE = 0.08;

const wave = (turns: number): [cos: number, sin: number] => unitAt(360 * turns);

/** So many degrees forwards of straight down. */
function hanging(degrees: number, metres: number): Vector {
  const [cos, sin] = unitAt(degrees);
  return [metres * sin, 0, -metres * cos];
}

/** With x ahead and y to the left. The foot is still while it bears, and the knee follows. */
function sideAt(sign: number, phase: number, speed: number, stride: number, hips: Vector): BodySide {
  const running = ease(1.9, 2.5, speed);
  const vigour = Math.min(1.2, speed / 1.35);
  const duty = mix(0.62, 0.38, running);
  const own = fraction(phase + sign / 4);
  const swing = Math.max(0, (own - duty) / (1 - duty));
  const along = own < duty ? 0.42 - own / duty : ease(0, 1, swing) - 0.58;
  const heelUp = ease(0.55 * duty, duty, own) * (1 - ease(0, 0.75, swing)) * vigour;
  const lift = 0.1 * heelUp + mix(0.04 * vigour, 0.2, running) * wave(swing / 2)[1];
  const [twist] = wave(own);
  const hip = plus(hips, [0.008 * vigour * twist, 0.09 * sign, 0]);
  const wanted = minus([stride * duty * along, 0.08 * sign, ANKLE + lift], hip);
  const span = Math.min(sizeOf(wanted), 1.995 * BONE);
  const down = times(wanted, 1 / sizeOf(wanted));
  const ankle = plus(hip, times(down, span));
  const bend = Math.sqrt(BONE * BONE - (span * span) / 4);
  const knee = plus(plus(hip, times(down, span / 2)), times([-down[2], 0, down[0]], bend));
  const toesUp = (1 - ease(0, 0.12, own) + ease(0.6, 1, swing)) * vigour;
  const toe = plus(ankle, hanging(90 - 45 * heelUp + 12 * toesUp, 0.13));
  const shoulder = plus(hips, [
    mix(0.02, 0.07, running) * vigour - 0.012 * vigour * twist,
    0.18 * sign,
    0.48,
  ]);
  const arm = -17 * vigour * twist - 2 - 8 * running;
  const elbow = plus(plus(shoulder, hanging(arm, 0.27)), [0, 0.035 * sign, 0]);
  const wrist = plus(elbow, hanging(1.4 * arm + mix(14 + 6 * vigour, 95, running), 0.25));
  return { hip, knee, ankle, toe, shoulder, elbow, wrist };
}

function takeOf(name: string, script: readonly Leg[]): Take {
  const bodies: Body[] = [];
  let [x, y, degrees, phase, speed] = [0, 0, 0, 0, 0];
  for (const [seconds, goal, turning = 0] of script) {
    const [from, frames] = [speed, Math.round(seconds * POSES_PER_SECOND)];
    for (let frame = 1; frame <= frames; frame++) {
      speed = mix(from, goal, ease(0, frames, frame));
      // People lengthen and quicken their steps alike.
      const cadence = Math.max(0.6, Math.sqrt(speed) / 1.23);
      const stride = speed / cadence;
      phase += cadence / POSES_PER_SECOND;
      degrees += turning / POSES_PER_SECOND;
      const [cos, sin] = unitAt(degrees);
      x += (speed * cos) / POSES_PER_SECOND;
      y += (speed * sin) / POSES_PER_SECOND;
      const [over] = wave(phase - 0.05);
      const sink = Math.min(0.06, 0.022 * stride * stride) * (1 - 0.7 * over * over);
      const hips: Vector = [0, -0.018 * Math.min(1, 2 * speed) * over, ANKLE + 1.99 * BONE - sink];
      const placed = ([ahead, left, z]: Vector): Vector => [
        x + ahead * cos - left * sin,
        y + ahead * sin + left * cos,
        z,
      ];
      const sides = [1, -1].map((sign) => {
        const parts = Object.entries(sideAt(sign, phase, speed, stride, hips));
        return Object.fromEntries(parts.map(([part, point]) => [part, placed(point)])) as BodySide;
      });
      bodies.push({ sides, neck: [x, y, 1.5], head: [x, y, 1.6] });
    }
    speed = goal;
  }
  return { name: `${name} (synthetic)`, bodies };
}

export const syntheticPoses = (): Poses =>
  posesOf(Object.entries(SCRIPTS).map(([name, script]) => takeOf(name, script)));
