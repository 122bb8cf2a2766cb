import type { Point } from '../../../shared/geometry/shapes.ts';
import { messageOf } from '../../../shared/problems/problem.ts';
import type { Site } from '../../../shared/project/site.ts';
import type { HeldFiles } from '../../store/files.ts';
import type { StartDeriver } from './derive/in-worker.ts';
import type { Batch, BuiltBatch, Layout } from './derive/messages.ts';
import { patchBetween } from './derive/site-patch.ts';

export interface CityOrder {
  site: Site;
  files: HeldFiles;
  origin: Point;
  alone: string | null;
}

/** A batch is measured from one origin, and holds either the city or one building. */
export const sameStage = (a: CityOrder | null, b: CityOrder | null): boolean =>
  a?.origin === b?.origin && a?.alone === b?.alone;

export interface Delivery {
  layout: Layout;
  batches: Batch[];
  textures: BuiltBatch['textures'];
  /** Every sector is now as the last order asked. */
  whole: boolean;
  /** Nothing more is on its way. */
  last: boolean;
}

interface Customer {
  deliver(delivery: Delivery): void;
  fail(message: string): void;
}

const NO_LAYOUT: Layout = { sectors: new Map(), chunks: new Map(), problems: [] };

/** Fetches batches from the deriver one at a time, so that a newer order or a moved camera always comes first. */
export class Supply {
  private readonly start: StartDeriver;
  private readonly customer: Customer;
  private readonly interval: number;
  private deriver: ReturnType<StartDeriver> | null = null;
  private ordered: CityOrder | null = null;
  private sent: CityOrder | null = null;
  private layout = NO_LAYOUT;
  private chunks: readonly string[] = [];
  /** The stamp of each batch that the customer has. */
  private readonly held = new Map<string, string>();
  /** Built, but not yet delivered. */
  private readonly batches: Batch[] = [];
  private running: Promise<void> | null = null;

  /** Batches are handed over together, at most every `interval` milliseconds until the last. */
  constructor(start: StartDeriver, customer: Customer, interval: number) {
    this.start = start;
    this.customer = customer;
    this.interval = interval;
  }

  get busy(): boolean {
    return this.running !== null;
  }

  order(order: CityOrder): void {
    if (!sameStage(this.ordered, order)) for (const { name } of this.batches.splice(0)) this.forget(name);
    this.ordered = order;
    this.run();
  }

  /** The chunks that the camera needs, the most urgent first. */
  want(chunks: readonly string[]): void {
    this.chunks = chunks;
    if (this.next() !== undefined) this.run();
  }

  /** The customer has thrown this batch away. */
  forget(name: string): void {
    this.held.delete(name);
  }

  async ready(): Promise<void> {
    while (this.running) await this.running;
  }

  dispose(): void {
    this.deriver?.dispose();
    [this.deriver, this.ordered, this.sent, this.running] = [null, null, null, null];
    this.layout = NO_LAYOUT;
    this.held.clear();
    this.batches.length = 0;
  }

  private run(): void {
    this.running ??= this.fetchAll().catch((error: unknown) => {
      // The next order starts afresh.
      this.dispose();
      this.customer.fail(messageOf(error));
    });
  }

  private isMissing(name: string): boolean {
    const stamp = this.layout.sectors.get(name) ?? this.layout.chunks.get(name);
    return stamp !== undefined && this.held.get(name) !== stamp;
  }

  private next(): string | undefined {
    return [...this.chunks, ...this.layout.sectors.keys()].find((name) => this.isMissing(name));
  }

  private async fetchAll(): Promise<void> {
    // Orders that come in one turn of the page count as one.
    await Promise.resolve();
    const { batches } = this;
    const textures: BuiltBatch['textures'] = [];
    let delivered = performance.now();
    let builtSinceChange = true;
    for (let last = false; !last && this.ordered;) {
      const deriver = (this.deriver ??= this.start());
      const name = this.next();
      // A dragged slider orders without pause, and must still see something built.
      if (this.ordered !== this.sent && (builtSinceChange || name === undefined)) {
        await this.send(deriver, this.ordered);
        builtSinceChange = false;
      } else if (name !== undefined) {
        const answer = await deriver.build(name);
        // The deriver sends each texture once, even with a batch that comes too late.
        textures.push(...answer.textures);
        if (sameStage(this.sent, this.ordered)) {
          this.held.set(name, answer.batch.stamp);
          batches.push(answer.batch);
        }
        builtSinceChange = true;
      }
      last = this.ordered === this.sent && this.next() === undefined;
      if (last) this.running = null;
      else if (batches.length === 0 || performance.now() - delivered < this.interval) continue;
      const whole = ![...this.layout.sectors.keys()].some((sector) => this.isMissing(sector));
      this.customer.deliver({
        layout: this.layout,
        batches: batches.splice(0),
        textures: textures.splice(0),
        whole,
        last,
      });
      delivered = performance.now();
    }
  }

  private async send(deriver: ReturnType<StartDeriver>, order: CityOrder): Promise<void> {
    const { sent } = this;
    const paths = new Set([...order.files.keys(), ...(sent?.files.keys() ?? [])]);
    const changed = [...paths].filter((path) => order.files.get(path) !== sent?.files.get(path));
    const files = new Map(changed.map((path) => [path, order.files.get(path)?.bytes() ?? null]));
    this.sent = order;
    this.layout = await deriver.change({
      ...order,
      files,
      site: patchBetween(sent?.site ?? null, order.site),
    });
  }
}
