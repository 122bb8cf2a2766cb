// Turns rectangles on one facade into triangles and terminals.
import type { TerminalDefinition } from '../../grammar/rule-set.ts';
import type { Facade } from '../layout/facades.ts';
import type { Gap } from '../layout/layout.ts';
import { MOST_DEPTH, type DerivationNode } from '../model.ts';
import type { Finish } from './palette.ts';
import type { Sheet } from './sheet.ts';
import type { Workshop } from './workshop.ts';

/** Metres: `x` from the left of the facade, `y` from the ground, and `out` in front of the wall. */
export interface Patch {
  x: number;
  y: number;
  width: number;
  height: number;
  out: number;
}

/** Metres. Anything narrower is not drawn. */
export const HAIR = 1e-4;

const [UP, DOWN] = [
  [0, 0, 1],
  [0, 0, -1],
];

/** What is left of a patch outside the gaps, which rise from the ground. */
export function outsideGaps(patch: Patch, gaps: readonly Gap[]): Patch[] {
  const gap = gaps.find((one) => overlaps(patch, one, HAIR));
  if (!gap) return [patch];
  const { x, y, width, height, out } = patch;
  const [left, right] = [Math.max(x, gap.left), Math.min(x + width, gap.right)];
  return [
    { x, y, width: left - x, height, out },
    { x: left, y: gap.top, width: right - left, height: y + height - gap.top, out },
    { x: right, y, width: x + width - right, height, out },
  ]
    .filter((piece) => piece.width > HAIR && piece.height > HAIR)
    .flatMap((piece) => outsideGaps(piece, gaps));
}

export const overlaps = ({ x, y, width }: Patch, { left, right, top }: Gap, by: number): boolean =>
  x < right - by && x + width > left + by && y < top - by;

export class Mason {
  private readonly x0: number;
  private readonly y0: number;
  private readonly cos: number;
  private readonly sin: number;
  private readonly normal: number[];
  /** The last wall, which the next may simply widen. */
  private last: { sheet: Sheet; end: number; maker: unknown; patch: Patch } | null = null;

  constructor(
    private readonly workshop: Workshop,
    private readonly facade: Facade,
  ) {
    const { from, to, width } = facade;
    this.x0 = from[0] - workshop.origin[0];
    this.y0 = from[1] - workshop.origin[1];
    this.cos = (to[0] - from[0]) / width;
    this.sin = (to[1] - from[1]) / width;
    this.normal = [this.sin, -this.cos, 0];
  }

  cornersOf({ x, y, width, height, out }: Patch): DerivationNode['corners'] {
    return [
      [x, y],
      [x + width, y],
      [x + width, y + height],
      [x, y + height],
    ].map(([along, z]) => [
      this.x0 + along * this.cos + out * this.sin,
      this.y0 + along * this.sin - out * this.cos,
      z,
    ]);
  }

  /** Walls of the same `maker` that lie side by side become one. */
  wall(patch: Patch, finish: Finish, node: number, maker?: unknown): void {
    const { y, height, out } = patch;
    const left = this.mitred(patch.x, out);
    const right = this.mitred(patch.x + patch.width, out);
    if (right - left < HAIR || height < HAIR) return;
    const sheet = this.workshop.sheet('wall', finish);
    const { last, normal } = this;
    const { size } = finish;
    if (last && maker && last.maker === maker && last.sheet === sheet && continues(last.patch, patch)) {
      const east = this.x0 + right * this.cos + out * this.sin;
      const north = this.y0 + right * this.sin - out * this.cos;
      sheet.move(last.end - 3, east, north, right / size);
      sheet.move(last.end - 2, east, north, right / size);
      last.patch = patch;
      return;
    }
    this.vertex(sheet, left, y, out, normal, left / size, -y / size);
    this.vertex(sheet, right, y, out, normal, right / size, -y / size);
    this.vertex(sheet, right, y + height, out, normal, right / size, -(y + height) / size);
    this.vertex(sheet, left, y + height, out, normal, left / size, -(y + height) / size);
    sheet.quad(node);
    if (maker) this.last = { sheet, end: sheet.vertexCount, maker, patch };
  }

  /** A rectangle with its texture coordinates at the left and right, and at the bottom and top. */
  panel(sheet: Sheet, { x, y, width, height, out }: Patch, u: number[], v: number[], node: number): void {
    this.vertex(sheet, x, y, out, this.normal, u[0], v[0]);
    this.vertex(sheet, x + width, y, out, this.normal, u[1], v[0]);
    this.vertex(sheet, x + width, y + height, out, this.normal, u[1], v[1]);
    this.vertex(sheet, x, y + height, out, this.normal, u[0], v[1]);
    sheet.quad(node);
  }

  /** Joins the edges of `back` to those of `front`, which may lie before or behind it. */
  sides(back: Patch, front: Patch, finish: Finish, node: number): void {
    const sheet = this.workshop.sheet('wall', finish);
    this.workshop.recess = Math.max(this.workshop.recess, -front.out);
    const [inner, outer] = [back, front].map(({ x, y, width, height, out }) => {
      const [left, right] = [this.mitred(x, out), this.mitred(x + width, out)];
      return [
        [left, y, out],
        [right, y, out],
        [right, y + height, out],
        [left, y + height, out],
      ];
    });
    for (let side = 0; side < 4; side++) {
      // Nothing faces the ground that it stands on.
      if (side === 0 && front.y < HAIR) continue;
      const next = (side + 1) % 4;
      const corners = [inner[side], inner[next], outer[next], outer[side]];
      const normal = this.normalOf(corners);
      if (!normal) continue;
      for (const [x, y, out] of corners) {
        const [u, v] = side % 2 === 0 ? [x, out - y] : [x + out, -y];
        this.vertex(sheet, x, y, out, normal, u / finish.size, v / finish.size);
      }
      sheet.quad(node);
    }
  }

  terminal(
    { x, y, width, height, out }: Patch,
    definition: TerminalDefinition,
    depth: number,
    around: Finish,
    node: number,
  ): void {
    if (width < HAIR || height < HAIR) return;
    const { behind, before } = definition;
    const most = Math.min((MOST_DEPTH + out) / behind || Infinity, (MOST_DEPTH - out) / before || Infinity);
    const scale = Math.max(HAIR, Math.min(depth, most));
    this.workshop.recess = Math.max(this.workshop.recess, behind * scale - out);
    this.workshop
      .copyOf(definition, around, node)
      .push(
        this.x0 + x * this.cos + out * this.sin,
        this.y0 + x * this.sin - out * this.cos,
        y,
        this.cos,
        this.sin,
        width,
        scale,
        height,
      );
  }

  /** Where a place along the wall moves to, off the wall, so as to meet the next facade. */
  private mitred(x: number, out: number): number {
    if (out === 0) return x;
    const { width, mitres } = this.facade;
    const [left, right] = [
      Math.min(width / 2, -out * mitres[0]),
      Math.max(width / 2, width + out * mitres[1]),
    ];
    return x < HAIR ? left : x > width - HAIR ? right : Math.min(right, Math.max(left, x));
  }

  /** Of a flat quad, from its diagonals. Null if it has no area. */
  private normalOf([a, b, c, d]: number[][]): number[] | null {
    const [px, py, pz, qx, qy, qz] = [
      c[0] - a[0],
      c[1] - a[1],
      c[2] - a[2],
      d[0] - b[0],
      d[1] - b[1],
      d[2] - b[2],
    ];
    const [along, up, out] = [py * qz - pz * qy, pz * qx - px * qz, px * qy - py * qx];
    const size = Math.sqrt(along * along + up * up + out * out);
    if (size < HAIR * HAIR) return null;
    if (along === 0 && out === 0) return up > 0 ? UP : DOWN;
    return [
      (along * this.cos + out * this.sin) / size,
      (along * this.sin - out * this.cos) / size,
      up / size,
    ];
  }

  private vertex(
    sheet: Sheet,
    x: number,
    y: number,
    out: number,
    normal: number[],
    u: number,
    v: number,
  ): void {
    sheet.vertex(
      this.x0 + x * this.cos + out * this.sin,
      this.y0 + x * this.sin - out * this.cos,
      y,
      normal,
      u,
      v,
    );
  }
}

const continues = (a: Patch, b: Patch): boolean =>
  Math.abs(a.x + a.width - b.x) < 1e-9 && a.y === b.y && a.height === b.height && a.out === b.out;
