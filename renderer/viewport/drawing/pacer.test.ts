import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { Pacer } from './pacer.ts';

beforeEach(() => {
  vi.useFakeTimers();
  vi.stubGlobal('window', globalThis);
});
afterEach(() => {
  vi.useRealTimers();
  vi.unstubAllGlobals();
});

/** When frames start, on a fake clock, if one is asked for at 0 and 1 ms and then as `keepAsking` says. */
function framesOn(cost: number, keepAsking: boolean, software = true): number[] {
  const begin = performance.now();
  const starts: number[] = [];
  const gl = {
    UNSIGNALED: 1,
    fenceSync: () => ({ done: performance.now() + cost }),
    getSyncParameter: ({ done }: { done: number }) => (performance.now() < done ? 1 : 2),
    deleteSync() {},
    flush() {},
  };
  const ask = () =>
    pacer.attempt(
      false,
      () => starts.push(performance.now() - begin),
      () => {},
    );
  const pacer = new Pacer(gl as unknown as WebGL2RenderingContext, software, ask);
  ask();
  setTimeout(ask, 1);
  if (keepAsking) setInterval(ask, 16);
  vi.advanceTimersByTime(1000);
  return starts;
}

test('a quick renderer draws every frame', () => {
  expect(framesOn(5, true).length).toBeGreaterThanOrEqual(62);
});

test('a GPU whose frames wait for the display draws every frame too, unless it is truly slow', () => {
  expect(framesOn(30, true, false).filter((start) => start > 40 && start <= 200)).toHaveLength(10);
  expect(framesOn(100, true, false)).toEqual([0, 300, 600, 900]);
});

test('a slow renderer is idle two thirds of the time', () => {
  expect(framesOn(100, true)).toEqual([0, 300, 600, 900]);
});

test('a frame that was put off is drawn later, once', () => {
  expect(framesOn(100, false)).toEqual([0, 300]);
});
