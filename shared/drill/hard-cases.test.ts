import { describe, expect, test } from 'vitest';
import { createDrill } from './create.ts';
import { hardCase, positionsOf, start, turned } from './testing/projects.ts';
import { runWatched } from './testing/watch.ts';

describe.each([0, 37, 211])('turned by %i°', (degrees) => {
  const project = (name) => turned(hardCase(name), degrees);

  test('a 5 cm fence holds, so everybody passes its gap', () => {
    const result = runWatched(project('thin-fence'));
    expect(result).toMatchObject({ status: 'cleared', gates: { gap: { net: 400 } } });
  });

  test('a hairpin round a sharp tip takes little longer than the shortest path', () => {
    const { clearanceSeconds } = runWatched(project('sharp-tip'));
    expect(clearanceSeconds).toBeGreaterThanOrEqual(28.6);
    expect(clearanceSeconds).toBeLessThanOrEqual(33);
  });

  test('people on one spot are spread out, with a warning', () => {
    expect(runWatched(project('same-spot'))).toMatchObject({
      status: 'cleared',
      people: { out: 5 },
      problems: [{ severity: 'warning', code: 'drill.movedApart', subject: 'stack' }],
    });
  });

  test('a crowd that does not fit is refused, and the number that it names does fit', () => {
    const { ok, problems } = createDrill(project('overfull'), {});
    expect(ok).toBe(false);
    expect(problems).toMatchObject([{ code: 'drill.overfull', subject: 'crowd' }]);
    const fit = Number(/only (\d+) fit/.exec(problems[0].message)[1]);
    expect(fit / 25).toBeGreaterThan(5.5);
    expect(createDrill(project('overfull'), { people: fit }).ok).toBe(true);
  });

  test('people in a sealed yard are trapped, and the drill ends when the others are out', () => {
    const result = runWatched(project('sealed-yard'));
    expect(result).toMatchObject({
      status: 'trapped',
      clearanceSeconds: null,
      people: { placed: 30, out: 20, trapped: 10, inside: 0 },
      problems: [{ subject: 'yard', message: expect.stringContaining('courtyard of "block"') }],
    });
    expect(result.simulatedSeconds).toBeLessThan(35);
  });

  test('a queue whose gate shuts moves to the other gate', () => {
    const { status, gates } = runWatched(project('gate-closes'));
    expect(status).toBe('cleared');
    expect(gates.near.net).toBeGreaterThan(10);
    expect(gates.near.net).toBeLessThan(45);
    expect(gates.near.net + gates.far.net).toBe(150);
  });

  test('people wait for a gate that reopens, and are not called trapped', () => {
    const waiting = runWatched(project('gates-reopen'), { until: 59 });
    expect(waiting.people.trapped).toBe(0);
    expect(waiting.people.inside).toBeGreaterThan(40);
    expect(runWatched(project('gates-reopen'))).toMatchObject({ status: 'cleared', people: { out: 60 } });
  });

  test('two crowds pass each other in a corridor', () => {
    expect(runWatched(project('counterflow'), { until: 400, seed: degrees })).toMatchObject({
      status: 'cleared',
      exits: { west: { count: 100 }, east: { count: 100 } },
    });
  });

  test('nobody tries a 0.2 m slit', () => {
    const result = runWatched(project('slit'));
    expect(result).toMatchObject({ status: 'cleared', gates: { slit: { net: 0 }, door: { net: 30 } } });
  });

  test('a 0.6 m gate passes people in a 2 km site at UTM coordinates', () => {
    const result = runWatched(project('small-gate-big-site'));
    expect(result).toMatchObject({ status: 'cleared', gates: { wicket: { net: 40 } } });
  });
});

test.each([1, 2, 3])('a concave area is filled evenly with seed %i', (seed) => {
  const people = [...positionsOf(start(hardCase('l-shaped-area'), { seed })).values()];
  expect(people).toHaveLength(3800);
  expect(Math.abs(people.filter(([x]) => x > 10).length - 1800)).toBeLessThanOrEqual(100);
  expect(Math.abs(people.filter(([, y]) => y > 10).length - 1800)).toBeLessThanOrEqual(100);
  expect(people.filter(([x, y]) => x > 10 && y > 10)).toEqual([]);
});
