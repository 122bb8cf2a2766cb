// Runs the rules on one facade, depth first.
import { quoted } from '../../../formats/text/wording.ts';
import { subkey } from '../../../maths/random.ts';
import type { Problem } from '../../../problems/problem.ts';
import type { Doorway } from '../../entrances.ts';
import type { Scope } from '../../grammar/expressions/scope.ts';
import type { Action, Part, Rectangle, RuleSet, Shape } from '../../grammar/rule-set.ts';
import { ruleWarning } from '../../grammar/text/fault.ts';
import { beside } from '../layout/cover.ts';
import type { Facade } from '../layout/facades.ts';
import type { Gap } from '../layout/layout.ts';
import { MOST_DEPTH } from '../model.ts';
import { rectangleIn, splitAtFloors, splitAtRandom, splitFixed, splitInLine, type Cells } from './cells.ts';
import { chooseRule, placeKey, runaway } from './choices.ts';
import { copyOf, faceAt, faceOf, lifted, type Face } from './face.ts';
import { HAIR, Mason, outsideGaps, overlaps } from './mason.ts';
import type { Workshop } from './workshop.ts';

/** What the facades of one building share. */
export interface Job {
  rules: RuleSet;
  scope: Scope;
  workshop: Workshop;
  /** The most nodes that the building may have. */
  budget: number;
  /** Metres. Floors that start higher are left out. */
  ceiling: number;
  /** False where the building's own entrances take the place of the rules' doors. */
  placesDoors: boolean;
  doors: Doorway[];
  warnings: Map<Shape, Problem>;
}

const DEEPEST = 400;

/** Metres. A door that is narrower, lower or further up than this is no way out. */
export const ENTRANCE = { width: 0.5, height: 1, step: 1 };

/** Metres. A bay up to this wide that a gap cuts into by this much is left as plain wall. */
const BAY = { width: 5, cut: 0.45 };

export class Derivation {
  private readonly mason: Mason;
  private readonly trail: Part[] = [];
  /** It is drawing in a gap, not round one. */
  private isInGap = false;

  constructor(
    private readonly job: Job,
    private readonly facade: Facade,
    private gaps: readonly Gap[],
  ) {
    this.mason = new Mason(job.workshop, facade);
  }

  /** `start` is what the whole facade is derived from; without it, each floor is. */
  deriveFacade(start: Part | undefined, parent: number): void {
    const { facade, gaps } = this;
    const { rules, scope, workshop } = this.job;
    const whole = faceOf(facade, scope.building, workshop.palette.finish('wall'));
    const name = `${facade.facing} ${facade.side === 'party' ? 'party wall' : `${facade.side} facade`}`;
    const node = workshop.node({
      parent,
      kind: 'facade',
      name,
      source: null,
      corners: workshop.tree ? this.mason.cornersOf(whole) : undefined,
    });
    if (facade.isPlain) this.fill(whole, node);
    else if (start) this.run(start, whole, node);
    else splitAtFloors(whole, [rules.floor], this.cellsOf(rules.floor, node));

    [this.gaps, this.isInGap] = [[], true];
    for (const { kind, left, right, top, isWhole } of gaps) {
      const face = faceAt(whole, left, whole.y, right - left, top - whole.y);
      face.isOverlay = kind === 'archway';
      if (kind === 'entrance') this.run(rules.entrance, face, node);
      else if (isWhole && face.height <= whole.height) this.run(rules.archway, face, node);
    }
  }

  /** Lays parts over each other. The first that is there makes the surface; if none is, a wall does. */
  private layer(parts: Part[], face: Face, parent: number): void {
    let isBare = !face.isOverlay;
    for (const part of parts) {
      if (part.when && !part.when(face)) continue;
      const over = isBare || face.isOverlay ? face : copyOf(face);
      over.isOverlay = !isBare;
      this.run(part, over, parent);
      if (part.action.kind !== 'place') isBare = false;
    }
    if (isBare) this.fill(face, parent);
  }

  private run(part: Part, given: Face, parent: number): void {
    const { action, material, carries } = part;
    const { workshop } = this.job;
    if (this.trail.push(part) > DEEPEST) throw runaway(this.trail, this.job);
    this.reserve(1);
    const face = material !== undefined || carries ? copyOf(given) : given;
    if (material !== undefined) face.finish = workshop.palette.finish(material);
    if (carries) face.carried = face.carried.size > 0 ? new Map([...face.carried, ...carries]) : carries;
    const node = workshop.nodeCount++;
    const kind =
      action.kind === 'shape'
        ? 'shape'
        : part.children.length > 0 || action.kind === 'extrude'
          ? 'operation'
          : 'terminal';
    workshop.tree?.push({
      parent,
      kind,
      name: part.name,
      source: part.source,
      corners: this.mason.cornersOf(face),
    });
    this.act(part, face, node);
    this.trail.pop();
  }

  private act(part: Part, face: Face, node: number): void {
    const { action, children } = part;
    switch (action.kind) {
      case 'nothing':
        return;
      case 'wall':
        return this.fill(face.isOverlay ? lifted(face) : face, node, part);
      case 'terminal':
        return this.terminal(action, face, node);
      case 'shape':
        return this.shape(action.shape, face, node);
      case 'group':
        return this.layer(children, face, node);
      case 'random':
        return splitAtRandom(face, part, action, this.cellsOf(part, node));
      case 'fixed':
        return splitFixed(face, part, action, this.cellsOf(part, node));
      case 'columns':
      case 'rows':
        return splitInLine(face, part, action.kind === 'columns', this.cellsOf(part, node));
      case 'floors':
        return splitAtFloors(face, children, this.cellsOf(part, node));
      case 'opening':
        return this.opening(part, action, face, node);
      case 'place':
        return this.place(children, action, face, node);
      case 'extrude':
        for (const { x, y, width, height } of outsideGaps(face, this.gaps)) {
          this.extrude(children, action, faceAt(face, x, y, width, height), node);
        }
    }
  }

  private cellsOf(part: Part, node: number): Cells {
    return {
      reserve: (count) => this.reserve(count),
      take: (cell, parts, isBay) => {
        if (cell.floor > 0 && cell.y > this.job.ceiling) return;
        const isCut =
          isBay && cell.width < BAY.width && this.gaps.some((gap) => overlaps(cell, gap, BAY.cut));
        if (isCut && cell.y + cell.height <= this.facade.lines[1] + HAIR) this.fill(cell, node, part);
        else this.layer(parts, cell, node);
      },
    };
  }

  private shape(shape: Shape, given: Face, node: number): void {
    const face = copyOf(given);
    face.dice = subkey(placeKey(shape, face, this.job.scope.dice, this.trail.length), shape.salt);
    if (shape.defaults) face.carried = new Map([...shape.defaults, ...face.carried]);
    const rule = chooseRule(shape, face);
    if (!rule) {
      if (shape.otherwise) return this.run(shape.otherwise, face, node);
      const message = `No rule of ${quoted(shape.name)} applies in some places, so they are plain wall.`;
      const remedy = 'Give it a rule without conditions or attributes.';
      if (!this.job.warnings.has(shape))
        this.job.warnings.set(shape, ruleWarning('rules.noRuleApplies', shape.source, message, remedy));
      return this.fill(face, node);
    }
    const { tree, palette } = this.job.workshop;
    if (tree) Object.assign(tree[node], { rule: rule.name, source: rule.source });
    if (rule.material !== undefined) face.finish = palette.finish(rule.material);
    this.layer(rule.parts, face, node);
  }

  private terminal(
    { definition, depth }: Extract<Action, { kind: 'terminal' }>,
    face: Face,
    node: number,
  ): void {
    const { facade, job } = this;
    const isDoor = definition.terminal.role === 'door' && !this.isInGap;
    const isAtGround =
      face.floor === 0 && face.y < Math.min(facade.lines[0] + ENTRANCE.step, facade.lines[1]);
    const isRefused = isDoor && (facade.side === 'party' || (isAtGround && !job.placesDoors));
    if (isRefused || this.gaps.some((gap) => overlaps(face, gap, HAIR))) return this.fill(face, node);
    if (isDoor && isAtGround && face.width >= ENTRANCE.width && face.height >= ENTRANCE.height) {
      const { from, to, width } = facade;
      const at = beside(from, to, face.x + face.width / 2, 0);
      const isNew = job.doors.every((door) => door.at[0] !== at[0] || door.at[1] !== at[1]);
      if (isNew)
        job.doors.push({
          at,
          out: [(to[1] - from[1]) / width, (from[0] - to[0]) / width],
          width: face.width,
        });
    }
    if (definition.needsWall) this.fill(face, node);
    const isLifted = definition.touchesWall && (definition.needsWall || face.isOverlay);
    const metres = (depth ?? definition.depth)?.(depth ? face : job.scope) ?? 1;
    this.mason.terminal(isLifted ? lifted(face) : face, definition, metres, face.finish, node);
  }

  private opening(part: Part, rectangle: Rectangle, face: Face, node: number): void {
    const inner = rectangleIn(face, rectangle, face);
    if (inner.width === 0 || inner.height === 0) return this.fill(face, node, part);
    const [right, top] = [inner.x + inner.width, inner.y + inner.height];
    this.fill(faceAt(face, face.x, face.y, inner.x - face.x, face.height), node, part);
    this.fill(faceAt(face, inner.x, face.y, inner.width, inner.y - face.y), node);
    this.fill(faceAt(face, inner.x, top, inner.width, face.y + face.height - top), node);
    this.layer(part.children, inner, node);
    this.fill(faceAt(face, right, face.y, face.x + face.width - right, face.height), node, part);
  }

  private place(parts: Part[], rectangle: Rectangle, face: Face, node: number): void {
    const { width, lines } = this.facade;
    const over = rectangleIn(face, rectangle, {
      x: 0,
      y: lines[0],
      width,
      height: lines[lines.length - 1] - lines[0],
    });
    over.isOverlay = true;
    if (over.width > 0 && over.height > 0) this.layer(parts, over, node);
  }

  private extrude(
    parts: Part[],
    { depth, taper }: Extract<Action, { kind: 'extrude' }>,
    face: Face,
    node: number,
  ): void {
    const climb = Math.min(face.height, taper?.(face) ?? 0);
    const front = faceAt(face, face.x, face.y + climb, face.width, face.height - climb);
    front.out = Math.max(-MOST_DEPTH, Math.min(MOST_DEPTH, face.out + depth(face)));
    front.isOverlay &&= front.out === face.out;
    this.mason.sides(face, front, face.finish, node);
    if (front.height > 0) this.layer(parts, front, node);
  }

  private fill(face: Face, node: number, maker?: Part): void {
    if (face.isOverlay) return;
    if (this.gaps.length === 0) return this.mason.wall(face, face.finish, node, maker);
    for (const piece of outsideGaps(face, this.gaps)) this.mason.wall(piece, face.finish, node, maker);
  }

  private reserve(nodes: number): void {
    if (this.job.workshop.nodeCount + nodes > this.job.budget) throw runaway(this.trail, this.job);
  }
}
