import { beforeAll, expect, test } from 'vitest';
import { asText, madeUp } from '../../../shared/learning/steering/testing/tracks.ts';
import { build, musterJson, refusedWith, townText, withTown, yard } from '../../testing/muster.ts';

beforeAll(() => build('node'));

const weaving = (sway) =>
  asText(
    madeUp(
      Array.from({ length: 8 }, (_, i) => (t) => [1.2 * t, 3 * i + sway * Math.sin(t + i)]),
      8,
    ),
  );

const town = () => withTown(yard(), { 'a.txt': weaving(0.3), 'b.txt': weaving(0.4), 'notes.mkb': 'Mine' });

test('a project learns from one file, and is scored on and fitted to another', async () => {
  const cwd = town();
  expect((await musterJson(cwd, 'learn', 'a.txt', '--into', 'town')).answer).toMatchObject({
    people: 8,
    examples: 8 * 19,
  });
  expect((await musterJson(cwd, 'run', 'town')).answer.status).toBe('cleared');
  const scored = await musterJson(cwd, 'score', 'b.txt', '--project', 'town', '--walkers', 'headway,learned');
  expect(scored.answer).toMatchObject({
    walkers: [{ walker: 'learned', file: 'walkers/steering-a.mkb' }, { walker: 'headway' }],
    problems: [],
  });
  const { answer } = await musterJson(
    cwd,
    'fit',
    'b.txt',
    '--project',
    'town',
    '--parameters',
    'relaxation',
    '--walker',
    'social',
    '--apply',
  );
  expect(JSON.parse(townText(cwd)).scenarios[0]).toMatchObject({
    walker: 'social',
    parameters: { social: { relaxation: answer.parameters[0].after } },
  });
});

test('a run is walked again, and measured at a line that is given', async () => {
  const ways = Array.from({ length: 4 }, (_, i) => (t) => [2 + i + t, 2 + 2 * i]);
  const cwd = withTown(yard(), { 'run.txt': asText(madeUp(ways, 20)) });
  const words = 'rerun run.txt --site town --walkers cell,cell --line 15,0,15,10';
  expect((await musterJson(cwd, ...words.split(' '))).answer).toMatchObject({
    measured: { people: 4, lines: [{ count: 4, spanSeconds: expect.closeTo(3, 1) }] },
    walkers: [{ walker: 'cell', status: 'cleared', left: 0, lines: [{ count: 4 }] }],
  });
});

test.each([
  ['rerun a.txt --site town', 'rerun.nothingToMeasure'],
  ['learn a.txt --out notes.mkb', 'learn.fileExists'],
  ['score a.txt --walker-file learned=notes.mkb --walkers learned', 'knowledge.notKnowledge'],
  ['fit a.txt --apply', 'cli.usage'],
])('%s is refused', async (line, code) =>
  expect(await musterJson(town(), ...line.split(' '))).toMatchObject(refusedWith(code)),
);
