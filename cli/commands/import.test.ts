import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { onWindows, scratch } from '../../host/projects/testing/scratch.ts';
import { rectangle } from '../../shared/geometry/shapes.ts';
import { lacksReference, referencePath } from '../../shared/testing/reference.ts';
import {
  build,
  muster,
  MUSTER,
  musterJson,
  refusedWith,
  start,
  townText,
  withTown,
  yard,
} from '../testing/muster.ts';

beforeAll(() => build('node'));

/** A DXF of closed outlines, each on its layer. */
function drawing(outlines: [layer: string, ring: number[][]][]) {
  const entities = outlines.flatMap(([layer, ring]) => [
    [0, 'LWPOLYLINE', 8, layer, 90, ring.length, 70, 1],
    ring.flatMap(([x, y]) => [10, x, 20, y]),
  ]);
  return `${[0, 'SECTION', 2, 'ENTITIES', ...entities.flat(), 0, 'ENDSEC', 0, 'EOF'].join('\n')}\n`;
}

const plans = {
  'site.dxf': drawing([
    ['use=hall', rectangle(500, 100, 1500, 600)],
    ['Notes', rectangle(1600, 100, 1900, 600)],
  ]),
  'junk.dxf': 'This is no drawing.',
};
const halls = ['site.dxf', '--into', 'town', '--units', 'cm', '--layer', 'use=hall=footprint'];

test('an import alone gives a project that clears, from the named layers only', async () => {
  const cwd = scratch(plans);
  expect(await musterJson(cwd, 'import', ...halls)).toMatchObject({
    status: 0,
    answer: { created: true, added: { buildings: 1 }, buildings: 1, footprintArea: 50 },
  });
  expect(await musterJson(cwd, 'run', 'town', '--people', '20')).toMatchObject({
    status: 0,
    answer: { status: 'cleared', people: { out: 20 } },
  });
});

test('an import extends a project and keeps its unknown fields', async () => {
  const before = { ...yard({ ours: [1] }, { ours: { a: null } }), ours: 'kept' };
  const cwd = withTown(before, plans);
  const { status, stdout } = await muster(cwd, 'import', ...halls);
  expect(status).toBe(0);
  expect(stdout).toContain('Added 1 building');
  expect(JSON.parse(townText(cwd))).toMatchObject({
    ours: 'kept',
    site: { ours: { a: null }, buildings: [{}] },
    scenarios: before.scenarios,
  });
});

test.each(['junk.dxf', 'missing.dxf', 'town'])(
  'importing %s changes nothing and makes no folder',
  async (file) => {
    const cwd = withTown(yard(), plans);
    const [text, files] = [townText(cwd), readdirSync(cwd)];
    for (const into of ['town', 'new/town']) {
      const { status, answer } = await musterJson(cwd, 'import', file, '--into', into);
      expect(status).toBe(2);
      expect(answer.problems).toContainEqual(expect.objectContaining({ severity: 'error' }));
    }
    expect([townText(cwd), readdirSync(cwd)]).toEqual([text, files]);
  },
);

test.each([
  ['project.newerFormat', { ...yard(), format: 2 }],
  ['project.missingField', { format: 1 }],
  ['project.unknownId', yard({ events: [{ at: 1, close: 'nowhere' }] })],
])('a project with %s is left as it was', async (code, project) => {
  const cwd = withTown(project, plans);
  const text = townText(cwd);
  const { status, answer } = await musterJson(cwd, 'import', ...halls);
  expect(status).toBe(2);
  expect(answer.problems).toContainEqual(expect.objectContaining({ code }));
  expect(townText(cwd)).toBe(text);
});

test('the built-in district takes no import', async () => {
  const result = await musterJson(scratch(plans), 'import', 'site.dxf', '--into', 'demo');
  expect(result).toMatchObject(refusedWith('project.builtIn'));
});

test.skipIf(onWindows)('a disk that takes only part of the file leaves the old project whole', async () => {
  const cwd = withTown(yard(), plans);
  const text = townText(cwd);
  const limited = ['sh', '-c', 'ulimit -f 1 && exec "$@"', 'sh', ...MUSTER];
  const { status, stderr } = await start(cwd, [...limited, 'import', ...halls]).ended;
  expect(status).toBe(2);
  expect(stderr).toContain('file.tooLarge');
  expect([townText(cwd), readdirSync(join(cwd, 'town'))]).toEqual([text, ['project.json']]);
});

const ROME = 'data/plans/rome-esquilino.osm';

test.skipIf(lacksReference(ROME))('Rome is imported and cleared', async () => {
  const cwd = scratch();
  expect((await muster(cwd, 'import', referencePath(ROME), '--into', 'rome')).status).toBe(0);
  const { answer } = await musterJson(cwd, 'info', 'rome');
  expect(answer.buildings).toBe(714);
  expect(Math.abs(answer.footprintArea / 424_565 - 1)).toBeLessThan(0.005);
  expect(await musterJson(cwd, 'run', 'rome', '--people', '3000')).toMatchObject({
    status: 0,
    answer: { status: 'cleared', people: { placed: 3000, out: 3000, inside: 0, trapped: 0 } },
  });
});
