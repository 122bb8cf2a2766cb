import { walkableGround } from '../../city/walkable.ts';
import { ringContains } from '../../geometry/measure.ts';
import { band, subtract } from '../../geometry/regions.ts';
import type { Point, Polygon, Ring } from '../../geometry/shapes.ts';
import type { Site } from '../../project/site.ts';
import type { GroundMaps } from '../analysis.ts';
import type { Ledger } from './ledger.ts';
import { CELL } from './patches.ts';
import { Surroundings } from './surroundings.ts';

/** Metres. A thinner fence might not survive being cut into cells, each cut rounded to the millimetre. */
const THINNEST_WALL = 0.02;

/** A site's ground as the maps see it, measured from the frames' origin. */
export class GroundSurvey {
  /** In stored coordinates. */
  readonly walkable: Polygon[];
  readonly surroundings: Surroundings;
  private readonly stairs: Ring[];
  private readonly onStair = new Map<number, boolean>();

  constructor(
    site: Site,
    private readonly origin: Point,
  ) {
    const { local } = this;
    this.walkable = walkableGround(site);
    const fences = site.walls
      .filter(({ thickness }) => thickness < THINNEST_WALL)
      .flatMap(({ line }) => band(line, THINNEST_WALL));
    this.surroundings = new Surroundings(
      subtract(this.walkable, fences).map(({ outline, holes }) => ({
        outline: outline.map(local),
        holes: holes.map((hole) => hole.map(local)),
      })),
      site.gates.map(({ id, line }) => ({ id, line: line.map(local) })),
    );
    this.stairs = site.slopes.filter(({ kind }) => kind === 'stair').map(({ area }) => area.map(local));
  }

  readonly local = ([x, y]: Point): Point => [x - this.origin[0], y - this.origin[1]];

  readonly stored = ([x, y]: Point): Point => [x + this.origin[0], y + this.origin[1]];

  readonly isOnStair = (patch: number): boolean => {
    if (this.stairs.length === 0) return false;
    if (!this.onStair.has(patch)) {
      const [x, y] = this.surroundings.patches.middleOf(patch);
      const covered = this.stairs.some((stair) => ringContains(stair, x, y));
      this.onStair.set(patch, covered);
    }
    return this.onStair.get(patch) === true;
  };

  maps({ columns, seconds }: Ledger, congestion: Float32Array): GroundMaps {
    const { patches } = this.surroundings;
    const visited: number[] = [];
    columns.peakDensity.forEach((density, patch) => density > 0 && visited.push(patch));
    const of = (values: Float32Array): Float32Array => Float32Array.from(visited, (patch) => values[patch]);
    return {
      origin: this.origin,
      cell: CELL,
      column: Int32Array.from(visited, (patch) => patches.column[patch]),
      row: Int32Array.from(visited, (patch) => patches.row[patch]),
      cut: visited.flatMap((own, patch) => {
        const shape = patches.pieces[own]?.shape;
        return shape ? [{ patch, shape }] : [];
      }),
      peakDensity: of(columns.peakDensity),
      sustainedDensity: of(columns.sustainedDensity),
      meanDensity: of(columns.exposure).map((exposure) => exposure / (seconds || 1)),
      criticalSeconds: of(columns.criticalSeconds),
      congestion: of(congestion),
      onStair: Uint8Array.from(visited, (patch) => Number(this.isOnStair(patch))),
    };
  }
}
