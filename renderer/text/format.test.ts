import { expect, test } from 'vitest';
import { CLEARED } from '../testing/studio.ts';
import { describeEnding, formatClock, formatDuration } from './format.ts';

test('the clock never runs ahead', () => {
  expect([0, 59.95, 187, 3787].map(formatClock)).toEqual(['0:00', '0:59', '3:07', '1:03:07']);
});

test('a duration keeps every tick', () => {
  expect([59.95, 119.999999, 187.25].map(formatDuration)).toEqual(['59.95 s', '2 min 0 s', '3 min 7.25 s']);
});

test.each(['trapped', 'timeLimit', 'stopped'] as const)(
  'a drill that ends %s has no clearance time',
  (status) => {
    const people = { ...CLEARED.people, out: 43, trapped: 7 };
    const { detail } = describeEnding({ ...CLEARED, status, people, clearanceSeconds: null });
    expect(detail).toMatch(/^7 people .* no clearance time/);
  },
);

test('an empty drill is not called a success', () => {
  const people = { ...CLEARED.people, placed: 0, out: 0 };
  expect(describeEnding({ ...CLEARED, people }).headline).toBe('Nobody took part');
});
