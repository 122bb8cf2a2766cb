import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { build, muster, musterJson, refusedWith, townText, withTown, yard } from '../testing/muster.ts';

beforeAll(() => build('node'));

test('the lab ranks the configurations, draws the best and applies it', async () => {
  const cwd = withTown(yard());
  const { status, answer } = await musterJson(
    cwd,
    'lab',
    'town',
    '--resolution',
    '64',
    '--apply',
    '--picture',
    'lab.svg',
    '--show',
    'graph',
  );
  expect(status).toBe(0);
  expect(answer.configurations).toHaveLength(132);
  const [{ seeding, container, expansion, rectangles }] = answer.configurations;
  expect(rectangles).toBeLessThan(answer.quadtree.rectangles);
  expect(JSON.parse(townText(cwd)).scenarios[0]).toMatchObject({
    router: 'adaptive',
    parameters: { adaptive: { resolution: 64, seeding, container, expansion } },
  });
  const svg = readFileSync(join(cwd, 'lab.svg'), 'utf8');
  expect(svg).toMatch(/id="graph"[^>]* d="M/);
  expect(svg).not.toContain('id="vectors"');
  expect((await musterJson(cwd, 'run', 'town')).answer.status).toBe('cleared');

  const { stdout } = await muster(cwd, 'lab', 'town', '--by', 'detour', '--top', '3');
  expect(stdout).toMatch(/^64 × /);
  expect(stdout.match(/ %$/gm)).toHaveLength(4);
});

test.each([
  ['project.builtIn', ['demo', '--apply']],
  ['lab.needsPicture', ['town', '--router', 'field']],
  ['lab.unknownTarget', ['town', '--picture', 'lab.svg', '--to', 'west']],
])('it refuses with %s', async (code, words) => {
  expect(await musterJson(withTown(yard()), 'lab', ...words)).toMatchObject(refusedWith(code));
});
