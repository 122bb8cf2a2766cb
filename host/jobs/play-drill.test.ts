import { expect, test } from 'vitest';
import { TICKS_PER_SECOND, type Drill } from '../../shared/drill/drill.ts';
import type { Pace } from '../../shared/protocol/methods.ts';
import type { Steering } from './messages.ts';
import { playDrill } from './play-drill.ts';

interface Script {
  pace: Pace;
  ticks: number;
  people?: number;
  /** Seconds of work in a tick. */
  cost?: (tick: number) => number;
  /** Seconds until the page has seen a snapshot. */
  screenDelay?: number;
  changes?: [at: number, pace: Pace][];
  /** When the camera has the active grid move, which takes 0.7 s. */
  moves?: number[];
}

/** Plays a counting drill against a made-up clock. */
async function play({
  pace,
  ticks,
  people = 100,
  cost = () => 0.001,
  screenDelay = 0.002,
  changes = [],
  moves = [],
}: Script) {
  let now = 0;
  let post = changes.map(([at, next]) => ({ at, message: { kind: 'pace', pace: next } as Steering }));
  for (const at of moves) post.push({ at, message: { kind: 'follow', at: [0, 0] } });
  const snapshots: { at: number; seconds: number; dueIn?: number }[] = [];
  let moved = 0;
  const curve: number[] = [];
  const drill = {
    ticks: 0,
    seconds: 0,
    finished: ticks === 0,
    step() {
      now += cost(++drill.ticks);
      drill.seconds = drill.ticks / TICKS_PER_SECOND;
      drill.finished = drill.ticks === ticks;
    },
    wouldMove: () => true,
    follow() {
      now += 0.7;
      moved++;
    },
    headCount: () => ({}),
    snapshot: (): object => ({ seconds: drill.seconds, speeds: { length: people } }),
  };
  await playDrill(drill as unknown as Drill, pace, {
    now: () => now,
    receive(seconds) {
      now = Math.max(now, Math.min(now + seconds + 1e-9, ...post.map(({ at }) => at)));
      if (now === Infinity) throw new Error('The drill waits for ever.');
      const arrived = post.filter(({ at }) => at <= now);
      post = post.filter(({ at }) => at > now);
      return Promise.resolve(arrived.map(({ message }) => message));
    },
    report(report) {
      if (report.kind === 'curve') curve.push(...report.points.map(({ seconds }) => seconds));
      if (report.kind !== 'snapshot') return;
      snapshots.push({ at: now, seconds: report.snapshot.seconds, dueIn: report.snapshot.dueIn });
      post.push({ at: now + screenDelay, message: { kind: 'seen' } });
    },
  });
  return { took: now, moved, snapshots, shown: snapshots.map(({ seconds }) => seconds), curve };
}

test.each([0.25, 1, 8, 30])('at pace %d, simulated time keeps step with the clock', async (pace) => {
  expect((await play({ pace, ticks: 1200 })).took).toBeCloseTo(60 / pace, 1);
});

test('while the active grid moves, the screen has a later moment to walk towards, and no time is lost', async () => {
  const { snapshots, took, moved } = await play({ pace: 1, ticks: 200, moves: [2, 5] });
  expect([moved, took]).toEqual([2, expect.closeTo(10, 1)]);
  const idle = snapshots.slice(1).map(({ at }, i) => at - snapshots[i].at - (snapshots[i].dueIn ?? 0));
  expect(Math.max(...idle)).toBeLessThan(0.11);
  for (const { at, seconds, dueIn = 0 } of snapshots)
    expect(Math.abs(at + dueIn - seconds)).toBeLessThan(0.06);
});

test('the active grid of a paused drill moves without a step', async () => {
  const { snapshots, moved } = await play({ pace: 0, ticks: 20, moves: [1], changes: [[3, 1]] });
  expect([moved, snapshots.filter(({ at }) => at < 3).length]).toEqual([1, 1]);
});

test('snapshots come at most fifteen times a second, and nearly that often', async () => {
  const { snapshots, took } = await play({ pace: 'max', ticks: 10_000 });
  expect(snapshots.length).toBeLessThanOrEqual(took * 15 + 2);
  expect(snapshots.length).toBeGreaterThan(took * 12);
});

test('a million people are sent three times in two seconds', async () => {
  const { snapshots, took } = await play({ pace: 'max', ticks: 200, people: 1e6, cost: () => 0.1 });
  expect(snapshots.length / took).toBeCloseTo(1.5, 0.5);
});

test('a frozen screen costs no time, and still gets the first and last snapshots and the whole curve', async () => {
  const { took, shown, curve } = await play({ pace: 'max', ticks: 2010, screenDelay: Infinity });
  expect(took).toBeCloseTo(2.01, 3);
  expect(shown).toEqual([0, 100.5]);
  expect(curve).toEqual([...Array.from({ length: 101 }, (_, second) => second), 100.5]);
});

test('a pause shows its moment even to a frozen screen, and is not made up for afterwards', async () => {
  const changes: Script['changes'] = [
    [2.02, 0],
    [3, 0],
    [50, 2],
  ];
  const { took, snapshots, shown } = await play({ pace: 1, ticks: 200, screenDelay: Infinity, changes });
  expect(shown).toEqual([0, 2, 10]);
  expect(snapshots[1].at).toBeCloseTo(2.02, 3);
  expect(took).toBeCloseTo(54, 1);
});

test('a drill that runs flat out hears a pause after the tick at hand', async () => {
  const changes: Script['changes'] = [
    [0.25, 0],
    [9, 'max'],
  ];
  const { shown } = await play({ pace: 'max', ticks: 100, cost: () => 0.1, screenDelay: Infinity, changes });
  expect(shown).toEqual([0, 3 / TICKS_PER_SECOND, 5]);
});

test('a drill that starts paused shows its start and waits', async () => {
  const { snapshots } = await play({ pace: 0, ticks: 10, changes: [[30, 'max']] });
  expect(snapshots[0]).toEqual({ at: 0, seconds: 0 });
  expect(snapshots[1].at).toBeGreaterThan(30);
});

test('a long hitch is not followed by a sprint', async () => {
  const { took } = await play({ pace: 1, ticks: 200, cost: (tick) => (tick === 20 ? 5 : 0.001) });
  expect(took).toBeGreaterThan(14.5);
});

test('a drill that ends on a whole second, or at once, has that moment once', async () => {
  expect((await play({ pace: 'max', ticks: 40 })).curve).toEqual([0, 1, 2]);
  expect(await play({ pace: 0, ticks: 0 })).toMatchObject({ curve: [0], shown: [0] });
});
