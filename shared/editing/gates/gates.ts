// Gates and their openings. These change the site in place, which may be a draft.
import { current, isDraft } from 'immer';
import { endsOf, lineLength, type Segment } from '../../geometry/lines.ts';
import { distance } from '../../geometry/measure.ts';
import type { Point } from '../../geometry/shapes.ts';
import type { Gate, Site } from '../../project/site.ts';
import { idMaker } from '../ids.ts';
import { axisThrough, coincide, fromAxis, midpoint, tidy, toAxis } from '../points.ts';
import { bridgeWalls, cutWalls } from './masonry.ts';
import { openingIn, wallAt, type Opening } from './opening.ts';

/** Searching a draft would make a proxy of every item on the way. */
const plain = (site: Site): Site => (isDraft(site) ? current(site) : site);

export const gateWidth = ({ line }: Pick<Gate, 'line'>): number => Math.round(lineLength(line) * 1e4) / 1e4;

const noRoomFor = (width: number): string => `The wall has no clear, straight stretch for ${width} m here.`;

/** The opening, running the way that `like` does, so that a one-way gate still lets the same people through. */
function facing({ line }: Opening, like: Point[]): Segment {
  const axis = axisThrough(...endsOf(like));
  return toAxis(axis, line[1])[0] >= toAxis(axis, line[0])[0] ? line : [line[1], line[0]];
}

/**
 * Sets a gate into the wall within `reach` of its middle, and cuts an opening of its width.
 * Away from walls it stays as it is. Returns a complaint, and changes nothing, if the wall has no room.
 */
export function setIntoWall(site: Site, gateId: string, reach: number): string | null {
  const now = plain(site);
  const index = now.gates.findIndex(({ id }) => id === gateId);
  const { line } = now.gates[index];
  const [middle, width] = [midpoint(...endsOf(line)), gateWidth({ line })];
  const wall = wallAt(now.walls, middle, Math.min(reach, width / 4));
  if (!wall) return null;
  const opening = openingIn(now, wall, middle, width);
  if (!opening) return noRoomFor(width);
  const newId = idMaker(now);
  site.walls = cutWalls(now.walls, opening, (whole) => ({ ...whole, id: newId(whole.id) }));
  Object.assign(site.gates[index], { line: facing(opening, line), inWall: true });
  return null;
}

/** Mends the wall that was cut for a gate. A gap that was there before the gate stays open. */
export function closeOpening(site: Site, gateId: string): void {
  const { gates, walls } = plain(site);
  const index = gates.findIndex(({ id }) => id === gateId);
  if (index < 0 || !gates[index].inWall) return;
  const mended = bridgeWalls(walls, endsOf(gates[index].line));
  if (mended) site.walls = mended;
  delete site.gates[index].inWall;
}

/** A gate that stands free grows from its middle, or from the end that it has on a wall's end. */
function stretched({ walls }: Site, { line }: Gate, width: number): Point[] {
  const ends = endsOf(line);
  const hinge = ends.find((end) => walls.some((wall) => endsOf(wall.line).some((tip) => coincide(tip, end))));
  const [x, y] = hinge ?? midpoint(...ends);
  const scale = width / lineLength(line);
  return line.map((point) => tidy([x + scale * (point[0] - x), y + scale * (point[1] - y)]));
}

function resized(site: Site, gate: Gate, width: number): { line: Point[]; walls: Site['walls'] } | string {
  const ends = endsOf(gate.line);
  if (coincide(...ends)) return 'Move the gate’s ends apart first.';
  const walls = gate.line.length === 2 ? bridgeWalls(site.walls, ends) : null;
  if (!walls) return { line: stretched(site, gate, width), walls: site.walls };
  const middle = fromAxis(axisThrough(...ends), [distance(...ends) / 2, 0]);
  const wall = wallAt(walls, middle, 0);
  const opening = wall && openingIn({ ...site, walls }, wall, middle, width);
  if (!opening) return noRoomFor(width);
  // A wall that was joined to its neighbour for the while gets its id and name back.
  const kept = new Set(walls.map(({ id }) => id));
  const joined = site.walls.filter(({ id }) => !kept.has(id));
  const newId = idMaker(site);
  const pieces = cutWalls(walls, opening, (whole) => joined.shift() ?? { ...whole, id: newId(whole.id) });
  return { line: facing(opening, ends), walls: pieces };
}

export function complaintAboutGateWidth(site: Site, gateId: string, width: number): string | null {
  return resizeGate({ ...plain(site), gates: plain(site).gates.map((gate) => ({ ...gate })) }, gateId, width);
}

/** The ends of the walls on either side follow. Returns a complaint, and changes nothing, if they cannot. */
export function resizeGate(site: Site, gateId: string, width: number): string | null {
  const now = plain(site);
  const index = now.gates.findIndex(({ id }) => id === gateId);
  if (index < 0) return null;
  const change = resized(now, now.gates[index], width);
  if (typeof change === 'string') return change;
  if (change.walls !== now.walls) site.walls = change.walls;
  site.gates[index].line = change.line;
  return null;
}
