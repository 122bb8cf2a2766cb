import { Hold } from '../../crowd/cues.ts';
import { MOST_NEIGHBOURS } from '../../crowd/neighbours.ts';
import { length } from '../../geometry/measure.ts';
import { unitAt } from '../../maths/angles.ts';
import { NOWHERE } from '../../navigation/mesh/mesh.ts';
import type { Roster } from './roster.ts';

/** Metres within which someone stands in another's way, and how far they step aside. */
const IN_THE_WAY = 0.6;
const ASIDE = 0.8;

const MOST_TRIES = 6;

/** Onlookers, browsers and the trapped may stand for ever, so they step aside for whoever is stuck behind them. */
export function makeWay(roster: Roster): void {
  const { crowd, neighbours } = roster.floor.world;
  const { frame, rows } = roster.floor;
  const idles = (person: number): boolean =>
    roster.isOnGround(person) &&
    !roster.isWalkingStraight(person) &&
    (!roster.isFree(person) || roster.cues.held[person] === Hold.visit);

  for (let row = 0; row < rows; row++) {
    if (crowd.stalled[row] === 0 || crowd.triangle[row] === NOWHERE) continue;
    const [x, y] = [frame.x[row], frame.y[row]];
    for (let i = row * MOST_NEIGHBOURS, end = i + neighbours.seen[row]; i < end; i++) {
      const other = neighbours.rows[i];
      const [dx, dy] = [frame.x[other] - x, frame.y[other] - y];
      const isAhead = dx * frame.headingX[row] + dy * frame.headingY[row] > 0;
      if (isAhead && length(dx, dy) < IN_THE_WAY && idles(crowd.id[other]))
        stepAside(roster, crowd.id[other]);
    }
  }
}

function stepAside(roster: Roster, person: number): void {
  for (let tries = 0; tries < MOST_TRIES; tries++) {
    const [east, north] = unitAt(360 * roster.random(person));
    const spot = roster.ahead(person, ASIDE * east, ASIDE * north);
    if (spot) return roster.walkTo(person, spot);
  }
}
