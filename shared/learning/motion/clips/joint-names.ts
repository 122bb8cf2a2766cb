// Finds the limbs in a skeleton, under the names that the usual programs and databases give them.
import type { BvhJoint } from '../../../formats/bvh/read-bvh.ts';
import type { SIDE_PARTS } from './take.ts';

/** What the joint at each point is called, the least ambiguous first. A bone is named for the joint at its top. */
const NAMES = {
  hip: ['upleg', 'upperleg', 'upperleg01', 'thigh', 'thighbend', 'femur', 'hip', 'leg'],
  knee: ['knee', 'shin', 'calf', 'tibia', 'lowleg', 'lowerleg', 'lowerleg01', 'leg'],
  ankle: ['ankle', 'foot'],
  toe: ['toebase', 'toe', 'toes', 'toe0', 'ball', 'forefoot', 'foot'],
  shoulder: ['upperarm', 'upperarm01', 'uparm', 'humerus', 'shldr', 'shldrbend', 'arm', 'shoulder'],
  elbow: ['elbow', 'forearm', 'forearmbend', 'lowarm', 'lowerarm', 'lowerarm01', 'radius'],
  wrist: ['wrist', 'hand'],
};

/** The numbers of the joints; -1 where there is none. */
export interface Rig {
  sides: Record<(typeof SIDE_PARTS)[number], number>[];
  neck: number;
  head: number;
}

/** The name with fewer and fewer of its first words, which may be a prefix such as "mixamorig:" or "Bip01". */
function endingsOf(name: string): string[] {
  const words = name
    .replace(/([a-z\d])([A-Z])/g, '$1 $2')
    .toLowerCase()
    .split(/[^a-z\d]+/)
    .filter((word) => word !== '' && !/^(jnt|joint|bind|bone|def)$/.test(word));
  return words.map((_, first) => words.slice(first).join(''));
}

export function rigOf(joints: readonly BvhJoint[]): Rig {
  const endings = joints.map(({ name }) => endingsOf(name));
  const isBelow = (joint: number, above: number): boolean => {
    let { parent } = joints[joint];
    while (parent > above) parent = joints[parent].parent;
    return parent === above;
  };
  const find = (names: string[], above: number): number => {
    for (const name of names) {
      const found = endings.findIndex((own, joint) => own.includes(name) && isBelow(joint, above));
      if (found >= 0) return found;
    }
    return -1;
  };
  const sides = ['left', 'right'].map((side) => {
    const chain = (parts: (keyof typeof NAMES)[]): number[] => {
      let above = -1;
      return parts.map((part, i) => {
        const names = NAMES[part].flatMap((name) =>
          [side, side[0]].flatMap((tag) => [tag + name, name + tag]),
        );
        return (above = i > 0 && above < 0 ? -1 : find(names, above));
      });
    };
    const [hip, knee, ankle, toe] = chain(['hip', 'knee', 'ankle', 'toe']);
    const [shoulder, elbow, wrist] = chain(['shoulder', 'elbow', 'wrist']);
    const tip = toe < 0 && ankle >= 0 ? joints.findIndex(({ parent }) => parent === ankle) : toe;
    return { hip, knee, ankle, toe: tip, shoulder, elbow, wrist };
  });
  const head = find(['head'], -1);
  return { sides, neck: head < 0 ? -1 : joints[head].parent, head };
}
