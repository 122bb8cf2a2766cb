// The roof that a rule gives a plan.
import type { Polygon } from '../../../geometry/shapes.ts';
import type { Problem } from '../../../problems/problem.ts';
import type { Scope } from '../../grammar/expressions/scope.ts';
import type { RoofRule, Setback } from '../../grammar/rule-set.ts';
import { buildRoof } from '../../roofs/roof.ts';
import type { Roof, RoofFace, SideTest } from '../../roofs/types.ts';
import { ROOF_HEIGHT } from './storeys.ts';

export type Crown =
  | { kind: 'terrace'; setback: Setback; above: Polygon[] }
  | { kind: 'flat'; rule?: RoofRule; parapet: number }
  | { kind: 'pitched'; rule: RoofRule; roof: Roof };

interface Roofing {
  subject: string;
  rule: RoofRule | undefined;
  scope: Scope;
  isPartyWall: SideTest;
  /** Takes the warning if the roof falls back to flat. */
  problems: Problem[];
}

/** Metres. With less room than this, a roof is flat. */
const LOWEST_ROOF = 0.4;

/** A roof without room is pressed down to this share of its height, before its top is cut off. */
const FLATTEST = 0.6;

export const heightOf = (crown: Crown): number =>
  crown.kind === 'pitched' ? crown.roof.height : crown.kind === 'flat' ? crown.parapet : 0;

/** It takes no more than `room` metres. */
export function crownOver(
  plan: Polygon,
  room: number,
  { subject, rule, scope, isPartyWall, problems }: Roofing,
): Crown {
  const most = Math.min(room, rule?.height?.(scope) ?? ROOF_HEIGHT);
  if (rule && rule.shape !== 'flat' && most >= LOWEST_ROOF) {
    const design = {
      shape: rule.shape,
      pitch: rule.pitch?.(scope) ?? 30,
      overhang: rule.overhang?.(scope) ?? 0,
      maxHeight: rule.shape === 'mansard' ? most : most / FLATTEST,
      lowerHeight: Math.min(2.8, 0.8 * most),
      isPartyWall,
    };
    const built = buildRoof(plan, design, subject);
    const { shape, faces, height } = built.roof;
    problems.push(...built.problems.map((problem) => ({ ...problem, ...rule.source })));
    if (shape !== 'flat') {
      const roof =
        height <= most
          ? built.roof
          : { shape, faces: faces.map((face) => pressed(face, most / height)), height: most };
      return { kind: 'pitched', rule, roof };
    }
  }
  return { kind: 'flat', rule, parapet: Math.min(room, rule?.parapet?.(scope) ?? 0) };
}

function pressed(face: RoofFace, share: number): RoofFace {
  const [x, y, z] = [face.normal[0] * share, face.normal[1] * share, face.normal[2]];
  const size = Math.sqrt(x * x + y * y + z * z);
  return {
    ...face,
    normal: [x / size, y / size, z / size],
    positions: face.positions.map((value, i) => (i % 3 === 2 ? value * share : value)),
    // Lengths up the face shrink as its area does.
    uvs: face.uvs.map((value, i) => (i % 2 === 1 ? value * size : value)),
  };
}
