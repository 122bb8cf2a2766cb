import { BUILD_NAMES } from '../../../../shared/figures/casting.ts';
import { REELS } from '../../../../shared/figures/impostors/views.ts';
import type { Atlas } from './atlas.ts';
import type { Cast } from './cast.ts';
import type { Crafts } from './workshop.ts';

/** Has figures made and impostors baked as frames ask for them, one at a time and the most wanted first. */
export class Supplier {
  /** Whether to rest after each job for as long as it took, which leaves a slow machine its cores. */
  gentle = false;
  /** How many people in the last frame lacked each figure, and each figure's reels. */
  private readonly figureWants: Uint32Array;
  private readonly reelWants: Uint32Array;
  /** For each figure's reel, the nearest that is baked, or -1. */
  private readonly standIns: Int8Array;
  private readonly cast: Cast;
  private readonly atlas: Atlas;
  private readonly crafts: Crafts;
  private readonly onDelivery: () => void;
  private working: Promise<void> | null = null;
  private fault: Error | null = null;
  private closed = false;

  constructor(cast: Cast, atlas: Atlas, crafts: Crafts, onDelivery: () => void) {
    this.cast = cast;
    this.atlas = atlas;
    this.crafts = crafts;
    this.onDelivery = onDelivery;
    this.figureWants = new Uint32Array(cast.figures.length);
    this.reelWants = new Uint32Array(cast.figures.length * REELS.length);
    this.standIns = new Int8Array(this.reelWants.length).fill(-1);
  }

  get busy(): boolean {
    return this.working !== null;
  }

  beginFrame(): void {
    this.figureWants.fill(0);
    this.reelWants.fill(0);
  }

  hasFigure(figure: number): boolean {
    if (this.cast.figures[figure]) return true;
    this.figureWants[figure]++;
    return false;
  }

  /** The reel itself, another of that figure's until it is baked, or -1. */
  reelFor(figure: number, reel: number): number {
    const slot = figure * REELS.length + reel;
    if (this.standIns[slot] !== reel) this.reelWants[slot]++;
    return this.standIns[slot];
  }

  endFrame(): void {
    if (this.working || this.fault || !this.nextJob()) return;
    this.working = this.work()
      .catch((fault: Error) => {
        this.fault = fault;
        if (!this.closed) console.error('Distant people are drawn as dots, as baking failed.', fault);
      })
      .finally(() => {
        this.working = null;
        if (!this.closed) this.onDelivery();
      });
  }

  /** Settles when the last frame has all that it lacked. */
  async ready(): Promise<void> {
    await this.working;
    if (this.fault && !this.closed) throw this.fault;
  }

  close(): void {
    this.closed = true;
  }

  private async work(): Promise<void> {
    for (let job = this.nextJob(); job && !this.closed; job = this.nextJob()) {
      const started = performance.now();
      await job();
      if (this.closed) return;
      this.onDelivery();
      if (this.gentle) await new Promise((resolve) => setTimeout(resolve, performance.now() - started));
    }
  }

  private nextJob(): (() => Promise<void>) | null {
    const { figureWants, reelWants, standIns, cast } = this;
    const lacking = figureWants.findIndex((wants, figure) => wants > 0 && !cast.figures[figure]);
    if (lacking >= 0) return () => this.make(lacking);
    let [best, most] = [-1, 0];
    reelWants.forEach((wants, slot) => {
      // Somebody who is still a dot comes before somebody in the wrong gait.
      const urgency = standIns[slot] === slot % REELS.length ? 0 : wants * (standIns[slot] < 0 ? 1000 : 1);
      if (urgency > most) [best, most] = [slot, urgency];
    });
    return best < 0 ? null : () => this.bake(Math.floor(best / REELS.length), best % REELS.length);
  }

  private async make(figure: number): Promise<void> {
    this.cast.figures[figure] = await this.crafts.make(BUILD_NAMES[figure]);
  }

  private async bake(figure: number, reel: number): Promise<void> {
    const made = this.cast.figures[figure];
    if (!made) return this.make(figure);
    const { compressed } = this.atlas;
    const order = { mesh: made.meshes[1], animation: made.animation, reel: REELS[reel], compressed };
    const sheet = await this.crafts.bake(order);
    if (this.closed) return;
    this.atlas.add(figure, reel, sheet);
    const standIns = this.standIns.subarray(figure * REELS.length, (figure + 1) * REELS.length);
    standIns.forEach((standIn, wanted) => {
      if (standIn < 0 || Math.abs(reel - wanted) < Math.abs(standIn - wanted)) standIns[wanted] = reel;
    });
  }
}
