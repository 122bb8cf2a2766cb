import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { createDrill } from '../drill/create.ts';
import type { DrillOptions } from '../drill/result.ts';
import type { Outcome } from '../problems/problem.ts';
import { checkProject } from '../project/check.ts';
import { parseProject } from '../project/parse.ts';
import { serialiseProject } from '../project/serialise.ts';
import { valueOf } from '../project/testing/samples.ts';
import { oldTown } from './old-town.ts';
import { createFromTemplate, TEMPLATES } from './templates.ts';

function flawless<T>(outcome: Outcome<T>): T {
  expect(outcome.problems).toEqual([]);
  return valueOf(outcome);
}

function run(template: string, options: DrillOptions) {
  const drill = flawless(createDrill(flawless(createFromTemplate(template)).project, options));
  while (!drill.finished) drill.step();
  drill.dispose();
  return drill.result();
}

test.each(TEMPLATES)('the template $id is saved and read back without a problem', ({ id }) => {
  const { project } = flawless(createFromTemplate(id));
  expect(flawless(parseProject(serialiseProject(project)))).toEqual(project);
});

test.each([2, 3, 4, 5])('the old town of seed %i has no problems', (seed) => {
  expect(checkProject(oldTown(seed))).toEqual([]);
});

test('an unknown template is refused, with the known ones', () => {
  expect(createFromTemplate('__proto__')).toMatchObject({
    ok: false,
    problems: [{ code: 'template.unknown', remedy: expect.stringContaining('empty, demo, bus-stop,') }],
  });
});

// If the generator was changed on purpose, so are the results of `muster run demo`.
test('the old town has the same outlines on every machine', () => {
  const outlines = oldTown().site.buildings.map(({ outline }) => outline);
  expect(
    createHash('sha256').update(JSON.stringify(outlines)).digest('hex').slice(0, 16),
  ).toMatchInlineSnapshot(`"203e67c90003be6c"`);
});

test('the old town holds 5,000 people', () => {
  expect(run('demo', { until: 0 }).people.placed).toBe(5000);
});

test('the empty yard clears', () => {
  expect(run('empty', {})).toMatchObject({ status: 'cleared', people: { out: 200 }, problems: [] });
});

test('a few hundred people clear the old town within minutes, by every exit', () => {
  const result = run('demo', { people: 300 });
  expect(result).toMatchObject({ status: 'cleared', people: { placed: 300, out: 300 }, problems: [] });
  expect(result.clearanceSeconds).toBeLessThan(900);
  for (const { count } of Object.values(result.exits)) expect(count).toBeGreaterThan(0);
});

test("the old town's second scenario closes the main gate while people still use it", () => {
  const drill = flawless(createDrill(oldTown(), { scenario: 'gate-closes', people: 300 }));
  const at = (seconds: number) => {
    while (drill.seconds < seconds && !drill.finished) drill.step();
    return drill.snapshot();
  };
  const [before, after] = [at(40), at(46)];
  drill.dispose();
  expect([before.closed, after.closed]).toEqual([[], ['main-gate']]);
  expect(after.gates['main-gate']).toBeGreaterThan(before.gates['main-gate']);
});

test('the example in the manual of drills clears, and fills its assembly area', () => {
  const manual = readFileSync(new URL('../../docs/drills.md', import.meta.url), 'utf8');
  const drill = flawless(createDrill(flawless(parseProject(manual.split(/```(?:json)?/)[1])), {}));
  while (!drill.finished) drill.step();
  expect(drill.result()).toMatchObject({
    status: 'cleared',
    people: { placed: 160, out: 120, sheltered: 40 },
  });
});
