// One building, from its layout to its model.
import type { Point } from '../../../geometry/shapes.ts';
import type { Building } from '../../../project/site.ts';
import type { Doorway } from '../../entrances.ts';
import { HEADROOM } from '../../footprint.ts';
import type { Scope } from '../../grammar/expressions/scope.ts';
import type { RuleSet } from '../../grammar/rule-set.ts';
import { repeatsIn } from '../../grammar/splits.ts';
import type { Facade } from '../layout/facades.ts';
import { defaultDoorOf, gapsIn, givenDoorsOf, type Gap, type Layout } from '../layout/layout.ts';
import type { Surroundings } from '../layout/surroundings.ts';
import type { BuildingModel, DerivationNode } from '../model.ts';
import { Derivation, ENTRANCE, type Job } from './derivation.ts';
import { Mason, outsideGaps } from './mason.ts';
import { Palette } from './palette.ts';
import { roofTier } from './roofing.ts';
import { Workshop } from './workshop.ts';

export interface Brief {
  building: Building;
  surroundings: Surroundings;
  /** Null for a plain mass. */
  rules: RuleSet | null;
  scope: Scope;
  layout: Layout;
}

export interface Derived {
  model: BuildingModel;
  tree: DerivationNode[];
}

/** Nodes that a building may have. The built-in rules make about two to the square metre. */
const BUDGET = { each: 50_000, perSquareMetre: 100, most: 3_000_000 };

/** Metres. From afar, a narrower wall has no windows. */
const NARROWEST = 2;

function openWorkshop({ building, rules, scope }: Brief, explains: boolean): Workshop {
  const origin: Point = [Math.round(building.outline[0][0]), Math.round(building.outline[0][1])];
  const workshop = new Workshop(origin, new Palette(rules, scope), explains);
  workshop.node({
    parent: -1,
    kind: 'building',
    name: building.name ?? building.id,
    source: rules?.source ?? null,
  });
  return workshop;
}

function modelOf({ building, rules, layout }: Brief, workshop: Workshop, doors: Doorway[]): BuildingModel {
  const { cores, floors, floorArea, problems } = layout;
  return {
    id: building.id,
    ruled: rules !== null,
    ...workshop.finish(),
    cores,
    doors,
    floors,
    floorArea,
    problems: [...problems],
  };
}

/** May throw a `RuleFault`. */
export function deriveInFull(brief: Brief, explains: boolean): Derived {
  const { building, surroundings, rules } = brief;
  const given = givenDoorsOf(building, surroundings);
  const ownOrDefault = (): Doorway[] =>
    building.entrances.length > 0 ? given : defaultDoorOf(building, surroundings);
  if (!rules) {
    const workshop = drawSimply(brief, explains);
    return { model: modelOf(brief, workshop, ownOrDefault()), tree: workshop.tree ?? [] };
  }
  let job = runRules(brief, rules, building.entrances.length > 0 ? given : null, explains);
  const ruleDoors = job.doors;
  const doors = ruleDoors.length > 0 ? ruleDoors : ownOrDefault();
  if (doors !== ruleDoors && doors !== given) job = runRules(brief, rules, doors, explains);
  const model = modelOf(brief, job.workshop, doors);
  model.problems.push(...job.warnings.values());
  return { model, tree: job.workshop.tree ?? [] };
}

/** The same doors as a full derivation finds, since no draw depends on another. May throw a `RuleFault`. */
export function ruleDoorsOf(brief: Brief): Doorway[] {
  const { rules, layout } = brief;
  if (!rules) return [];
  const job = { ...jobFor(brief, rules, true, false), ceiling: HEADROOM + ENTRANCE.step };
  for (const { facades, tunnel } of layout.tiers) {
    for (const facade of facades.filter(({ firstFloor, side }) => firstFloor === 0 && side !== 'party')) {
      new Derivation(job, facade, gapsIn(facade, tunnel, [])).deriveFacade(layout.facade, 0);
    }
  }
  return job.doors;
}

export const deriveDistant = (brief: Brief): BuildingModel => modelOf(brief, drawSimply(brief, false), []);

function jobFor(brief: Brief, rules: RuleSet, placesDoors: boolean, explains: boolean): Job {
  const { layout, scope } = brief;
  const area = layout.tiers
    .flatMap(({ facades }) => facades)
    .reduce((sum, { width, lines }) => sum + width * (lines[lines.length - 1] - lines[0]), 0);
  const budget = Math.min(
    BUDGET.most,
    BUDGET.each + 1000 * Math.round((BUDGET.perSquareMetre * area) / 1000),
  );
  const workshop = openWorkshop(brief, explains);
  return { rules, scope, workshop, budget, ceiling: Infinity, placesDoors, doors: [], warnings: new Map() };
}

/** `entrances` are cut into the walls. Without them, the rules place the doors. */
function runRules(brief: Brief, rules: RuleSet, entrances: Doorway[] | null, explains: boolean): Job {
  const { layout, scope } = brief;
  const job = jobFor(brief, rules, entrances === null, explains);
  for (const tier of layout.tiers) {
    for (const facade of tier.facades) {
      new Derivation(job, facade, gapsIn(facade, tier.tunnel, entrances ?? [])).deriveFacade(
        layout.facade,
        0,
      );
    }
    roofTier(tier, job.workshop, scope);
  }
  return job;
}

/** One rectangle for each facade. If the building has rules, its windows are painted on. */
function drawSimply(brief: Brief, explains: boolean): Workshop {
  const workshop = openWorkshop(brief, explains);
  for (const tier of brief.layout.tiers) {
    for (const facade of tier.facades) paint(facade, gapsIn(facade, tier.tunnel, []), workshop);
    roofTier(tier, workshop, null);
  }
  return workshop;
}

function paint(facade: Facade, gaps: Gap[], workshop: Workshop): void {
  const { width, lines, side, isPlain } = facade;
  const mason = new Mason(workshop, facade);
  const height = lines[lines.length - 1] - lines[0];
  const hasWindows = !isPlain && side !== 'party' && width >= NARROWEST;
  const finish = hasWindows ? workshop.palette.distant() : workshop.palette.finish('wall');
  const [bay, storey] = [width / repeatsIn(width, finish.size), height / (lines.length - 1)];
  for (const piece of outsideGaps({ x: 0, y: lines[0], width, height, out: 0 }, gaps)) {
    const u = [piece.x, piece.x + piece.width].map((x) => x / bay);
    const v = [piece.y, piece.y + piece.height].map((y) => (lines[0] - y) / storey);
    if (hasWindows) mason.panel(workshop.sheet('wall', finish), piece, u, v, 0);
    else mason.wall(piece, finish, 0);
  }
}
