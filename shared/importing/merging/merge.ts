import { listed, quoted } from '../../formats/text/wording.ts';
import { boundsOf, ringContains } from '../../geometry/measure.ts';
import type { Ring } from '../../geometry/shapes.ts';
import { succeed, type Outcome } from '../../problems/problem.ts';
import type { ImportRecord } from '../../project/import-record.ts';
import { completeProject, FORMAT, type Project } from '../../project/project.ts';
import { scenarioSchema } from '../../project/scenario.ts';
import type { Site } from '../../project/site.ts';
import { enclose, type Enclosure } from '../drill/boundary.ts';
import { furnish, type Wanted } from '../drill/furnish.ts';
import { DEFAULT_HEIGHT, type Additions } from '../items/items.ts';
import { fitToBoundary, type Surroundings } from '../items/surroundings.ts';
import type { RoledLayer } from '../layers/assign-roles.ts';
import { NEIGHBOURHOOD } from '../placement/place.ts';
import { refuse } from '../refusal.ts';
import type { Report } from '../report.ts';
import type { Entry } from '../revising/pairing.ts';
import { entriesOf, recordOf, untouchedLayers } from '../revising/records.ts';
import { Revision } from '../revising/revision.ts';
import type { Counts, ImportedPlan, ImportOptions } from '../types.ts';
import { reportBoundary, reportKeptExits, reportRevision, reportStranded, stillNamed } from './changes.ts';
import { boundaryEntry, placesOfOthers } from './earlier.ts';
import { lacksExits, widen } from './growth.ts';
import { Lists } from './lists.ts';

/** A plan that is placed on the ground, and where it comes from. */
interface Delivery {
  additions: Additions;
  surroundings: Surroundings;
  /** The crop, in stored coordinates. */
  frame: Ring | undefined;
  file: string;
  options: ImportOptions;
  layers: RoledLayer[];
  georeference: Site['georeference'];
  attribution: string[];
  /** The import that it revises. */
  earlier: ImportRecord | undefined;
}

/** Adds a plan's items to a project, or to a new one, and makes sure that it can run a drill. */
export function merge(
  plan: Delivery,
  into: Project | null,
  report: Report,
): Outcome<Omit<ImportedPlan, 'layers'>> {
  const { additions, file, earlier, georeference } = plan;
  const enclosure = enclose(additions, plan.frame, report);
  const name = file.replace(/(?<=.)\.[^.]*$/, '');
  const base = into ?? completeProject({ format: FORMAT, name, site: { boundary: enclosure.boundary } });
  const old = base.site;

  const untouched = untouchedLayers(earlier, plan.layers, plan.options);
  const madeBefore = (earlier?.layers ?? []).filter((layer) => layer.name === '');
  const drawnBefore = entriesOf(
    (earlier?.layers ?? []).filter((layer) => layer.name !== '' && !untouched.includes(layer)),
  );
  const redrawn =
    !into || (untouched.length === 0 && mayRedraw(into, enclosure, drawnBefore, entriesOf(madeBefore)));
  const gap = redrawn && !old.georeference ? 0 : gapBetween(old.boundary, enclosure.boundary);
  if (gap > NEIGHBOURHOOD) {
    const message = `The plan lies ${Math.round(gap / 1000).toLocaleString('en-GB')} km from the project's site.`;
    return refuse('import.elsewhere', message, 'Check --crs and --units, or import into a new project.');
  }

  const boundary = redrawn ? enclosure.boundary : widen(old.boundary, enclosure);
  const made = redrawn ? entriesOf(madeBefore) : [];
  const revision = new Revision([...drawnBefore, ...made], report);
  const [first = { id: 'base', crowds: [] }, ...otherScenarios] = base.scenarios;
  const attribution = [...new Set([...old.attribution, ...plan.attribution])];
  const lists = new Lists(
    { ...old, ...(georeference && { georeference }), boundary, attribution },
    first.crowds,
    revision,
    report,
  );
  const layer = plan.layers.find(({ role }) => role === 'walkable')?.name ?? '';
  const blocked = enclosure.blocked.map((polygon) => ({
    id: '',
    ...polygon,
    height: DEFAULT_HEIGHT.obstacle,
    layer,
  }));
  const fitted = fitToBoundary(additions, plan.surroundings, boundary, report);
  lists.takePlan({ ...fitted, obstacles: [...fitted.obstacles, ...blocked] });

  const drawnExits = revision.entries.filter(({ list }) => list === 'exits').map(({ id }) => id);
  const staying = lists.site.exits.filter(
    ({ id }) => !drawnExits.includes(id) && !isAmong(made, 'exits', id),
  );
  const rest = { ...old, exits: staying };
  if (!redrawn)
    reportBoundary(rest, boundary, additions.walkable.length > 0 ? enclosure.boundary : undefined, report);
  else if (into) reportStranded(rest, boundary, report);
  if (lists.added.get('exits')) reportKeptExits(staying, report);

  const hadMadeExits = old.exits.some(({ id }) => isAmong(made, 'exits', id));
  const wantsExits = drawnExits.length === 0 && (hadMadeExits || lacksExits(rest, boundary));
  const edges = redrawn ? enclosure.edges : [{ ring: boundary, drawn: boundary === old.boundary }];
  const unpeopled = isUnpeopled(base) || first.crowds.some(({ id }) => isAmong(made, 'crowds', id));
  furnishAnew(lists, made, { edges: wantsExits ? edges : [], crowds: additions.crowds, unpeopled }, report);

  const entries = redrawn ? [boundaryEntry(boundary), ...revision.entries] : revision.entries;
  const record = recordOf(
    file,
    plan.options,
    plan.layers,
    entries,
    redrawn ? untouched : [...untouched, ...madeBefore],
  );
  const project: Project = {
    ...base,
    site: lists.site,
    scenarios: [scenarioSchema.parse({ ...first, crowds: lists.crowds }), ...otherScenarios],
    imports: [...base.imports.filter((other) => other !== earlier), record],
  };
  const named = stillNamed(project, revision);
  if (named.length > 0) {
    const message = `The plan no longer has ${listed(named.map(quoted))}, which a scenario names.`;
    return refuse(
      'import.stillNamed',
      message,
      "Take them out of the scenario's events and crowds, and import again.",
    );
  }
  if (!earlier) return succeed({ project, added: countsOf(lists) });
  reportRevision(
    earlier.file,
    revision,
    untouched.map((each) => each.name),
    report,
  );
  return succeed({ project, added: countsOf(lists), revised: { file: earlier.file, ...revision.counts } });
}

const isAmong = (entries: Entry[], list: string, id: string): boolean =>
  entries.some((entry) => entry.list === list && entry.id === id);

const isUnpeopled = ({ site, scenarios }: Project): boolean =>
  scenarios.every(({ crowds }) => crowds.length === 0) &&
  site.buildings.every(({ occupants }) => occupants === 0);

/** Works out exits and crowds as if the earlier import had `made` none, and revises those that it did. */
function furnishAnew(lists: Lists, made: Entry[], wanted: Wanted, report: Report): void {
  const exits = lists.site.exits.filter(({ id }) => !isAmong(made, 'exits', id));
  const furniture = furnish({ ...lists.site, exits }, wanted, report);
  lists.take('exits', furniture.exits, true);
  lists.takeCrowds(furniture.crowds);
}

/** Whether the boundary is still the one that the earlier import drew, and nothing else depends on it. */
function mayRedraw(into: Project, { boundary, edges }: Enclosure, drawn: Entry[], made: Entry[]): boolean {
  const { print } = boundaryEntry(into.site.boundary);
  if (!made.some((entry) => entry.list === 'boundary' && entry.print === print)) return false;
  const isWall = edges.some((edge) => edge.drawn);
  return (
    isWall || placesOfOthers(into, [...drawn, ...made]).every((point) => ringContains(boundary, ...point))
  );
}

function gapBetween(a: Ring, b: Ring): number {
  const [boxA, boxB] = [boundsOf(a), boundsOf(b)];
  return Math.max(boxA[0] - boxB[2], boxB[0] - boxA[2], boxA[1] - boxB[3], boxB[1] - boxA[3]);
}

function countsOf({ added }: Lists): Counts {
  const count = (list: Parameters<typeof added.get>[0]): number => added.get(list) ?? 0;
  const rarer = {
    gates: count('gates'),
    stairs: count('slopes'),
    roads: count('roads'),
    waters: count('water'),
    furnishings: count('furniture'),
  };
  return {
    buildings: count('buildings'),
    obstacles: count('obstacles'),
    walls: count('walls'),
    exits: count('exits'),
    crowds: count('crowds'),
    ...Object.fromEntries(Object.entries(rarer).filter(([, number]) => number > 0)),
  };
}
