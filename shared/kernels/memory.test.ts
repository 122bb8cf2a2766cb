import { expect, test } from 'vitest';
import { addressOf, allocate, copyInto, createMemory, OutOfMemory } from './memory.ts';

test('arrays keep their numbers, and keep apart, while the memory grows', () => {
  const memory = createMemory();
  const arrays = [3, 100_000, 1, 70_001].map((length, i) => allocate(memory, Int32Array, length).fill(i + 1));
  const copy = copyInto(memory, Float64Array.of(0.5, -2));
  const whole = new Int32Array(memory.buffer);
  arrays.forEach((array, i) => {
    const first = addressOf(array) / 4;
    expect(whole.subarray(first, first + array.length).every((value) => value === i + 1)).toBe(true);
    // Kernels read a little past the end.
    expect([...whole.subarray(first + array.length, first + array.length + 4)]).toEqual([0, 0, 0, 0]);
  });
  expect([...copy]).toEqual([0.5, -2]);
});

test('an array from elsewhere has no address', () => {
  expect(() => addressOf(new Int32Array(4))).toThrow('outside');
});

test('more than can be addressed is refused', () => {
  expect(() => allocate(createMemory(), Float64Array, 2 ** 29)).toThrow(OutOfMemory);
});
