// A district for users without a plan: streets → blocks → lots → houses, with exits and a crowd.
import { polygonArea, totalArea } from '../../geometry/measure.ts';
import { grow, intersect, subtract } from '../../geometry/regions.ts';
import { rectangle, sidesOf, solid, type Ring } from '../../geometry/shapes.ts';
import { fail, succeed, type Outcome } from '../../problems/problem.ts';
import { completeProject, FORMAT, type Project } from '../../project/project.ts';
import { diceFor } from './dice.ts';
import {
  badOption,
  checkFootprintOptions,
  DEFAULT_FOOTPRINTS,
  type FootprintOptions,
} from './footprint-options.ts';
import { builderFor, buildHouses, type BuildingPlan, type HouseStyle } from './houses.ts';
import { divideBlock } from './lots.ts';
import { called } from './names.ts';
import { EXIT_DEPTH, PATTERNS, type StreetPlan } from './patterns.ts';
import { furnishStreets } from './street-furniture.ts';
import { terracesOf } from './terraces.ts';

/** People per m² of street. More may not find room once they keep clear of walls and of each other. */
const MOST_DENSE = 2;

/** The same options give the same project on every machine. Those left out take their defaults. */
export function generateFootprints(given: Partial<FootprintOptions> = {}): Outcome<Project> {
  const stated = Object.entries(given).filter(([, value]) => value !== undefined);
  const options: FootprintOptions = { ...DEFAULT_FOOTPRINTS, ...Object.fromEntries(stated) };
  const problems = checkFootprintOptions(options);
  if (problems.length > 0) return fail(problems);

  const plan = PATTERNS[options.pattern](options);
  const { boundary, blocks } = plan;
  const exits = edgeExits(boundary, options);
  const taken = totalArea([...blocks, ...exits.map(({ area }) => area)].map(solid));
  const room = Math.floor((polygonArea(solid(boundary)) - taken) * MOST_DENSE);
  if (options.people > room) {
    const message = `The streets hold about ${room.toLocaleString('en-GB')} people.`;
    return fail([badOption('people', message, 'Ask for fewer, or for a larger site or wider streets.')]);
  }
  const buildings = fillBlocks(plan, options);
  if (buildings.length === 0) {
    const message = 'The streets leave no land to build on.';
    return fail([badOption('streetWidth', message, 'Ask for narrower streets or a larger site.')]);
  }
  const site = { seed: options.seed, boundary, buildings, exits };
  const crowd = { ...called('People'), count: options.people, area: boundary, reachableOnly: true };
  return succeed(
    completeProject({
      format: FORMAT,
      name: options.pattern === 'grid' ? 'Grid town' : 'Old town',
      site: { ...site, ...furnishStreets(site, plan.streets) },
      scenarios: [{ id: 'base', crowds: [crowd] }],
    }),
  );
}

function fillBlocks({ blocks, streets }: StreetPlan, options: FootprintOptions): BuildingPlan[] {
  const { seed, storeys, lotWidth } = options;
  const style: HouseStyle = {
    levels: (_, dice) => Math.max(1, Math.round(storeys * dice.between(0.7, 1.3))),
    archways: 1,
  };
  const dice = diceFor(seed, 'houses');
  if (options.courtyards) {
    const lotDice = diceFor(seed, 'lots');
    const divided = blocks.map((block) => divideBlock(block, lotWidth, lotDice));
    return buildHouses(divided, streets, style, dice);
  }
  const build = builderFor(streets, style, dice);
  return blocks
    .flatMap((block) => terracesOf(block, lotWidth))
    .map(({ outline, door }) => build(outline, door));
}

/** As in an imported map, whoever reaches the edge has left. The site's diagonals part the four exits. */
function edgeExits(
  boundary: Ring,
  { width, depth }: FootprintOptions,
): { id: string; name: string; area: Ring }[] {
  const strip = subtract([solid(boundary)], grow([solid(boundary)], -EXIT_DEPTH));
  const sides = sidesOf(rectangle(0, 0, width, depth));
  return ['South', 'East', 'North', 'West'].map((name, i) => {
    const pieces = intersect(strip, [solid([...sides[i], [width / 2, depth / 2]])]);
    return { ...called(name), area: pieces.toSorted((a, b) => polygonArea(b) - polygonArea(a))[0].outline };
  });
}
