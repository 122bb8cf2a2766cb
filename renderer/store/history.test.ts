import fc from 'fast-check';
import { expect, test } from 'vitest';
import { record, startHistory, stepBack, stepForward, UNDO_LIMIT, type History } from './history.ts';

const push = (history: History<number[]>, value: number) =>
  record(history, 'Push', (list) => void list.push(value));

test('undo and redo walk through exactly the states that were made', () => {
  const moves = fc.array(fc.tuple(fc.constantFrom('push', 'remove', 'replace', 'undo', 'redo'), fc.nat(9)), {
    maxLength: 40,
  });
  fc.assert(
    fc.property(moves, (list) => {
      let history = startHistory<number[]>([]);
      let states: number[][] = [[]];
      let at = 0;
      const made = (state: number[]) => (states = [...states.slice(0, ++at), state]);
      for (const [move, n] of list) {
        if (move === 'push') {
          history = push(history, n);
          made([...states[at], n]);
        } else if (move === 'remove') {
          history = record(history, 'Remove', (draft) => void draft.splice(n, 1));
          if (n < states[at].length) made(states[at].toSpliced(n, 1));
        } else if (move === 'replace') {
          history = record(history, 'Replace', () => [n]);
          made([n]);
        } else {
          history = move === 'undo' ? stepBack(history) : stepForward(history);
          at = Math.max(0, Math.min(states.length - 1, at + (move === 'undo' ? -1 : 1)));
        }
        expect(history.present).toEqual(states[at]);
      }
    }),
    { seed: 1 },
  );
});

test('a change to the same value is no step, and keeps what could be redone', () => {
  const undone = stepBack(push(startHistory([1]), 2));
  expect(record(undone, 'Same', (list) => void (list[0] = 1))).toBe(undone);
});

test('the oldest steps are forgotten', () => {
  let history = startHistory<number[]>([]);
  for (let i = 0; i < UNDO_LIMIT + 2; i++) history = push(history, i);
  while (history.past.length > 0) history = stepBack(history);
  expect(history.present).toEqual([0, 1]);
});
