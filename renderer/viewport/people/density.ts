/** Metres from one node of the grid to the next. */
const CELL = 1.5;

/** A tile has two to the power of this many nodes each way. */
const BITS = 4;
const ACROSS = 1 << BITS;

/** Persons per m² round each person: everybody is spread over a grid's four nearest nodes, and read back. */
export class DensityGauge {
  // Only tiles with somebody in them have nodes, as a site can be kilometres wide. Each says where its own start.
  private tiles = new Int32Array(0);
  private tilesAcross = 0;
  private loads = new Float32Array(ACROSS * ACROSS);
  /** How many of the loads are in use. The first is not, so that 0 can stand for a tile without any. */
  private used = 1;
  private west = 0;
  private south = 0;
  private densities = new Float32Array(0);

  /** The answer is overwritten by the next. */
  measure(positions: Float32Array): Float32Array {
    if (this.densities.length !== positions.length / 2)
      this.densities = new Float32Array(positions.length / 2);
    this.lay(positions);
    this.sweep(positions, true);
    this.sweep(positions, false);
    return this.densities;
  }

  private lay(positions: Float32Array): void {
    const bounds = Float64Array.of(Infinity, Infinity, -Infinity, -Infinity);
    for (let i = 0; i < positions.length; i++) {
      if (positions[i] < bounds[i & 1]) bounds[i & 1] = positions[i];
      if (positions[i] > bounds[2 + (i & 1)]) bounds[2 + (i & 1)] = positions[i];
    }
    const [west, south, east, north] = bounds.map((metres) => Math.floor(metres / CELL) | 0);
    const [across, up] = [east - west, north - south].map((nodes) => ((nodes + 1) >> BITS) + 1);
    if (this.tiles.length < across * up) this.tiles = new Int32Array(across * up);
    this.tiles.fill(0);
    this.loads.fill(0, 0, this.used);
    [this.west, this.south, this.tilesAcross, this.used] = [west, south, across, 1];
  }

  private sweep(positions: Float32Array, spreading: boolean): void {
    const { densities, west, south } = this;
    for (let person = 0; person < densities.length; person++) {
      const x = positions[2 * person] / CELL - west;
      const y = positions[2 * person + 1] / CELL - south;
      let sum = 0;
      for (let corner = 0; corner < 4 && !Number.isNaN(x); corner++) {
        const column = (x | 0) + (corner & 1);
        const row = (y | 0) + (corner >> 1);
        const weight = (1 - Math.abs(x - column)) * (1 - Math.abs(y - row));
        const slot = this.slotOf(column, row);
        if (spreading) this.loads[slot] += weight;
        else sum += weight * this.loads[slot];
      }
      densities[person] = sum / (CELL * CELL);
    }
  }

  private slotOf(column: number, row: number): number {
    const tile = (row >> BITS) * this.tilesAcross + (column >> BITS);
    const start = this.tiles[tile] || this.open(tile);
    return start + ((row & (ACROSS - 1)) << BITS) + (column & (ACROSS - 1));
  }

  private open(tile: number): number {
    const start = (this.tiles[tile] = this.used);
    this.used += ACROSS * ACROSS;
    if (this.used > this.loads.length) {
      const kept = this.loads;
      this.loads = new Float32Array(2 * this.used);
      this.loads.set(kept);
    }
    return start;
  }
}
