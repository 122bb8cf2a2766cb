/** Less room than this on an arc is rounding. */
const NOTHING = 1e-7;

/** A flow network, solved by Dinic's method. Arcs `2i` and `2i + 1` are each other's reverse. */
export class Network {
  private readonly firstArc: Int32Array;
  private readonly nextArc: number[] = [];
  private readonly head: number[] = [];
  private readonly room: number[] = [];

  constructor(nodes: number) {
    this.firstArc = new Int32Array(nodes).fill(-1);
  }

  join(from: number, to: number, forth: number, back = 0): void {
    this.addArc(from, to, forth);
    this.addArc(to, from, back);
  }

  /** Whether each node is on the source's side of the least cut. It uses the network up. */
  sourceSide(source: number, sink: number): (node: number) => boolean {
    for (;;) {
      const level = this.levelsFrom(source);
      if (level[sink] < 0) return (node) => level[node] >= 0;
      this.saturate(source, sink, level);
    }
  }

  private addArc(from: number, to: number, room: number): void {
    this.nextArc.push(this.firstArc[from]);
    this.firstArc[from] = this.head.push(to) - 1;
    this.room.push(room);
  }

  private levelsFrom(source: number): Int32Array {
    const { firstArc, nextArc, head, room } = this;
    const level = new Int32Array(firstArc.length).fill(-1);
    level[source] = 0;
    const queue = [source];
    for (const node of queue) {
      for (let arc = firstArc[node]; arc >= 0; arc = nextArc[arc]) {
        if (room[arc] <= NOTHING || level[head[arc]] >= 0) continue;
        level[head[arc]] = level[node] + 1;
        queue.push(head[arc]);
      }
    }
    return level;
  }

  /** Fills every shortest path. It keeps its own stack, as a path can be as long as the site. */
  private saturate(source: number, sink: number, level: Int32Array): void {
    const { nextArc, head, room } = this;
    const untried = this.firstArc.slice();
    const path: number[] = [];
    for (;;) {
      const node = path.length === 0 ? source : head[path[path.length - 1]];
      const arc = untried[node];
      if (node === sink) {
        const flow = path.reduce((least, step) => Math.min(least, room[step]), Infinity);
        for (const step of path) {
          room[step] -= flow;
          room[step ^ 1] += flow;
        }
        path.length = path.findIndex((step) => room[step] <= NOTHING);
      } else if (arc < 0) {
        if (path.pop() === undefined) return;
        level[node] = -1;
      } else if (room[arc] > NOTHING && level[head[arc]] === level[node] + 1) path.push(arc);
      else untried[node] = nextArc[arc];
    }
  }
}
