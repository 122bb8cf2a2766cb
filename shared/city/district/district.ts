// A walled old town from a seed: layout → blocks → lots → buildings → furniture.
import { closedLine } from '../../geometry/lines.ts';
import { distance, signedArea } from '../../geometry/measure.ts';
import { band, grow, subtract } from '../../geometry/regions.ts';
import { solid, type Ring } from '../../geometry/shapes.ts';
import type { SiteInput } from '../../project/site.ts';
import { cutBlocks, type Grain } from './blocks.ts';
import { diceFor } from './dice.ts';
import { buildFestival } from './festival.ts';
import { buildCourt, buildHouses } from './houses.ts';
import { layOutTown } from './layout.ts';
import { divideBlock } from './lots.ts';
import { furnishMarket } from './market.ts';
import { quarterer } from './quarters.ts';
import { spotsInSquares } from './squares.ts';
import { furnishStreets } from './street-furniture.ts';
import type { Street } from './streets.ts';
import { buildTownWall } from './town-wall.ts';

interface District {
  site: SiteInput;
  streets: Street[];
  /** Where crowds may be put. */
  areas: Record<'town' | 'market' | 'arena' | 'concourse', Ring>;
}

/** These take a whole block each, the smallest first. */
const COURTS = ['Guildhall', 'Grammar School', 'Old Mint', 'Priory'];
const COURT_OCCUPANTS = 50;

/** Metres of open ground outside the wall. */
const GLACIS = 16;

const GRAIN: Grain = {
  largestBlock: [4200, 7000],
  laneWidth: (area) => (area > 15_000 ? 7 : area > 7500 ? 5 : 3),
};

/** Metres. */
const LOT_WIDTH = 10;

export function generateDistrict(seed: number): District {
  const layout = layOutTown(diceFor(seed, 'layout'));
  const places = [layout.market, layout.green];
  const land = subtract(
    [solid(layout.outline)],
    [
      ...places.map(({ outline }) => solid(outline)),
      ...layout.streets.flatMap(({ line, width }) => band(line, width)),
    ],
  );
  const { blocks, lanes } = cutBlocks(land, GRAIN, diceFor(seed, 'blocks'));
  const streets = [...layout.streets, ...lanes];

  const lotDice = diceFor(seed, 'lots');
  const divided = blocks.map((block) => divideBlock(block, LOT_WIDTH, lotDice));
  const courts = divided
    .filter(({ yard }) => yard !== null)
    .toSorted((a, b) => signedArea(a.outline) - signedArea(b.outline))
    .slice(0, COURTS.length);
  const centre = layout.market.frame.at(0, 0);
  const lived = divided.filter((block) => !courts.includes(block));
  const houses = buildHouses(
    lived,
    [...streets, ...places.map(({ name, outline }) => ({ name, line: closedLine(outline), width: 0 }))],
    {
      levels: (door, dice) =>
        Math.max(2, Math.round(4.1 - distance(door, centre) / 130 + dice.between(-1.1, 1.1))),
      archways: 0.5,
      finish: quarterer(lived, centre, diceFor(seed, 'quarters')),
    },
    diceFor(seed, 'houses'),
  );

  const wall = buildTownWall(layout);
  const market = furnishMarket(layout.market.frame);
  const festival = buildFestival(layout.green.frame);
  const site: SiteInput = {
    seed,
    boundary: grow([solid(layout.outline)], GLACIS)[0].outline,
    buildings: [
      ...market.buildings,
      ...festival.buildings,
      ...courts.map((block, i) => buildCourt(COURTS[i], block, COURT_OCCUPANTS)),
      ...wall.buildings,
      ...houses,
    ],
    obstacles: [...market.obstacles, ...festival.obstacles],
    walls: [...festival.walls, ...wall.walls],
    gates: festival.gates,
    exits: wall.exits,
  };
  const inTown = streets.filter((street) => street.name !== 'Wall Walk');
  return {
    site: { ...site, ...furnishStreets(site, inTown, spotsInSquares(layout)) },
    streets,
    areas: {
      town: layout.outline,
      market: layout.market.outline,
      arena: festival.arena,
      concourse: festival.concourse,
    },
  };
}
