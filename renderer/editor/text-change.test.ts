import fc from 'fast-check';
import { expect, test } from 'vitest';
import { changeBetween } from './text-change.ts';

test('a change keeps what the two texts share at either end', () => {
  expect(changeBetween('width="1.2"', 'width="1.75"')).toEqual({ start: 9, end: 10, text: '75' });
});

test('a change gives the new text, and never cuts a character in half', () => {
  const texts = fc.string({ unit: fc.constantFrom('a', '\n', '😀', '😁', '𝈀'), maxLength: 6 });
  fc.assert(
    fc.property(texts, texts, (before, after) => {
      const { start, end, text } = changeBetween(before, after);
      const pieces = [before.slice(0, start), text, before.slice(end)];
      expect(pieces.join('')).toBe(after);
      expect(pieces.join(' ')).not.toMatch(/\p{Surrogate}/u);
    }),
    { seed: 5, numRuns: 500 },
  );
});
