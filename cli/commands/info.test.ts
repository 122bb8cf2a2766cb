import { beforeAll, expect, test } from 'vitest';
import { rectangle } from '../../shared/geometry/shapes.ts';
import { build, muster, musterJson, refusedWith, townText, withTown, yard } from '../testing/muster.ts';

beforeAll(() => build('node'));

const built = yard(
  {},
  {
    boundary: rectangle(-10, 0, 90, 50),
    buildings: [
      { id: 'court', outline: rectangle(40, 10, 80, 40), holes: [rectangle(50, 20, 60, 30)] },
      {
        id: 'pair',
        outline: rectangle(0, 20, 5, 30),
        moreOutlines: [{ outline: rectangle(10, 20, 15, 30) }],
      },
    ],
  },
);

test('info measures the site', async () => {
  expect(await musterJson(withTown(built), 'info', 'town')).toMatchObject({
    status: 0,
    answer: {
      buildings: 2,
      footprintArea: 1200,
      courtyards: 1,
      walkableArea: 3800,
      exits: 1,
      extent: [-10, 0, 90, 50],
      problems: [],
    },
  });
  expect((await muster(withTown(built), 'info', 'town')).stdout).toMatch(/Footprint area +1,200 m²/);
});

test.each(['info', 'check', 'run'])(
  '%s reports an error of meaning once, with its place',
  async (command) => {
    const cwd = withTown(yard({ events: [{ at: 5, close: 'west' }] }));
    const result = await musterJson(cwd, command, 'town');
    const line =
      townText(cwd)
        .split('\n')
        .findIndex((text) => text.includes('"west"')) + 1;
    expect(result).toMatchObject(refusedWith('project.unknownId'));
    expect(result.stderr).toContain(`project.json:${line}:20: error: scenarios[0].events[0].close`);
  },
);

test.each(['info', 'check', 'run', 'serve'])('%s refuses a newer format', async (command) => {
  const cwd = withTown({ ...yard(), format: 2 });
  expect(await musterJson(cwd, command, 'town')).toMatchObject(refusedWith('project.newerFormat'));
});

test('check passes a project with warnings, and counts them', async () => {
  const result = await muster(withTown({ ...yard(), nmae: 'Fair' }), 'check', 'town');
  expect(result).toMatchObject({ status: 0, stdout: '0 errors, 1 warning.\n' });
  expect(result.stderr).toContain('If you meant "name"');
});

test('the built-in district has no problems', async () => {
  expect(await musterJson(withTown(built), 'check', 'demo')).toEqual({
    status: 0,
    answer: { problems: [] },
    stderr: '',
  });
});
