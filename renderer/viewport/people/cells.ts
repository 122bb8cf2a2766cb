import type { CrowdMotion } from './motion.ts';

/** Fewer would cost more in cells than they save in people. */
const PEOPLE_PER_CELL = 24;

/** Metres. */
const LEAST_SIDE = 2;

/** A crowd sorted into squares, once for each snapshot, so that a frame can deal with most people by the square. */
export class CrowdCells {
  /** Whoever is on the ground, square by square in rows from the south-west. */
  people = new Int32Array(0);
  /** Where each square starts among `people`, and then where the last ends. */
  starts = new Int32Array(3);
  count = 0;
  columns = 0;
  rows = 0;
  /** Metres, from the snapshot's origin. */
  west = 0.5;
  south = 0.5;
  side = 0.5;
  /** Metres by which anybody may be outside their square, on their way to it. */
  margin = 0.5;
  private cellOf = new Int32Array(0);
  private revision = -1;

  sort(motion: CrowdMotion): void {
    if (motion.revision === this.revision) return;
    this.revision = motion.revision;
    const { shown, to, looks } = motion;
    const positions = shown?.positions ?? new Float32Array(0);
    // A centimetre more allows for rounding.
    this.margin = motion.longestWay + 0.01;
    if (this.people.length !== looks.length) {
      [this.people, this.cellOf] = [new Int32Array(looks.length), new Int32Array(looks.length)];
    }
    if (!motion.glides || !this.place(positions, to.places)) {
      this.lay(positions, to.places);
      this.place(positions, to.places);
    }
    this.count = deal(this.cellOf, this.starts, this.people);
  }

  /** Lays the squares over the crowd, with one more all round so that they serve for a while. */
  private lay(positions: Float32Array, to: Float32Array): void {
    let west = Infinity;
    let south = Infinity;
    let east = -Infinity;
    let north = -Infinity;
    for (let at = 0; at < positions.length; at += 2) {
      if (Number.isNaN(positions[at])) continue;
      if (to[at] < west) west = to[at];
      if (to[at] > east) east = to[at];
      if (to[at + 1] < south) south = to[at + 1];
      if (to[at + 1] > north) north = to[at + 1];
    }
    if (west > east) [west, south, east, north] = [0, 0, 0, 0];
    const across = Math.ceil(Math.sqrt((1 + this.cellOf.length) / PEOPLE_PER_CELL));
    const side = Math.max(LEAST_SIDE, (east - west) / across, (north - south) / across);
    const [columns, rows] = [east - west, north - south].map((span) => Math.floor(span / side) + 3);
    Object.assign(this, { west: west - side, south: south - side, side, columns, rows });
    this.starts = new Int32Array(columns * rows + 3);
  }

  /** False if somebody is beyond the squares. */
  private place(positions: Float32Array, to: Float32Array): boolean {
    const { cellOf, west, south, columns, rows } = this;
    const perMetre = 1 / this.side;
    for (let person = 0; person < cellOf.length; person++) {
      const column = (to[2 * person] - west) * perMetre;
      const row = (to[2 * person + 1] - south) * perMetre;
      if (Number.isNaN(positions[2 * person])) cellOf[person] = columns * rows;
      else if (column >= 0 && column < columns && row >= 0 && row < rows) {
        cellOf[person] = Math.imul(row | 0, columns) + (column | 0);
      } else return false;
    }
    return true;
  }
}

/** A counting sort. Whoever is not on the ground is in a square after the last. Returns how many the others are. */
function deal(cellOf: Int32Array, starts: Int32Array, people: Int32Array): number {
  // Each start is at first kept one place late, so that dealing moves it on to the next one's.
  starts.fill(0);
  for (let person = 0; person < cellOf.length; person++) starts[cellOf[person] + 2]++;
  for (let cell = 2; cell < starts.length; cell++) starts[cell] += starts[cell - 1];
  for (let person = 0; person < cellOf.length; person++) people[starts[cellOf[person] + 1]++] = person;
  return starts[starts.length - 3];
}
