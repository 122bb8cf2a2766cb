/** Metres from one node of the grid to the next. */
const CELL = 1.5;

/** Persons per m² round each person: everybody is spread over a grid's four nearest nodes, and read back. */
export class DensityGauge {
  // A hash table of nodes, as a site can be kilometres wide.
  private columns = new Int32Array(0);
  private rows = new Int32Array(0);
  private loads = new Float32Array(0);
  private slots = new Int32Array(0);
  private densities = new Float32Array(0);

  /** The answer is overwritten by the next. */
  measure(positions: Float32Array): Float32Array {
    const people = positions.length / 2;
    if (this.densities.length !== people) {
      const size = 2 ** Math.ceil(Math.log2(5 * people + 1));
      [this.columns, this.rows, this.loads] = [
        new Int32Array(size),
        new Int32Array(size),
        new Float32Array(size),
      ];
      [this.slots, this.densities] = [new Int32Array(4 * people), new Float32Array(people)];
    }
    const { loads, slots, densities } = this;
    loads.fill(-1);
    densities.fill(0);
    for (const spreading of [true, false]) {
      for (let person = 0; person < people; person++) {
        const x = positions[2 * person] / CELL;
        const y = positions[2 * person + 1] / CELL;
        if (Number.isNaN(x)) continue;
        for (let corner = 0; corner < 4; corner++) {
          const column = Math.floor(x) + (corner & 1);
          const row = Math.floor(y) + (corner >> 1);
          const weight = (1 - Math.abs(x - column)) * (1 - Math.abs(y - row));
          if (spreading) loads[(slots[4 * person + corner] = this.slotOf(column, row))] += weight;
          else densities[person] += (weight * loads[slots[4 * person + corner]]) / (CELL * CELL);
        }
      }
    }
    return densities;
  }

  private slotOf(column: number, row: number): number {
    const { columns, rows, loads } = this;
    const mask = loads.length - 1;
    let slot = ((Math.imul(row, 0x9e3779b1) + Math.imul(column, 0x85ebca6b)) >>> 7) & mask;
    while (loads[slot] >= 0 && (columns[slot] !== column || rows[slot] !== row)) slot = (slot + 1) & mask;
    if (loads[slot] < 0) {
      columns[slot] = column;
      rows[slot] = row;
      loads[slot] = 0;
    }
    return slot;
  }
}
