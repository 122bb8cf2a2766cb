import { expect, test } from 'vitest';
import { closuresOf } from './closures.ts';

test('closures are told in the order of time, and only those that shut something', () => {
  const events = [
    { at: 90, close: 'main' },
    { at: 0, close: 'main' },
    { at: 10, close: 'main' },
    { at: 45, open: 'main', close: 'side' },
    { at: 50, open: 'never shut' },
    { at: 60, close: 'at once open' },
    { at: 60, open: 'at once open' },
  ];
  expect(Object.fromEntries(closuresOf({ events }))).toEqual({
    main: 'closed from the start to 45.0\u00a0s and from 90.0\u00a0s',
    side: 'closed from 45.0\u00a0s',
  });
});
