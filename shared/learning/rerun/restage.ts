// A scenario in which people start where and when the measured ones did, and leave where they left.
import { distanceToArea } from '../../analysis/places.ts';
import { walkableGround } from '../../city/walkable.ts';
import type { Path, Tracks } from '../../formats/trajectories/tracks.ts';
import { polygonContains, ringContains } from '../../geometry/measure.ts';
import { rectangle, type Point } from '../../geometry/shapes.ts';
import { counted } from '../../problems/counted.ts';
import { error, fail, succeed, warning, type Outcome, type Problem } from '../../problems/problem.ts';
import { quote } from '../../project/field-path.ts';
import type { Project } from '../../project/project.ts';
import { scenarioSchema, type Scenario } from '../../project/scenario.ts';
import type { Site } from '../../project/site.ts';

/** Metres to each side of a latecomer's first sighting in which they may appear. */
const LEEWAY = 0.25;

/** A walker that jams is given up after so many times the measured duration. */
const PATIENCE = 5;

interface Start {
  id: number;
  at: Point;
  seconds: number;
  exit: string;
}

function exitOf({ x, y }: Path, { exits }: Site): string {
  const gaps = exits.map(({ area }) => distanceToArea(area, [x[x.length - 1], y[y.length - 1]]));
  return exits[gaps.indexOf(Math.min(...gaps))].id;
}

/** Each one's first sighting on ground where a drill can put them. */
function startsOf({ measurements: { paths, frameRate }, seconds: [from] }: Tracks, site: Site): Start[] {
  const ground = walkableGround(site);
  const isFree = (x: number, y: number): boolean =>
    ground.some((piece) => polygonContains(piece, x, y)) &&
    !site.exits.some(({ area }) => ringContains(area, x, y));
  return paths.flatMap((path): Start[] => {
    const { id, x, y, frames } = path;
    const first = x.findIndex((east, i) => isFree(east, y[i]));
    if (first < 0) return [];
    const seconds = frames[first] / frameRate - from;
    return [{ id, at: [x[first], y[first]], seconds, exit: exitOf(path, site) }];
  });
}

/** Real people walk on through an exit, where a walker vanishes. */
function areasInExits(paths: Path[], { measuringAreas, exits }: Site): Problem[] {
  const isInExit = (x: number, y: number): boolean => exits.some(({ area }) => ringContains(area, x, y));
  return measuringAreas
    .filter(({ area }) =>
      paths.some(({ x, y }) => x.some((east, i) => ringContains(area, east, y[i]) && isInExit(east, y[i]))),
    )
    .map(({ id, name }) =>
      warning({
        code: 'rerun.areaInExit',
        subject: id,
        message: `The measuring area ${quote(name ?? id)} reaches into an exit, where walkers vanish, so their densities there are too low.`,
        remedy: 'Move the exit farther on, or the area away from it.',
      }),
    );
}

function crowdsOf(starts: Start[], { exits }: Site): object[] {
  const present = exits.map(({ id }) => ({
    id: `measured-to-${id}`,
    positions: starts.filter(({ seconds, exit }) => seconds <= 0 && exit === id).map(({ at }) => at),
    exits: [id],
  }));
  const late = starts
    .filter(({ seconds }) => seconds > 0)
    .map(({ id, at: [x, y], seconds, exit }) => ({
      id: `measured-${id}`,
      count: 1,
      area: rectangle(x - LEEWAY, y - LEEWAY, x + LEEWAY, y + LEEWAY),
      arrival: { from: seconds, to: seconds },
      exits: [exit],
    }));
  return [...present.filter(({ positions }) => positions.length > 0), ...late];
}

/**
 * The project with that one scenario. Of the given one it keeps the models, the paint, the seed and the first
 * crowd's speeds. Exits at which no track ends are left out, as people may start inside them.
 */
export function restage(name: string, tracks: Tracks, project: Project, given: Scenario): Outcome<Project> {
  if (project.site.exits.length === 0) {
    const message = 'The site has no exit, so the walkers have nowhere to go.';
    const remedy = 'Draw one where the tracks end.';
    return fail([error({ code: 'rerun.noExit', subject: 'site', message, remedy })]);
  }
  const { paths } = tracks.measurements;
  const used = new Set(paths.map((path) => exitOf(path, project.site)));
  const site: Site = {
    ...project.site,
    buildings: project.site.buildings.map((building) => ({ ...building, occupants: 0 })),
    exits: project.site.exits.filter(({ id }) => used.has(id)),
    assemblyAreas: [],
  };
  const starts = startsOf(tracks, site);
  const missing = paths.length - starts.length;
  const leftOut = {
    code: 'rerun.offGround',
    subject: name,
    message: `${counted(missing, 'track')} of the ${paths.length} in ${name} never come${missing === 1 ? 's' : ''} onto the site’s walkable ground, outside its exits.`,
    remedy:
      'The walkers run without them. Check that the tracks and the site have the same origin and units.',
  };
  if (2 * missing > paths.length) return fail([error(leftOut)]);

  const { id, seed, preset, walker, router, parameters, walkerFiles, lookAhead, layers } = given;
  const { speed, mix } = given.crowds.at(0) ?? {};
  const scenario = scenarioSchema.parse({
    id,
    seed,
    preset,
    walker,
    router,
    parameters,
    walkerFiles,
    lookAhead,
    layers,
    limitSeconds: 60 + Math.ceil(PATIENCE * (tracks.seconds[1] - tracks.seconds[0])),
    crowds: crowdsOf(starts, site).map((crowd) => ({ ...crowd, speed, mix })),
  });
  const problems = [...(missing > 0 ? [warning(leftOut)] : []), ...areasInExits(paths, site)];
  return succeed({ ...project, site, scenarios: [scenario] }, problems);
}
