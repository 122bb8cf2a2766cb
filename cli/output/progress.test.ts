import { afterEach, expect, test, vi } from 'vitest';
import { progressDisplay } from './progress.ts';

afterEach(() => vi.unstubAllEnvs());

/** Ten seconds of progress in two stages, reported every 10 ms. */
function shown(isTTY: boolean, terminal = 'xterm') {
  vi.stubEnv('TERM', terminal);
  const writes: string[] = [];
  let now = 0;
  const display = progressDisplay({ isTTY, columns: 40, write: (text) => writes.push(text) }, () => now);
  for (; now < 10_000; now += 10) {
    display.show({ stage: now < 2000 ? 'Reading' : 'Running the drill', fraction: now / 10_000 });
  }
  display.clear();
  return writes;
}

test('a log gets a plain line per stage, and one every five seconds', () => {
  expect(shown(false)).toEqual(['  0% Reading\n', ' 20% Running the drill\n', ' 70% Running the drill\n']);
  expect(shown(true, 'dumb')).toEqual(shown(false));
});

test('a terminal gets one bar that fits its width and is wiped at the end', () => {
  const writes = shown(true);
  expect(writes).toHaveLength(101);
  expect(writes[50]).toBe(`\r\u001B[K${'█'.repeat(12)}${'░'.repeat(12)}  50% Running t`);
  expect(writes.at(-1)).toBe('\r\u001B[K');
});
