// When the square moves, whoever is in both keeps walking, and the others are put on the ground that it has gained.
import { groundToFill, walkableGround } from '../../city/walkable.ts';
import { Fate } from '../../crowd/crowd.ts';
import { AreaSampler } from '../../geometry/area-sampler.ts';
import { ringContains } from '../../geometry/measure.ts';
import { grow, subtract } from '../../geometry/regions.ts';
import { solid, type Point } from '../../geometry/shapes.ts';
import { sequence } from '../../maths/random.ts';
import type { Site } from '../../project/site.ts';
import { Acting, type Minds } from '../behaviour/minds.ts';
import { SiteFrame } from '../ground/frame.ts';
import type { Carried } from '../loop/carry.ts';
import { LineLog } from '../measuring/lines.ts';
import { Occupancy } from '../population/spacing.ts';

/** Persons/m² that new ground gets at most. */
const DENSEST = 0.3;

/** Metres that newcomers keep from walls and from the old square. */
const MARGIN = 0.4;

function gainedGround(before: Site, after: Site): AreaSampler {
  const open = groundToFill(
    walkableGround(after),
    after.exits.map(({ area }) => solid(area)),
    true,
  );
  return new AreaSampler(grow(subtract(open, [solid(before.boundary)]), -MARGIN));
}

/** Returns the drill as it goes on in `after`, and who has been put somewhere else. */
export function shift(
  carried: Carried & { minds: Minds },
  before: Site,
  after: Site,
): { carried: Carried; moved: number[] } {
  const [from, to] = [new SiteFrame(before), new SiteFrame(after)];
  const stays = (at: Point): boolean => ringContains(after.boundary, ...from.stored(at));
  const translated = (at: Point): Point => to.local(from.stored(at));
  const onGround = carried.onGround.flatMap((person) =>
    stays(person.at) ? [{ ...person, at: translated(person.at) }] : [],
  );
  const absent = new Map(
    [...carried.minds.absent]
      .filter(([, { where, points }]) => where === 'indoors' && stays(points[0]))
      .map(([person, absence]) => [person, { ...absence, points: absence.points.map(translated) }]),
  );
  const acting = carried.minds.acting.slice();
  const fate = carried.fate.slice();
  const kept = new Set([...onGround.map(({ id }) => id), ...absent.keys()]);
  const moved = [...fate.keys()].filter((person) => !kept.has(person) && fate[person] !== Fate.sheltered);

  const gained = gainedGround(before, after);
  const occupancy = new Occupancy(to.size);
  const random = sequence(carried.tick);
  const exits = new Int32Array(after.exits.length);
  moved.forEach((person, i) => {
    const at = i < DENSEST * gained.area - 1 ? to.local(gained.pointAt(random(), random(), random())) : null;
    const fits = at !== null && occupancy.isFree(...at);
    [acting[person], fate[person]] = [Acting.dailyLife, fits ? Fate.inside : Fate.out];
    // Those for whom there is no room wait beyond the border for the next move.
    if (!fits) {
      exits[0]++;
      return;
    }
    occupancy.add(...at);
    onGround.push({ id: person, at, startTick: 0 });
  });
  const minds = { ...carried.minds, acting, absent, stranded: new Map(), boarded: new Map() };
  const lines = after.gates.map(() => new LineLog());
  return { carried: { ...carried, onGround, appeared: fate.map(() => 1), fate, exits, lines, minds }, moved };
}
