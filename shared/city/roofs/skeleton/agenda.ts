/** Things to do, soonest first. */
export class Agenda<Event extends { t: number }> {
  private readonly heap: Event[] = [];

  add(event: Event): void {
    const { heap } = this;
    let place = heap.length;
    for (; place > 0 && heap[(place - 1) >> 1].t > event.t; place = (place - 1) >> 1) {
      heap[place] = heap[(place - 1) >> 1];
    }
    heap[place] = event;
  }

  /** Removes the soonest event, unless it comes after `until`. */
  take(until: number): Event | undefined {
    const { heap } = this;
    const first = heap.at(0);
    if (!first || first.t > until) return undefined;
    const last = heap.pop() ?? first;
    let place = 0;
    for (let child = 1; child < heap.length; child = 2 * place + 1) {
      if (child + 1 < heap.length && heap[child + 1].t < heap[child].t) child++;
      if (heap[child].t >= last.t) break;
      heap[place] = heap[child];
      place = child;
    }
    if (heap.length > 0) heap[place] = last;
    return first;
  }
}
