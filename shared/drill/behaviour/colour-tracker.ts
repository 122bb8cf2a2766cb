import { length } from '../../geometry/measure.ts';
import { paintAt, type Placement, type Raster } from '../../paint/raster.ts';
import type { SiteFrame } from '../ground/frame.ts';
import { colourMatcher, UNPAINTED, type Coat } from '../paint/coats.ts';

/** Metres that someone must get from a colour before they have left it. Being jostled over its edge is no visit. */
const LEFT_BEHIND = 0.5;

/** Pixels that are looked at along one person's last move. */
const MOST_LOOKS = 32;

/** `walkedIn` is false for someone who was there from the start, or appeared there. */
type OnChange = (person: number, from: number, to: number, walkedIn: boolean) => void;

/** Knows which colour of a layer's table each person is on. It misses no line that they step over. */
export class ColourTracker {
  /** Per person: the entry of the table, or `UNPAINTED`. */
  readonly on: Int16Array;
  private readonly raster: Raster;
  private readonly placement: Placement;
  private readonly match: (pixel: number) => number;
  /** Per person: x and y when last on their colour. */
  private readonly trail: Float32Array;

  constructor(
    readonly coat: Coat,
    table: readonly { colour: string }[],
    frame: SiteFrame,
    people: number,
    private readonly onChange: OnChange,
  ) {
    const { layer, raster } = coat;
    this.raster = raster;
    this.placement = { origin: frame.local(layer.origin), cell: layer.cell };
    this.match = colourMatcher(table);
    this.on = new Int16Array(people).fill(UNPAINTED);
    this.trail = new Float32Array(2 * people);
  }

  entryAt(x: number, y: number): number {
    return this.match(paintAt(this.raster, this.placement, x, y));
  }

  /** They have come here by a move, which is NaN if they have only just appeared. */
  follow(person: number, x: number, y: number, east: number, north: number): void {
    const { trail, on } = this;
    const at = 2 * person;
    const walked = !Number.isNaN(east);
    const dx = walked ? east : 0;
    const dy = walked ? north : 0;
    const looks = Math.min(MOST_LOOKS, 1 + Math.floor(length(dx, dy) / this.placement.cell));
    for (let look = looks - 1; look >= 0; look--) {
      const px = x - (dx * look) / looks;
      const py = y - (dy * look) / looks;
      const from = on[person];
      const to = this.entryAt(px, py);
      if (to !== UNPAINTED) {
        trail[at] = px;
        trail[at + 1] = py;
      }
      if (to === from || (to === UNPAINTED && length(px - trail[at], py - trail[at + 1]) < LEFT_BEHIND))
        continue;
      on[person] = to;
      this.onChange(person, from, to, walked);
    }
  }

  /** They are no longer on the ground. */
  lose(person: number): void {
    const from = this.on[person];
    this.on[person] = UNPAINTED;
    if (from !== UNPAINTED) this.onChange(person, from, UNPAINTED, false);
  }
}
