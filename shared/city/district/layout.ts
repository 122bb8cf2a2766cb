// The town's skeleton: its outline, its gates, its two open places and the streets that join them.
import { closedLine } from '../../geometry/lines.ts';
import { toMillimetres, type Point, type Ring } from '../../geometry/shapes.ts';
import type { Dice } from './dice.ts';
import { crooked, type Street } from './streets.ts';
import { between, frameAt, heading, towards, type Frame } from './vectors.ts';

export interface TownGate {
  name: string;
  /** The side of the outline in whose middle it stands. */
  side: number;
  /** x runs along the wall and y into the town. */
  frame: Frame;
}

export interface Place {
  name: string;
  frame: Frame;
  /** Whole degrees by which the frame is turned anticlockwise. */
  turn: number;
  /** Anticlockwise from the south-west corner. */
  outline: Ring;
}

export interface Layout {
  /** The line of the town wall, anticlockwise. */
  outline: Ring;
  gates: TownGate[];
  market: Place;
  green: Place;
  streets: Street[];
}

const SIDES = 15;
const HALF_WIDTH = 245;
const HALF_HEIGHT = 205;

export function layOutTown(dice: Dice): Layout {
  const outline = Array.from({ length: SIDES }, (_, i) => {
    const [x, y] = heading((360 / SIDES) * (i + dice.between(-0.2, 0.2)));
    const reach = dice.between(0.92, 1.06);
    return toMillimetres([x * HALF_WIDTH * reach, y * HALF_HEIGHT * reach]);
  });
  const market = placeAt('Market Square', [-28, 52], 52, 34, dice);
  const green = placeAt('Festival Green', [26, -68], 48, 37, dice);

  const gates: TownGate[] = [];
  const streets: Street[] = [];
  const addRoad = (name: string, from: Point, side: number, width: number): void => {
    const [a, b] = [outline[side], outline[(side + 1) % SIDES]];
    const frame = frameAt(between(a, b, 0.5), towards(a, b));
    gates.push({ name: `${name} Gate`, side, frame });
    streets.push({
      name: `${name} Street`,
      width,
      line: [...crooked(from, frame.at(0, 26), dice), frame.at(0, 0)],
    });
  };
  addRoad('East', market.frame.at(44, -8), 0, 10);
  addRoad('North', market.frame.at(16, 26), 3, 9);
  addRoad('West', market.frame.at(-44, -22), 7, 10);
  addRoad('Mill', green.frame.at(-40, -16), 9, 9);
  addRoad('River', green.frame.at(40, -12), 13, 9);
  streets.push(
    {
      name: 'High Street',
      width: 11,
      line: crooked(market.frame.at(18, -26), green.frame.at(-12, 29), dice),
    },
    { name: 'Wall Walk', width: 14, line: closedLine(outline) },
  );
  return { outline, gates, market, green, streets };
}

/** A place that holds a rectangle of the given half sizes, with its corners pulled out of true. */
function placeAt(name: string, [x, y]: Point, halfX: number, halfY: number, dice: Dice): Place {
  const centre: Point = [x + dice.between(-6, 6), y + dice.between(-4, 4)];
  const degrees = dice.between(4, 16);
  const frame = frameAt(centre, heading(degrees));
  const corner = (signX: number, signY: number): Point =>
    frame.at(signX * (halfX + dice.between(0, 7)), signY * (halfY + dice.between(0, 5)));
  return {
    name,
    frame,
    turn: Math.round(degrees),
    outline: [corner(-1, -1), corner(1, -1), corner(1, 1), corner(-1, 1)],
  };
}
