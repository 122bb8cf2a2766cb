import type { Post } from '../action.ts';

/** People whom a region holds, first come first served. Whoever is alarmed or sent elsewhere drops out. */
export class Queue {
  private readonly people = new Set<number>();

  constructor(private readonly post: Post) {}

  join(person: number): void {
    this.people.add(person);
  }

  /** Takes out the first, if anybody waits. */
  next(): number | undefined {
    for (const person of this.people) {
      this.people.delete(person);
      if (this.post.isHeld(person)) return person;
    }
    return undefined;
  }

  /** Takes them all out and lets them go. */
  *dismiss(): Generator<number> {
    for (let person = this.next(); person !== undefined; person = this.next()) {
      this.post.release(person);
      yield person;
    }
  }
}
