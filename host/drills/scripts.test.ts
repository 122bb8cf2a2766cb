import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { rectangle } from '../../shared/geometry/shapes.ts';
import { DECLARATIONS } from '../../shared/drill/callbacks/scripts/declarations.ts';
import { loadScripts } from '../../shared/drill/callbacks/scripts/scripts.ts';
import { createDrill } from '../../shared/drill/create.ts';
import { coat, field, painted, walker, within } from '../../shared/drill/testing/paint.ts';
import { checkScriptsOf } from './scripts.ts';
import { startDrill } from './start.ts';
import { watchdog } from './watchdog.ts';

const FILE = 'scripts/porch.js';

/** Three people walk east at 1 m/s, through the porch from 4 to 6 m, and past the hall from 12 to 14 m. */
function scripted(source: string | Uint8Array | null, seed = 1) {
  const regions = [
    { id: 'porch', name: 'Porch', colour: '#ff0000', action: 'script', script: FILE },
    { id: 'hall', colour: '#00ff00', action: 'counter' },
  ];
  const paint = (x, y) => (within(x, y, [4, 0, 6, 8]) ? 0xff0000 : within(x, y, [12, 0, 14, 8]) ? 0xff00 : 0);
  const exits = [...field(20, 8).exits, { id: 'west', area: rectangle(0, 0, 0.6, 8) }];
  const crowds = [2, 4, 6].map((y) => walker(3, y, { exits: ['east'] }));
  const work = painted(
    field(20, 8, { exits }),
    { crowds, seed, limitSeconds: 90 },
    coat('callback', [20, 8], paint, { regions }),
  );
  if (source !== null)
    work.files.set(FILE, typeof source === 'string' ? new TextEncoder().encode(source) : source);
  return work;
}

function finish(started) {
  if (!started.ok) return { problems: started.problems };
  const drill = started.value;
  while (!drill.finished) drill.step();
  const result = { ...drill.result(), signals: drill.snapshot().signals };
  drill.dispose();
  return result;
}

const run = async (...args: Parameters<typeof scripted>) =>
  finish(await startDrill(scripted(...args), {}, { threads: 1 }));

test('a script hears of each person’s coming, stay and going, numbered from 1', async () => {
  const result = await run(`
    const inside = new Set();
    region.onEnter((person, walkedIn) => { inside.add(person); region.count('enter ' + person.id + ' ' + walkedIn); });
    region.onStay(() => region.count('seconds', 0.25));
    region.onLeave((person) => region.count('left', Number(inside.delete(person))));
    region.onTick(() => region.show(region.id + ' ' + region.people().length));`);
  const { seconds, ...counts } = result.regions.porch.counts;
  expect(counts).toEqual({ 'enter 1 true': 1, 'enter 2 true': 1, 'enter 3 true': 1, left: 3 });
  // Each stays for its 2 m, and the half metre that it takes to have left.
  expect(Math.abs(seconds - 3 * 2.5)).toBeLessThanOrEqual(0.75);
  expect(result).toMatchObject({ status: 'cleared', signals: { porch: 'porch 0' }, problems: [] });
});

test('a script holds people until a time, and slows them', async () => {
  const result = await run(`
    region.onEnter((person) => person.hold());
    region.onStay((person) => {
      if (drill.now() < 20 || !person.isHeld()) return;
      person.serve(); person.setPace(0.5); person.release();
    });`);
  expect(Math.abs(result.clearanceSeconds - 50)).toBeLessThan(2);
  expect(Math.abs(result.regions.porch.meanWaitSeconds - 19)).toBeLessThan(1);
});

test('a script sends, carries and takes out people, and all are accounted for', async () => {
  const result = await run(`region.onEnter((person) => {
    if (person.id === 1) region.count('sent', Number(person.sendTo('west')));
    if (person.id === 2) person.takeOut();
    if (person.id === 3) region.count('carried', Number(person.carry('hall', 3)));
  });`);
  expect(result).toMatchObject({
    people: { placed: 3, out: 3 },
    exits: { west: { count: 1 }, porch: { count: 1 }, east: { count: 1 } },
    regions: { porch: { counts: { sent: 1, carried: 1 } }, hall: { entered: 1 } },
  });
});

test('a script acts on other people and on the site', async () => {
  const result = await run(`
    drill.close('east');
    region.onTick(() => {
      if (drill.now() < 30 || drill.isOpen('east')) return;
      drill.open('east');
      for (const person of drill.peopleNear([10, 4], 50)) region.count(person.describe().group);
    });`);
  expect(result).toMatchObject({ status: 'cleared', people: { out: 3 } });
  expect(result.clearanceSeconds).toBeGreaterThanOrEqual(30);
  expect(Object.keys(result.regions.porch.counts)).toEqual(['at 3 2', 'at 3 4', 'at 3 6']);
});

test('the example in the manual lets one person through every two seconds', async () => {
  const manual = readFileSync(new URL('../../docs/callbacks.md', import.meta.url), 'utf8');
  const { porch } = (await run(manual.split(/```(?:js)?/)[1])).regions;
  expect(porch).toMatchObject({ served: 3, meanWaitSeconds: expect.closeTo(2, 0) });
});

test('painting during a drill starts its script afresh', async () => {
  const work = scripted('let beats = 0; region.onTick(() => region.show(String(++beats)));');
  const drill = (await startDrill(work, {}, { threads: 1 })).value;
  const beatsAfter = (ticks: number) => {
    for (let tick = 0; tick < ticks; tick++) drill.step();
    return Number(drill.snapshot().signals.porch);
  };
  expect(beatsAfter(100)).toBeGreaterThanOrEqual(20);
  expect(drill.repaint({ layers: work.project.layers, rasters: [] })).toEqual([]);
  expect(beatsAfter(20)).toBeLessThanOrEqual(5);
  drill.dispose();
});

test('Math.random follows the seed', async () => {
  const drawn = async (seed) => (await run(`region.count('r', Math.random())`, seed)).regions.porch.counts.r;
  const [first, again, other] = [await drawn(1), await drawn(1), await drawn(2)];
  expect([again === first, other === first]).toEqual([true, false]);
});

test('a script has what the editor promises, and no clock or anything of the host', async () => {
  const absent = 'Date performance process require fetch console setTimeout std os host Promise WebAssembly';
  const { regions } = await run(`region.onEnter((person) => {
    for (const owner of [person, region, drill]) for (const key in owner) region.count(key);
    const world = region.count.constructor('return this')();
    for (const name of '${absent}'.split(' ')) if (name in world) region.count(name);
  });`);
  const promised = [...DECLARATIONS.matchAll(/^ {2}(?:readonly )?(\w+)[(:]/gm)].map(([, name]) => name);
  expect(Object.keys(regions.porch.counts).toSorted()).toEqual([...new Set(promised)].toSorted());
});

test('a script saved as UTF-16 with Windows line ends runs, and may speak of async', async () => {
  const source = '\ufeff// Not async, no import.\r\nregion.count("async é");';
  expect((await run(Buffer.from(source, 'utf16le'))).regions.porch.counts).toEqual({ 'async é': 1 });
});

/** The body is on line 3. */
const onEntering = (body: string) => `const kept = [];\nregion.onEnter((person) => {\n${body}\n});\n`;

describe('the drill stops with the region, the file and the line when a script', () => {
  test.each([
    ['loops for ever', 'while (true) {}', 'timeLimit'],
    [
      'loops for ever, catching what stops it',
      'for (let n = 0; ; ) try { for (;;) n++; } catch {}',
      'timeLimit',
    ],
    ['asks for ever', 'while (drill.now() < 1000) {}', 'timeLimit'],
    ['backtracks for ever', `/(a+)+$/.test('a'.repeat(60) + '!');`, 'timeLimit'],
    ['throws', 'throw new Error("No ticket");', 'threw'],
    ['throws a bare text', 'throw"No ticket";', 'threw'],
    ['throws an object', 'throw { reason: 1 };', 'threw'],
    ['throws nothing much', 'throw null;', 'threw'],
    ['misspells a name', 'person.halt();', 'threw'],
    ['reads the clock', 'Date.now();', 'threw'],
    ['gives a wrong argument', 'person.setPace(NaN);', 'threw'],
    ['names no gate', 'drill.close("nowhere");', 'threw'],
    ['names no exit', 'person.sendTo("nowhere");', 'threw'],
    ['makes up a person', 'person.hold.call({ id: 99 });', 'threw'],
    ['counts without end', 'for (let i = 0; ; i++) region.count("n" + i);', 'threw'],
    ['shows a long text', 'region.show("x".repeat(1e6));', 'threw'],
    ['sets a handler late', 'region.onTick(() => {});', 'threw'],
    ['rejects a promise', 'Promise.reject(new Error("No"));', 'threw'],
    ['fails in an async function', '(async () => { throw 1; })();', 'unavailable'],
    ['imports', 'import("fs");', 'unavailable'],
    ['eats memory in small bites', 'for (;;) kept.push({ a: [1, 2, 3] });', 'memoryLimit'],
    ['eats memory in large bites', 'for (;;) kept.push(new Float64Array(1e6));', 'memoryLimit'],
    ['doubles a text', 'for (let text = "x"; ; ) text += text;', 'memoryLimit'],
    ['recurses', 'const down = (n) => down(n + 1) + 1; down(0);', 'stackLimit'],
    ['recurses through a built-in', 'const down = () => [1].map(down); down();', 'stackLimit'],
    ['has a syntax error', 'person.hold(;', 'syntax'],
  ])(
    '%s',
    async (_, body, kind) => {
      const { problems, status } = await run(onEntering(body));
      expect(status).not.toBe('cleared');
      expect(problems[0]).toMatchObject({
        severity: 'error',
        code: `callback.${kind}`,
        subject: 'porch',
        file: FILE,
        line: 3,
      });
      expect(problems[0].message).toContain('"Porch"');
    },
    60_000,
  );

  test('throws a bare text in a function of its own, whatever else bears that word', async () => {
    const { problems } = await run(`const said = { throw() { return 'we throw it'; } }; // throw
      function refuse() {
        try { throw 1; } catch {}
        if (/throw/.test(said.throw())) throw \`\${said.throw()}, and throw again\`;
      }
      region.onEnter(() => refuse());`);
    expect(problems[0]).toMatchObject({
      line: 4,
      column: 41,
      message: expect.stringContaining('we throw it, and throw again'),
    });
  });

  test('spins inside one built-in: then it is its handler’s line', async () => {
    const { project, files } = scripted(onEntering('Array.prototype.indexOf.call({ length: 2 ** 50 }, 1);'));
    const [patient, hasty] = [watchdog(), watchdog(0.2)];
    let watching = patient;
    const started = createDrill(
      project,
      {},
      { files, scripts: await loadScripts(files, (work) => watching(work)) },
    );
    watching = hasty;
    expect(finish(started).problems[0]).toMatchObject({ code: 'callback.timeLimit', line: 2 });
  });
});

test('a missing script is named', async () => {
  expect((await run(null)).problems).toMatchObject([{ code: 'callback.missing', file: FILE }]);
});

test('checking finds a syntax error, and runs nothing', async () => {
  expect(await checkScriptsOf(scripted('throw new Error("It ran");'))).toEqual([]);
  expect(await checkScriptsOf(scripted('\nlet a = ;'))).toMatchObject([
    { code: 'callback.syntax', line: 2, column: 9 },
  ]);
  expect(await checkScriptsOf(scripted('['.repeat(200_000)))).toMatchObject([{ severity: 'error' }]);
});
