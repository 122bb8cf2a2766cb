// A knowledge base as a k-d tree, and the search for the examples nearest to a state.
import type { Example, Knowledge } from '../../learning/steering/knowledge.ts';
import { sharedFloat32, sharedUint8 } from '../../maths/memory.ts';

/** The velocity's two parts, the closeness, and the code's eight bits. */
const AXES = 11;

/** In free speeds: as how great a difference of velocity the whole way counts, and each bit of the code. */
const WEIGHTS = { closeness: 0.15, bits: [0.05, 0.07, 0.1, 0.12, 0.12, 0.1, 0.07, 0.05] };

/** Examples that are not split further. */
const LEAF = 12;

/** The node of a range is its middle example. The examples before it are no greater on its axis. */
export interface Tree {
  states: Float32Array;
  /** Two per example. */
  actions: Float32Array;
  axis: Uint8Array;
}

function writeState(into: Float32Array, ahead: number, left: number, closeness: number, code: number): void {
  into[0] = ahead;
  into[1] = left;
  into[2] = WEIGHTS.closeness * closeness;
  for (let bit = 0; bit < 8; bit++) into[3 + bit] = ((code >> bit) & 1) * WEIGHTS.bits[bit];
}

function widestAxis(states: Float32Array, members: Int32Array): number {
  let [widest, most] = [0, 0];
  for (let axis = 0; axis < AXES; axis++) {
    let [sum, squares] = [0, 0];
    for (const member of members) {
      const value = states[AXES * member + axis];
      sum += value;
      squares += value * value;
    }
    const spread = squares - (sum * sum) / members.length;
    if (spread > most) [widest, most] = [axis, spread];
  }
  return widest;
}

const trees = new WeakMap<Example[], Tree>();

export function treeOf({ examples }: Knowledge): Tree {
  const known = trees.get(examples);
  if (known) return known;
  const count = examples.length;
  const states = new Float32Array(AXES * count);
  examples.forEach(([ahead, left, closeness, code], i) =>
    writeState(states.subarray(AXES * i), ahead / 1000, left / 1000, closeness / 1000, code),
  );
  const tree = {
    states: sharedFloat32(AXES * count),
    actions: sharedFloat32(2 * count),
    axis: sharedUint8(count),
  };
  const order = Int32Array.from(examples.keys());
  function split(from: number, to: number): void {
    if (to - from <= LEAF) return;
    const [members, middle] = [order.subarray(from, to), (from + to) >> 1];
    const axis = (tree.axis[middle] = widestAxis(states, members));
    members.sort((a, b) => states[AXES * a + axis] - states[AXES * b + axis] || a - b);
    split(from, middle);
    split(middle + 1, to);
  }
  split(0, count);
  order.forEach((example, i) => {
    tree.states.set(states.subarray(AXES * example, AXES * (example + 1)), AXES * i);
    tree.actions.set([examples[example][4] / 1000, examples[example][5] / 1000], 2 * i);
  });
  trees.set(examples, tree);
  return tree;
}

/** States are rounded to this many parts of the free speed, and of the way. So an answer can be kept. */
const PARTS = { speed: 16, way: 3 };

/** Answers that are kept. Each depends on its rounded state alone, so what a thread has kept cannot matter. */
const SLOT_BITS = 16;

const rounded = (share: number): number => Math.max(-63, Math.min(63, Math.round(PARTS.speed * share)));

/** One thread's search in one knowledge base. */
export class Memory {
  /** The answer of `recall`: the change of velocity in a step, in free speeds. */
  ahead = 0;
  left = 0;
  private readonly state = new Float32Array(AXES);
  /** Per axis, how far the state lies outside the range that is being searched. */
  private readonly outside = new Float64Array(AXES);
  /** The nearest so far, nearest first. */
  private readonly distances: Float64Array;
  private readonly found: Int32Array;
  private readonly keys = new Int32Array(1 << SLOT_BITS).fill(-1);
  private readonly answers = new Float32Array(2 << SLOT_BITS);

  constructor(
    private readonly tree: Tree,
    nearest: number,
  ) {
    this.distances = new Float64Array(Math.min(Math.round(nearest), tree.axis.length));
    this.found = new Int32Array(this.distances.length);
  }

  /** Finds the mean action of the nearest examples. The velocity is in free speeds. */
  recall(ahead: number, left: number, closeness: number, code: number): void {
    const a = rounded(ahead);
    const l = rounded(left);
    const part = Math.min(PARTS.way - 1, Math.floor(PARTS.way * closeness));
    const key = ((a + 64) << 17) | ((l + 64) << 10) | (part << 8) | code;
    const slot = Math.imul(key, 0x9e3779b1) >>> (32 - SLOT_BITS);
    if (this.keys[slot] !== key) {
      this.keys[slot] = key;
      writeState(this.state, a / PARTS.speed, l / PARTS.speed, (part + 0.5) / PARTS.way, code);
      this.answer(slot);
    }
    this.ahead = this.answers[2 * slot];
    this.left = this.answers[2 * slot + 1];
  }

  private answer(slot: number): void {
    const { found, tree } = this;
    this.distances.fill(Infinity);
    this.search(0, tree.axis.length, 0);
    for (let part = 0; part < 2; part++) {
      let sum = 0;
      for (let i = 0; i < found.length; i++) sum += tree.actions[2 * found[i] + part];
      this.answers[2 * slot + part] = sum / found.length;
    }
  }

  /** No example in the range is nearer than the root of `least`. */
  private search(from: number, to: number, least: number): void {
    const { outside, distances, tree } = this;
    if (least >= distances[distances.length - 1]) return;
    if (to - from <= LEAF) {
      for (let example = from; example < to; example++) this.consider(example);
      return;
    }
    const middle = (from + to) >> 1;
    const axis = tree.axis[middle];
    const beyond = this.state[axis] - tree.states[AXES * middle + axis];
    this.search(beyond < 0 ? from : middle + 1, beyond < 0 ? middle : to, least);
    this.consider(middle);
    const before = outside[axis];
    outside[axis] = beyond;
    this.search(
      beyond < 0 ? middle + 1 : from,
      beyond < 0 ? to : middle,
      least - before * before + beyond * beyond,
    );
    outside[axis] = before;
  }

  private consider(example: number): void {
    const { state, distances, found } = this;
    const { states } = this.tree;
    let distance = 0;
    for (let axis = 0; axis < AXES; axis++) {
      const gap = state[axis] - states[AXES * example + axis];
      distance += gap * gap;
    }
    let place = distances.length - 1;
    if (distance >= distances[place]) return;
    for (; place > 0 && distances[place - 1] > distance; place--) {
      distances[place] = distances[place - 1];
      found[place] = found[place - 1];
    }
    distances[place] = distance;
    found[place] = example;
  }
}
