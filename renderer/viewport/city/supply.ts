import type { Point } from '../../../shared/geometry/shapes.ts';
import { messageOf } from '../../../shared/problems/problem.ts';
import type { Site } from '../../../shared/project/site.ts';
import type { HeldFiles } from '../../store/files.ts';
import type { StartDeriver } from './derive/in-worker.ts';
import type { BuiltBatch, Layout } from './derive/messages.ts';
import { patchBetween } from './derive/site-patch.ts';

export interface CityOrder {
  site: Site;
  files: HeldFiles;
  origin: Point;
  alone: string | null;
}

export interface Delivery {
  layout: Layout;
  built: BuiltBatch[];
  /** Every sector is now as the last order asked. */
  whole: boolean;
  /** Nothing more is on its way. */
  last: boolean;
}

export interface Customer {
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
    const built: BuiltBatch[] = [];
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
        this.held.set(name, answer.batch.stamp);
        built.push(answer);
        builtSinceChange = true;
      }
      last = this.ordered === this.sent && this.next() === undefined;
      if (last) this.running = null;
      else if (built.length === 0 || performance.now() - delivered < this.interval) continue;
      const whole = ![...this.layout.sectors.keys()].some((sector) => this.isMissing(sector));
      this.customer.deliver({ layout: this.layout, built: built.splice(0), whole, last });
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
