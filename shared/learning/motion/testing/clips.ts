// BVH clips of a stiff walker, written as different programs would.
import { strToU8 } from 'fflate';

/** The hip, knee, ankle, shoulder, elbow and wrist, with # for the side, and how the sides are spelt. */
export const NAMINGS = {
  motionBuilder: ['#UpLeg #Leg #Foot #Arm #ForeArm #Hand', 'Left', 'Right'],
  mixamo: [
    'mixamorig:#UpLeg mixamorig:#Leg mixamorig:#Foot mixamorig:#Arm mixamorig:#ForeArm mixamorig:#Hand',
    'Left',
    'Right',
  ],
  biovision: ['#Hip #Knee #Ankle #Shoulder #Elbow #Wrist', 'Left', 'Right'],
  poser: ['#Thigh #Shin #Foot #Shldr #ForeArm #Hand', 'l', 'r'],
  acclaim: ['#femur #tibia #foot #humerus #radius #wrist', 'l', 'r'],
  biped: ['Bip01~#~Thigh Bip01~#~Calf Bip01~#~Foot Bip01~#~UpperArm Bip01~#~Forearm Bip01~#~Hand', 'L', 'R'],
  unreal: ['thigh_# calf_# foot_# upperarm_# lowerarm_# hand_#', 'l', 'r'],
  rigify: ['DEF-thigh.# DEF-shin.# DEF-foot.# DEF-upper_arm.# DEF-forearm.# DEF-hand.#', 'L', 'R'],
  kinect: ['Hip# Knee# Ankle# Shoulder# Elbow# Wrist#', 'Left', 'Right'],
};

const USUAL = {
  naming: NAMINGS.motionBuilder,
  /** File units in a metre. */
  units: 100,
  zUp: false,
  rate: 60,
  seconds: 3.2,
  speed: 1.2,
  /** Degrees a second to the left. */
  turning: 0,
  /** Degrees by which the thighs are raised throughout. */
  crouch: 0,
  tPose: false,
};

/** One stride a second. */
export function walkText(options = {}) {
  const { naming, units, zUp, rate, seconds, speed, turning, crouch, tPose } = { ...USUAL, ...options };
  const place = (left, up, ahead) =>
    (zUp ? [left, -ahead, up] : [left, up, ahead]).map((m) => (m * units).toFixed(5));
  const order = zUp ? 'Zrotation Xrotation Yrotation' : 'Yrotation Xrotation Zrotation';
  const chain = (names, offsets) =>
    names.length === 0
      ? `End Site\n{\nOFFSET ${place(...offsets[0]).join(' ')}\n}`
      : `JOINT ${names[0].replaceAll('~', ' ')}\n{\nOFFSET ${place(...offsets[0]).join(' ')}\nCHANNELS 3 ${order}\n${chain(names.slice(1), offsets.slice(1))}\n}`;
  const limbs = [1, -1].flatMap((sign, side) => {
    const names = naming[0].replaceAll('#', naming[1 + side]).split(' ');
    return [
      chain(names.slice(0, 3), [
        [0.09 * sign, 0, 0],
        [0, -0.43, 0],
        [0, -0.41, 0],
        [0, -0.06, 0.13],
      ]),
      chain(names.slice(3), [
        [0.18 * sign, 0.5, 0],
        [0, -0.28, 0],
        [0, -0.25, 0],
        [0, -0.1, 0],
      ]),
    ];
  });
  let [left, ahead] = [0, 0];
  const rows = Array.from({ length: Math.round(seconds * rate) }, (_, frame) => {
    const time = frame / rate;
    left += (speed / rate) * Math.sin((turning * time * Math.PI) / 180);
    ahead += (speed / rate) * Math.cos((turning * time * Math.PI) / 180);
    const pitches = [1, -1].flatMap((sign) => {
      const [swing, lift] = [Math.sin, Math.cos].map((wave) => sign * wave(2 * Math.PI * time));
      return [-22 * swing - crouch, 25 + 25 * lift + crouch, 0, 15 * swing, -15, 0];
    });
    return [
      ...place(left, 0.92, ahead),
      turning * time,
      0,
      0,
      ...pitches.flatMap((pitch) => [0, pitch.toFixed(3), 0]),
    ].join(' ');
  });
  if (tPose) rows.unshift([...place(3, 0.92, 0), ...Array(39).fill(0)].join(' '));
  const root = `ROOT Hips\n{\nOFFSET 0 0 0\nCHANNELS 6 Xposition Yposition Zposition ${order}`;
  return `HIERARCHY\n${root}\n${limbs.join('\n')}\n}\nMOTION\nFrames: ${rows.length}\nFrame Time: ${1 / rate}\n${rows.join('\n')}\n`;
}

export const clip = (path, options = {}) => ({ path, bytes: strToU8(walkText(options)) });

/** Enough to steer by. */
export const walks = (options = {}) =>
  [0, 12, -12, 60, -60].map((turning) => clip(`turn ${turning}.bvh`, { ...options, turning }));
