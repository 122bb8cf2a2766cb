import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { fenceWithDoor, projectOf, turned, yard } from '../drill/testing/projects.ts';
import { rectangle } from '../geometry/shapes.ts';
import { between } from './between.ts';
import { portableDeflate } from './blocks.ts';
import { ChunkDecoder } from './chunks/decoder.ts';
import { ChunkEncoder } from './chunks/encoder.ts';
import { unlessDamaged } from './damage.ts';
import { frameAt, secondsOfFrame } from './recording.ts';
import { opened, read, recorded } from './testing/recorded.ts';

const project = turned(
  projectOf(
    yard({
      ...fenceWithDoor(1),
      assemblyAreas: [{ id: '__proto__', name: 'Tent', area: rectangle(0, 0, 2, 2), capacity: 3 }],
    }),
    {
      seed: 7,
      crowds: [
        { id: 'early', count: 40, area: rectangle(3, 1, 12, 9) },
        { id: 'late', count: 10, area: rectangle(17, 1, 20, 9), arrival: { from: 2, to: 14 } },
      ],
      events: [
        { at: 3, close: 'door' },
        { at: 6.1, open: 'door' },
        { at: 900, close: 'east' },
      ],
    },
  ),
  20,
  [500_000, 5_700_000],
);
const { drill, bytes, snapshots } = recorded(project);

function largestError(positions, truth) {
  expect(Array.from(positions, Number.isNaN)).toEqual(Array.from(truth, Number.isNaN));
  return Math.max(0, ...positions.map((value, i) => Math.abs(value - truth[i]) || 0));
}

test('every frame comes back to the centimetre with its counts, read in any order', () => {
  const recording = opened(bytes);
  expect(recording.outline().chunks.length).toBeGreaterThan(2);
  const shuffled = snapshots.map((_, frame) => frame).sort((a, b) => ((a * 37) % 11) - ((b * 37) % 11));
  for (const frame of shuffled) {
    const { positions, seconds, people, exits, gates, closed, origin } = snapshots[frame];
    const stored = recording.snapshot(frame);
    expect(largestError(stored.positions, positions)).toBeLessThan(0.00501);
    expect(stored).toMatchObject({ seconds, people, gates, closed, origin });
    expect(Object.entries(stored.exits)).toEqual(Object.entries(exits));
    expect(secondsOfFrame(recording.summary, frame)).toBe(seconds);
    expect(frameAt(recording.summary, seconds)).toBe(frame);
  }
});

test('it holds its inputs, seed, versions, events and result', () => {
  const recording = opened(bytes);
  const { events, curve } = recording.outline();
  expect(recording.work.project).toEqual(project);
  expect(recording.summary).toMatchObject({
    programVersion: '0.1.0',
    engineVersion: drill.result().engineVersion,
    seed: 7,
    people: 50,
  });
  expect(JSON.stringify(recording.summary.result)).toBe(JSON.stringify(drill.result()));
  expect(recording.passages.at('door')).toEqual(drill.passages('door'));
  expect(events.filter(({ kind }) => kind !== 'full')).toEqual([
    { seconds: 3, kind: 'close', title: 'door closes' },
    { seconds: 6.1, kind: 'open', title: 'door opens' },
  ]);
  expect(events.find(({ kind }) => kind === 'full').title).toBe('Tent is full');
  expect(curve.at(-1)).toEqual({ seconds: drill.seconds, ...drill.headCount() });
  expect(curve.length).toBeGreaterThanOrEqual(drill.seconds);
});

test('somebody who walks evenly has their own speed, also between frames', () => {
  const lone = projectOf(yard(), { crowds: [{ id: 'one', positions: [[2, 5]], speed: 1.2 }] });
  const recording = opened(recorded(lone).bytes);
  // The first of a chunk, and the frame before it.
  const [before, after] = [recording.snapshot(25), recording.snapshot(26)];
  const middle = between(before, after, 10.1);
  expect(Math.abs(after.speeds[0] - 60)).toBeLessThanOrEqual(2);
  expect(middle.positions[0] - before.positions[0]).toBeCloseTo(0.12, 2);
});

test('people may come, go, leap and change their roles at will', () => {
  const place = fc.double({ min: -50, max: 40_000, noNaN: true });
  const person = fc.record({
    at: fc.oneof(
      fc.constant([NaN, NaN]),
      fc.tuple(place, place),
      fc.tuple(fc.constant(5), fc.double({ min: 5, max: 5.2, noNaN: true })),
    ),
    heading: fc.nat(255),
    role: fc.nat(5),
    target: fc.nat(65_535),
  });
  const frames = fc.array(fc.array(person, { minLength: 4, maxLength: 4 }), { minLength: 2, maxLength: 8 });
  const check = (all) => {
    const encoder = new ChunkEncoder(4);
    const written = all.map((people, frame) => ({
      ...snapshots[0],
      seconds: 0.4 * frame,
      positions: Float32Array.from(people.flatMap(({ at }) => at)),
      headings: Uint8Array.from(people, ({ heading }) => heading),
      roles: Uint8Array.from(people, ({ role }) => role),
      builds: Uint8Array.of(0, 1, 2, 3),
      targets: Uint16Array.from(people, ({ target }) => target),
      incidents: [{ centre: [1, 2], radius: 3, severity: 1, at: frame }],
      signals: { stop: 'bus' },
    }));
    // The second chunk must not lean on the first.
    encoder.add(written[0]);
    encoder.take(portableDeflate);
    for (const snapshot of written.slice(1)) encoder.add(snapshot);
    const decoder = new ChunkDecoder({ people: 4, origin: [0, 0] }, encoder.take(portableDeflate));
    written.slice(1).forEach(({ positions, headings, roles, builds, targets, incidents }, frame) => {
      const stored = decoder.snapshot(frame);
      expect(largestError(stored.positions, positions)).toBeLessThan(0.008);
      expect(stored).toMatchObject({ roles, builds, targets, incidents, signals: { stop: 'bus' } });
      const wanted = headings.map((heading, i) => (Number.isNaN(positions[2 * i]) ? 0 : heading));
      const misses = Array.from(wanted, (heading, i) => Math.abs(heading - stored.headings[i]));
      expect(stored.headings.map(Math.sign)).toEqual(wanted.map(Math.sign));
      expect(Math.max(...misses.map((miss) => Math.min(miss, 255 - miss)))).toBeLessThanOrEqual(6);
    });
  };
  fc.assert(fc.property(frames, check), { seed: 1, numRuns: 60 });
});

describe('a file that is not whole', () => {
  const readAll = (changed) => {
    const outcome = read(changed);
    if (!outcome.ok) return outcome;
    return unlessDamaged('run.mrec', () => [
      outcome.value.outline(),
      outcome.value.passages?.at('door'),
      ...outcome.value.frames(),
    ]);
  };
  const codeOf = (outcome) => outcome.problems[0]?.code;
  const { chunks } = opened(bytes).outline();

  test('is unfinished wherever it was cut, and keeps every whole chunk', () => {
    for (let length = chunks[1].offset; length < bytes.length; length += 131) {
      const recording = opened(bytes.subarray(0, length));
      const whole = chunks.findLast((chunk) => chunk.offset + chunk.length <= length);
      const last = snapshots[whole.firstFrame + whole.frames - 1];
      expect(recording.summary).toMatchObject({ result: null, seconds: last.seconds });
      expect(recording.snapshot(recording.summary.frames - 1).people).toEqual(last.people);
      expect(recording.outline().curve.at(-1).seconds).toBe(last.seconds);
    }
  });

  test('is unfinished if a power cut left zeros at its end', () => {
    expect(opened(bytes.slice().fill(0, chunks[2].offset)).summary).toMatchObject({
      result: null,
      frames: chunks[2].firstFrame,
    });
  });

  test('is refused for any changed byte', () => {
    for (let at = 12; at < bytes.length; at += 97)
      expect(codeOf(readAll(bytes.with(at, bytes[at] ^ 16))), `byte ${at}`).toBe('recording.damaged');
  });

  test('says what it is instead', () => {
    expect(codeOf(read(bytes.with(8, 2)))).toBe('recording.tooNew');
    expect(codeOf(read(new TextEncoder().encode('{"format": 1}')))).toBe('recording.notRecording');
    for (const length of [0, 5, 60])
      expect(read(bytes.subarray(0, length)).problems[0].message).toContain('before its first frame');
  });
});

test('version 1 can still be read', () => {
  const recording = opened(readFileSync(new URL('fixtures/version-1.mrec', import.meta.url)));
  const { positions, roles, headings, people } = recording.snapshot(27);
  expect(recording.summary).toMatchObject({ scenario: 'base', people: 2, result: { status: 'cleared' } });
  expect(new TextDecoder().decode(recording.work.files.get('rules/hall.xml'))).toMatch(/^<Rules>/);
  expect(recording.passages.at('door')).toMatchObject([{ person: 1, leftToRight: true }]);
  // After 10.8 s at 1 m/s, the first has come this far, and the second is out.
  expect(recording.origin[0] + positions[0]).toBeCloseTo(20.8, 1);
  expect([positions[2], roles[0], headings[0], people.out]).toEqual([NaN, 1, 1, 1]);
});

test('version 1 with poses can still be read, to its last frame', () => {
  const recording = opened(readFileSync(new URL('fixtures/version-1-poses.mrec', import.meta.url)));
  const frames = [...recording.frames()];
  expect(recording.summary).toMatchObject({ people: 2, frames: 58, result: { status: 'cleared' } });
  expect(frames).toHaveLength(58);
  expect(frames[1].poseMaps).toEqual([{ file: null, poses: 1797 }]);
  // The second person leaves in frame 19.
  expect([18, 19, 26, 56].map((frame) => [...frames[frame].poses])).toEqual([
    [1623, 1623],
    [1118, 0],
    [1418, 0],
    [467, 0],
  ]);
});

test('the poses that a walker chose come back, and a moment between two frames brings those of both', () => {
  const posed = recorded(project, { options: { walker: 'mobility', until: 12 } });
  const recording = opened(posed.bytes);
  for (const frame of [28, 3, 4]) {
    const { poses, poseMaps } = posed.snapshots[frame];
    expect(poses.filter((pose) => pose > 0).length).toBeGreaterThan(5);
    expect(recording.snapshot(frame)).toMatchObject({ poses, poseMaps });
  }
  const { posesAround } = between(recording.snapshot(3), recording.snapshot(4), 1.3);
  expect(posesAround).toEqual(posed.snapshots.slice(3, 5).map(({ seconds, poses }) => ({ seconds, poses })));
});
