// The memory that kernels work in. All of a drill's threads share one, and any of them may allocate in it.

/** A `WebAssembly.Memory`. Nothing in it is freed before the whole is. */
export interface Memory {
  readonly buffer: SharedArrayBuffer;
  grow(pages: number): number;
}

declare const WebAssembly: {
  Memory: new (pages: { initial: number; maximum: number; shared: true }) => Memory;
};

export type Numbers = Float64Array | Float32Array | Int32Array | Uint32Array | Uint8Array;

type Kind<T> = { new (buffer: SharedArrayBuffer, at: number, length: number): T; BYTES_PER_ELEMENT: number };

const PAGE = 65_536;

/** 4 GiB, which is all that WebAssembly can address. */
const MOST_PAGES = 65_536;

/** Arrays begin on a cache line of their own. The first line holds how many are taken. */
const LINE = 64;

/** Kernels work on four rows at a time, so they read up to three past the end. */
const SLACK = 32;

/** A drill needs more than its kernels can address, or than the machine will give. */
export class OutOfMemory extends RangeError {}

function orOutOfMemory<T>(take: () => T): T {
  try {
    return take();
  } catch (cause) {
    throw new OutOfMemory('The drill needs more memory than it can have.', { cause });
  }
}

export function createMemory(): Memory {
  const memory = orOutOfMemory(
    () => new WebAssembly.Memory({ initial: 1, maximum: MOST_PAGES, shared: true }),
  );
  new Uint32Array(memory.buffer)[0] = 1;
  return memory;
}

/** Filled with zeros. A page costs nothing until it is written. */
export function allocate<T extends Numbers>(memory: Memory, kind: Kind<T>, length: number): T {
  const lines = Math.ceil((length * kind.BYTES_PER_ELEMENT + SLACK) / LINE);
  const at = LINE * Atomics.add(new Uint32Array(memory.buffer, 0, 1), 0, lines);
  const lacking = at + LINE * lines - memory.buffer.byteLength;
  if (lacking > 0) orOutOfMemory(() => memory.grow(Math.ceil(lacking / PAGE)));
  return new kind(memory.buffer, at, length);
}

export function copyInto<T extends Numbers>(memory: Memory, numbers: T): T {
  const copy = allocate(memory, numbers.constructor as unknown as Kind<T>, numbers.length);
  copy.set(numbers);
  return copy;
}

/** As a kernel takes an array: its address, or 0 if it is empty. */
export function addressOf(numbers: Numbers): number {
  if (numbers.length > 0 && numbers.byteOffset === 0) throw new Error('An array lies outside the memory.');
  return numbers.length === 0 ? 0 : numbers.byteOffset;
}

/** Lets a kernel pick one of several arrays by its number. */
export const addressesOf = (memory: Memory, arrays: Numbers[]): Uint32Array =>
  copyInto(memory, Uint32Array.from(arrays, addressOf));
