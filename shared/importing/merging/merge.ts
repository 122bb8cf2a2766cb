import { counted, listed } from '../../formats/text/wording.ts';
import { boundsOf } from '../../geometry/measure.ts';
import { solid, type Ring } from '../../geometry/shapes.ts';
import { succeed, type Outcome } from '../../problems/problem.ts';
import { completeProject, FORMAT, type Project } from '../../project/project.ts';
import type { Site } from '../../project/site.ts';
import { enclose, type Enclosure } from '../drill/boundary.ts';
import type { Edge } from '../drill/edge-sides.ts';
import { furnish } from '../drill/furnish.ts';
import { DEFAULT_HEIGHT, type Additions } from '../items/additions.ts';
import { isSamePlace } from '../items/bodies.ts';
import { NEIGHBOURHOOD } from '../placement/place.ts';
import { refuse } from '../refusal.ts';
import type { Report } from '../report.ts';
import type { ImportedPlan } from '../types.ts';
import { lacksExits, strandedExits, widen } from './growth.ts';
import { withUniqueIds } from './ids.ts';
import { withoutRepeats } from './repeats.ts';

export interface Provenance {
  /** The name for a new project. */
  name: string;
  georeference: Site['georeference'];
  attribution: string[];
}

/** Adds a plan's items to a project, or to a new one, and makes sure that it can run a drill. */
export function merge(
  plan: Additions,
  { name, georeference, attribution }: Provenance,
  into: Project | null,
  report: Report,
): Outcome<Omit<ImportedPlan, 'layers'>> {
  const enclosure = enclose(plan, report);
  const base = into ?? completeProject({ format: FORMAT, name, site: { boundary: enclosure.boundary } });
  const old = base.site;
  const gap = gapBetween(old.boundary, enclosure.boundary);
  if (gap > NEIGHBOURHOOD) {
    return refuse(
      'import.elsewhere',
      `The plan lies ${Math.round(gap / 1000).toLocaleString('en-GB')} km from the project's site.`,
      'Check --crs and --units, or import into a new project.',
    );
  }

  const blocked = enclosure.blocked.map((polygon) => ({
    id: '',
    ...polygon,
    height: DEFAULT_HEIGHT.obstacle,
  }));
  const fresh = withoutRepeats({ ...plan, obstacles: [...plan.obstacles, ...blocked] }, base, report);
  const site: Site = {
    ...old,
    ...(georeference && { georeference }),
    boundary: into ? widen(old.boundary, enclosure) : old.boundary,
    attribution: [...new Set([...old.attribution, ...attribution])],
    buildings: [...old.buildings, ...withUniqueIds(fresh.buildings, 'building', old.buildings)],
    obstacles: [...old.obstacles, ...withUniqueIds(fresh.obstacles, 'obstacle', old.obstacles)],
    walls: [...old.walls, ...withUniqueIds(fresh.walls, 'wall', old.walls)],
    exits: [...old.exits, ...withUniqueIds(fresh.exits, 'exit', [...old.gates, ...old.exits])],
  };
  const drawn = plan.walkable.length > 0 ? enclosure.boundary : undefined;
  if (into) reportChanges(old, site, drawn, fresh, report);

  const [first = { id: 'base', crowds: [] }, ...otherScenarios] = base.scenarios;
  const unpeopled =
    base.scenarios.every(({ crowds }) => crowds.length === 0) &&
    old.buildings.every(({ occupants }) => occupants === 0);
  const edges = edgesWantingExits(old, site, into ? undefined : enclosure, fresh);
  const made = furnish(site, { edges, crowds: fresh.crowds, unpeopled }, report);
  const exits = [...site.exits, ...withUniqueIds(made.exits, 'exit', [...site.gates, ...site.exits])];
  const crowds = [...first.crowds, ...withUniqueIds(made.crowds, 'crowd', first.crowds)];

  return succeed({
    project: completeProject({
      ...base,
      site: { ...site, exits },
      scenarios: [{ ...first, crowds }, ...otherScenarios],
    }),
    added: {
      buildings: fresh.buildings.length,
      obstacles: fresh.obstacles.length,
      walls: fresh.walls.length,
      exits: exits.length - old.exits.length,
      crowds: made.crowds.length,
    },
  });
}

function gapBetween(a: Ring, b: Ring): number {
  const [boxA, boxB] = [boundsOf(a), boundsOf(b)];
  return Math.max(boxA[0] - boxB[2], boxB[0] - boxA[2], boxA[1] - boxB[3], boxB[1] - boxA[3]);
}

function edgesWantingExits(old: Site, site: Site, own: Enclosure | undefined, fresh: Additions): Edge[] {
  const noneLeft = fresh.exits.length === 0 && lacksExits(old, site.boundary);
  return noneLeft ? (own?.edges ?? [{ ring: site.boundary, drawn: site.boundary === old.boundary }]) : [];
}

function reportChanges(
  old: Site,
  site: Site,
  drawn: Ring | undefined,
  fresh: Additions,
  report: Report,
): void {
  if (site.boundary !== old.boundary) {
    report.warn(
      'import.boundaryGrown',
      'The plan reaches beyond the site, so the boundary was widened. The crowds keep their areas.',
      'If the old boundary was a real fence, add it as a wall.',
      'site.boundary',
    );
    const stranded = strandedExits(old, site.boundary).map(({ id }) => id);
    if (stranded.length > 0) {
      report.warn(
        'import.strandedExit',
        `The wider boundary leaves ${counted(stranded.length, 'exit')} wholly or partly inside the site, where people would count as out too soon: ${listed(stranded)}.`,
        'Move or delete those exits.',
        stranded[0],
      );
    }
  } else if (drawn && !isSamePlace([solid(drawn)], [solid(site.boundary)])) {
    report.warn(
      'import.boundaryKept',
      "The project keeps its own boundary, so the outline of the plan's walkable area is no wall.",
      'To make it the boundary, import into a new project; to make it a fence, give the layer the role wall.',
      'site.boundary',
    );
  }
  if (fresh.exits.length > 0 && old.exits.length > 0) {
    report.warn(
      'import.exitsKept',
      `The project's exits stay open beside the plan's: ${listed(old.exits.map(({ id }) => id))}.`,
      'Delete those that the new ones replace.',
      old.exits[0].id,
    );
  }
}
