import { readdirSync, readFileSync } from 'node:fs';
import fc from 'fast-check';
import { strToU8 } from 'fflate';
import { describe, expect, test } from 'vitest';
import { lacksReference, referencePath } from '../../testing/reference.ts';
import { posesOf, speedsOf } from './clips/poses.ts';
import { readTakes } from './clips/read-takes.ts';
import { buildMap } from './map/build.ts';
import { readMap, writeMap } from './map/file.ts';
import { joinedPoses, strongParts } from './map/graph.ts';
import { figuresOf } from './map/map.ts';
import { MOVE_POSES, Reach } from './map/reach.ts';
import { clip, NAMINGS, walks, walkText } from './testing/clips.ts';

const posesFrom = (options) => posesOf(readTakes([clip('a.bvh', { turning: 30, ...options })]).value.takes);
const farthest = (one, other) =>
  one.reduce((most, value, i) => Math.max(most, Math.abs(value - other[i])), 0);
const errorsOf = (files, options = {}) =>
  buildMap(files, options).problems.filter(({ severity }) => severity === 'error');

describe('clips', () => {
  const usual = posesFrom({});

  test.each([
    ...Object.entries(NAMINGS).map(([name, naming]) => [`${name}’s names`, { naming }]),
    ['z up', { zUp: true }],
    ['metres', { units: 1 }],
    ['inches', { units: 1 / 0.0254 }],
    ['a T-pose in front', { tPose: true }],
  ])('give the same poses with %s', (_, options) => {
    const { bones, steps } = posesFrom(options);
    expect(bones).toHaveLength(usual.bones.length);
    expect(Math.max(farthest(bones, usual.bones), farthest(steps, usual.steps))).toBeLessThan(0.002);
  });

  test('with left-handed axes are walked forwards', () => {
    const text = walkText().replace(/OFFSET (-?)/g, (_, minus) => `OFFSET ${minus ? '' : '-'}`);
    const { steps } = posesOf(readTakes([{ path: 'a.bvh', bytes: strToU8(text) }]).value.takes);
    expect(30 * steps[4 * 40]).toBeCloseTo(1.2, 2);
  });

  test('are parted where the hips leap', () => {
    const [head, rows] = walkText().split(/(?<=Frame Time: .*\n)/);
    const bytes = strToU8(head.replace(/Frames: \d+/, 'Frames: 384') + rows + rows);
    const poses = posesOf(readTakes([{ path: 'a.bvh', bytes }]).value.takes);
    expect(poses.clips.map(({ name }) => name)).toEqual(['a.bvh (part 1)', 'a.bvh (part 2)']);
    for (const speed of speedsOf(poses)) expect(speed).toBeCloseTo(1.2, 2);
  });

  test.each([24, 30, 100, 120])('keep their speed and their turn at %i frames a second', (rate) => {
    const poses = posesFrom({ rate });
    expect(poses.clips[0].count / 30).toBeCloseTo(3.13, 1);
    for (const speed of speedsOf(poses)) expect(speed).toBeCloseTo(1.2, 2);
    expect((Math.asin(poses.steps[4 * 40 + 3]) * 30 * 180) / Math.PI).toBeCloseTo(30, 1);
  });

  test.each([
    ['motion.skeletonMismatch', { naming: NAMINGS.poser }, 'lacks the joint "LeftUpLeg"'],
    ['motion.skeletonMismatch', { units: 1 }, '0.01 times as long'],
    ['motion.unknownSkeleton', { naming: ['#a #b #c #d #e #f', 'x', 'y'] }, 'left hip'],
  ])('are refused with %s, and the odd one is named', (code, options, words) => {
    expect(errorsOf([clip('a.bvh', options), clip('b.bvh'), clip('c.bvh')])).toMatchObject([
      { code, file: 'a.bvh', message: expect.stringContaining(words) },
    ]);
  });

  test.each([
    ['motion.badScale', [clip('a.bvh')], { scale: 1 }],
    ['motion.noTravel', [clip('a.bvh', { speed: 0 })], {}],
    ['motion.noCycle', [clip('a.bvh', { seconds: 0.6 })], {}],
    ['motion.noCycle', [clip('a.bvh', { seconds: 0.02 })], {}],
    ['motion.noFrames', [clip('a.bvh', { seconds: 0 })], {}],
    ['motion.noClips', [], {}],
    ['bvh.cutOff', [clip('a.bvh'), { path: 'b.bvh', bytes: strToU8(walkText().slice(0, 9000)) }], {}],
  ])('get %s', (code, files, options) => expect(errorsOf(files, options)).toMatchObject([{ code }]));
});

test('strongly connected parts are those whose nodes reach each other', () => {
  const lists = fc.array(fc.array(fc.nat(8), { maxLength: 3 }), { minLength: 9, maxLength: 9 });
  const property = fc.property(lists, (arcs) => {
    const reached = arcs.map((_, from) => {
      const found = new Set([from]);
      for (const node of found) for (const to of arcs[node]) found.add(to);
      return found;
    });
    const start = Int32Array.from({ length: 10 }, (_, node) => arcs.slice(0, node).flat().length);
    const part = strongParts({ start, to: Uint16Array.from(arcs.flat()) });
    return reached.every((own, a) =>
      reached.every((other, b) => (part[a] === part[b]) === (own.has(b) && other.has(a))),
    );
  });
  expect(fc.check(property, { seed: 1, numRuns: 300 }).counterexample).toBeNull();
});

describe('a map', () => {
  const files = [...walks(), clip('squat.bvh', { crouch: 80 })];
  const { value: map, problems } = buildMap(files, { scale: 0.01 });
  const follows = (from, to) =>
    map.graph.to.subarray(map.graph.start[from], map.graph.start[from + 1]).includes(to);

  test('names the clip that cannot be joined, and uses nearly all of the others', () => {
    expect(problems).toMatchObject([{ code: 'motion.unjoinedClip', file: 'squat.bvh' }]);
    const { clips, smallestCluster } = figuresOf(map);
    for (const { joined, poses } of clips.slice(1)) expect(joined).toBeGreaterThan(0.95 * poses);
    expect(smallestCluster).toBeGreaterThanOrEqual(5);
  });

  test('clusters poses by where they are in the stride', () => {
    const phaseOf = (pose) => (pose - map.clips.findLast(({ first }) => first <= pose).first) % 30;
    const first = new Map();
    for (const pose of joinedPoses(map.graph)) {
      if (!first.has(map.clusterOf[pose])) first.set(map.clusterOf[pose], phaseOf(pose));
      const apart = Math.abs(phaseOf(pose) - first.get(map.clusterOf[pose]));
      expect(Math.min(apart, 30 - apart)).toBeLessThanOrEqual(3);
    }
  });

  test('has only moves that follow the graph', () => {
    expect(
      map.moves.filter((pose, i) => i % MOVE_POSES > 0 && !follows(map.moves[i - 1], pose)),
    ).toHaveLength(0);
  });

  test('reaches to both sides from a straight walk, as far as its speed takes it', () => {
    const moves = new Reach(map.graph, map.steps).from(
      map.clips.find(({ name }) => name === 'turn 0.bvh').first + 20,
    );
    const lefts = moves.map(({ y }) => y);
    expect([Math.min(...lefts) < -0.6, Math.max(...lefts) > 0.6]).toEqual([true, true]);
    expect(Math.max(...moves.map(({ x, y }) => Math.hypot(x, y)))).toBeCloseTo(1.5 * 1.2, 1);
  });

  test('is the same in whatever order the clips come, and after it is read back', () => {
    const bytes = Buffer.from(writeMap(map));
    expect(bytes.equals(writeMap(buildMap(files.toReversed(), { scale: 0.01 }).value))).toBe(true);
    expect(bytes.equals(writeMap(readMap(bytes, 'm').value))).toBe(true);
  });

  test.each([
    ['motion.notMap', () => files[0].bytes],
    ['motion.tooNew', () => writeMap(map).with(8, 2)],
    ['motion.damagedMap', () => writeMap(map).slice(0, 10)],
    ['motion.damagedMap', () => writeMap(map).slice(0, -90)],
    ['motion.damagedMap', () => writeMap(map).map((byte, i) => (i === 5000 ? byte ^ 1 : byte))],
    ['motion.damagedMap', () => writeMap({ ...map, moves: map.moves.with(7, 60_000) })],
  ])('is refused with %s', (code, bytes) =>
    expect(readMap(bytes(), 'm').problems).toMatchObject([{ code, file: 'm' }]),
  );

  test('of version 1 can be read', () => {
    const { value } = readMap(readFileSync(new URL('fixtures/version-1.mobility', import.meta.url)), 'm');
    expect(value.clips).toEqual([{ name: 'walk.bvh', first: 0, count: 46 }]);
    expect(speedsOf(value)[20]).toBeCloseTo(1.2, 2);
  });
});

test.skipIf(lacksReference('data/motion'))(
  'the 37 CMU clips make a small map, at the speeds that they were captured at',
  () => {
    const names = readdirSync(referencePath('data/motion')).filter((name) => name.endsWith('.bvh'));
    const { value: map } = buildMap(
      names.map((path) => ({ path, bytes: readFileSync(referencePath(`data/motion/${path}`)) })),
    );
    const { smallestCluster, unjoined } = figuresOf(map);
    expect(map.source.scale).toBeCloseTo(0.056444, 6);
    expect(writeMap(map).length).toBeLessThan(16e6);
    expect(smallestCluster).toBeGreaterThanOrEqual(5);
    expect(unjoined).toEqual(['16_45.bvh']);
    const { first, count } = map.clips.find(({ name }) => name === '16_47.bvh');
    expect(
      speedsOf(map)
        .subarray(first, first + count)
        .reduce((a, b) => a + b) / count,
    ).toBeCloseTo(1.32, 1);
  },
  120_000,
);
