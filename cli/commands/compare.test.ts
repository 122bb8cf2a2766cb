import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { fenceWithDoor } from '../../shared/drill/testing/projects.ts';
import { rectangle } from '../../shared/geometry/shapes.ts';
import { build, muster, musterJson, refusedWith, withTown, yard } from '../testing/muster.ts';

beforeAll(() => build('node'));

const site = { ...fenceWithDoor(1.2), measuringAreas: [{ id: '<queue>', area: rectangle(12, 3, 15, 7) }] };
const town = () =>
  withTown(yard({ crowds: [{ id: 'all', count: 60, area: rectangle(2, 1, 14, 9), speed: 1.3 }] }, site));

test('each walker gets its own run’s result, a curve and a fundamental diagram', async () => {
  const cwd = town();
  const { status, answer } = await musterJson(
    cwd,
    'compare',
    'town',
    '--walkers',
    'headway,cell',
    '--out',
    'both.html',
  );
  const [headway, cell] = answer.walkers;
  expect([status, answer.problems]).toEqual([0, []]);
  expect(cell.result.clearanceSeconds).toBe(
    (await musterJson(cwd, 'run', 'town', '--walker', 'cell')).answer.clearanceSeconds,
  );
  expect([headway.curve[0], headway.curve.at(-1)]).toEqual([
    [0, 60],
    [headway.result.clearanceSeconds, 0],
  ]);
  expect(headway.diagram[0][1]).toBeCloseTo(1.3, 1);
  expect(headway.diagram.at(-1)[1]).toBeLessThan(0.5);
  const page = readFileSync(join(cwd, 'both.html'), 'utf8');
  expect([page.match(/<figure>/g).length, page.includes('<queue>')]).toEqual([4, false]);
});

test('an unknown walker is refused before any runs', async () => {
  const refused = await musterJson(town(), 'compare', 'town', '--walkers', 'headway,hopping');
  expect(refused).toMatchObject(refusedWith('drill.unknownModel'));
  expect(refused.stderr).not.toContain('Running');
});

test('every parameter is listed with its source, and its value lies in its range', async () => {
  const { walkers } = (await musterJson(town(), 'models')).answer;
  const all = walkers.flatMap(({ parameters }) => Object.values(parameters));
  expect(all.length).toBeGreaterThan(30);
  expect(all.filter(({ value, min, max, source }) => !(value >= min && value <= max && source))).toEqual([]);
});

test('the list of parameters ends each sentence once', async () => {
  const { stdout } = await muster(town(), 'models');
  expect(stdout).toContain('Which rectangle grows next. Akaydın');
  expect(stdout).not.toContain('..');
});
