import type { Snapshot } from '../../drill/result.ts';
import { block, joined, packJson, packStreams, type Deflate } from '../blocks.ts';
import { DIRECTIONS, LARGE_MISS, PER_METRE, Positions, TRAITS, type Counts } from './layout.ts';
import { StreamWriter, zigzag } from './streams.ts';

const DIRECTION_OF = Uint8Array.from({ length: 256 }, (_, heading) =>
  heading === 0 ? 0 : 1 + (Math.round(((heading - 1) * DIRECTIONS) / 255) % DIRECTIONS),
);

/** A heading that only wavers by one direction is left as it was, which halves what headings take. */
const steadied = (before: number, now: number): number =>
  before > 0 && now > 0 && Math.abs(now - before) === 1 ? before : now;

/** Turns snapshots into chunks; see `layout.ts`. */
export class ChunkEncoder {
  private readonly state: Positions;
  private readonly moves = new StreamWriter();
  private readonly turns = new StreamWriter();
  private readonly misses = new StreamWriter();
  private readonly comings = new StreamWriter();
  private readonly fine = new StreamWriter();
  private readonly coarse = new StreamWriter();
  private readonly steps = new StreamWriter();
  private readonly traits = new StreamWriter();
  private readonly poses = new StreamWriter();
  private counts: Counts[] = [];
  private seconds = 0;

  constructor(people: number) {
    this.state = new Positions(people);
  }

  get frames(): number {
    return this.counts.length;
  }

  /** How many positions the chunk holds so far. */
  get load(): number {
    return this.moves.length;
  }

  add(snapshot: Snapshot): void {
    const {
      positions,
      headings,
      roles,
      builds,
      targets,
      poses,
      speeds: _speeds,
      origin: _origin,
      ...rest
    } = snapshot;
    this.addPeople(positions, headings, this.frames === 0);
    [roles, builds, targets].forEach((values, trait) => this.addTrait(values, this.state.traits[trait]));
    poses?.forEach((pose, person) => this.state.present[person] === 1 && this.poses.whole(pose));
    const has = (['headings', 'poses', ...TRAITS] as const).filter((name) => snapshot[name]);
    this.counts.push({ ...rest, has, gap: Math.round(1000 * (rest.seconds - this.seconds)) / 1000 });
    this.seconds = rest.seconds;
  }

  /** Returns the chunk's two blocks, and begins the next. */
  take(deflate: Deflate): Uint8Array {
    const { counts, frames, seconds } = this;
    const { moves, turns, misses, comings, fine, coarse, steps, traits } = this;
    const streams = [moves, turns, misses, comings, fine, coarse, steps, traits].map((one) => one.take());
    if (this.poses.length > 0) streams.push(this.poses.take());
    this.counts = [];
    for (const values of [this.state.direction, ...this.state.traits]) values.fill(0);
    return joined([
      block('counts', packJson(counts, deflate)),
      block('people', packStreams(streams, deflate, true), frames, seconds),
    ]);
  }

  private addPeople(positions: Float32Array, headings: Uint8Array | undefined, first: boolean): void {
    const { moves, turns, misses, comings } = this;
    const { present, at, step, direction } = this.state;
    moves.makeRoom(present.length);
    turns.makeRoom(present.length);
    let listed = -1;
    for (let person = 0, i = 0; person < present.length; person++, i += 2) {
      const here = Number.isNaN(positions[i]) ? 0 : 1;
      const was = present[person];
      const changed = here !== (first ? 0 : was);
      present[person] = here;
      if (changed) comings.whole(person - listed);
      if (changed) listed = person;
      if (here === 0) continue;

      const x = Math.floor(positions[i] * PER_METRE + 0.5) | 0;
      const y = Math.floor(positions[i + 1] * PER_METRE + 0.5) | 0;
      const stepX = was ? x - at[i] : 0;
      const stepY = was ? y - at[i + 1] : 0;
      const missX = changed ? 0 : zigzag(stepX - step[i]);
      const missY = changed ? 0 : zigzag(stepY - step[i + 1]);
      if (changed) this.addNewcomer(x, stepX);
      if (changed) this.addNewcomer(y, stepY);
      if (missX >= LARGE_MISS) misses.whole(missX - LARGE_MISS);
      if (missY >= LARGE_MISS) misses.whole(missY - LARGE_MISS);
      moves.bytes[moves.length++] = (Math.min(missX, LARGE_MISS) << 4) | Math.min(missY, LARGE_MISS);
      at[i] = x;
      at[i + 1] = y;
      step[i] = stepX;
      step[i + 1] = stepY;

      const facing = steadied(direction[person], headings ? DIRECTION_OF[headings[person]] : 0);
      turns.bytes[turns.length++] = facing - direction[person];
      direction[person] = facing;
    }
    comings.whole(0);
  }

  /** Along one axis. */
  private addNewcomer(position: number, step: number): void {
    this.fine.makeRoom(1);
    this.fine.bytes[this.fine.length++] = position;
    this.coarse.whole(zigzag(position >> 8));
    this.steps.whole(zigzag(step));
  }

  private addTrait(values: Uint8Array | Uint16Array | undefined, known: Uint16Array): void {
    for (let person = 0, listed = -1; values && person < known.length; person++) {
      if (values[person] === known[person]) continue;
      this.traits.whole(person - listed);
      this.traits.whole((known[person] = values[person]));
      listed = person;
    }
    this.traits.whole(0);
  }
}
