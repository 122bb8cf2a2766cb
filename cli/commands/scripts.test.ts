import { expect, test } from 'vitest';
import { coat, field, painted, walker } from '../../shared/drill/testing/paint.ts';
import { muster, musterJson, withTown } from '../testing/muster.ts';

function townWith(script: string, scenario = {}) {
  const regions = [{ id: 'porch', colour: '#ff0000', action: 'script', script: 'porch.js' }];
  const porch = coat('callback', [20, 8], (x) => (x > 4 && x < 6 ? 0xff0000 : 0), { regions });
  const { project, files } = painted(field(20, 8), { crowds: [walker(3, 4)], ...scenario }, porch);
  const pictures = Object.fromEntries([...files].map(([path, bytes]) => [`town/${path}`, bytes]));
  return withTown(project, { ...pictures, 'town/porch.js': script });
}

test.each([
  ['run', 'callback.timeLimit', 'region.onEnter(() => {\n  while (true) {}\n});'],
  ['check', 'callback.syntax', 'region.onEnter(() => {\n  let = = 1;\n});'],
])('%s reports %s with its line, status 2 and no figures', async (command, code, script) => {
  const { status, answer } = await musterJson(townWith(script), command, 'town');
  expect(status).toBe(2);
  expect(answer.problems).toMatchObject([{ code, subject: 'porch', file: 'porch.js', line: 2 }]);
  expect(answer).not.toHaveProperty('people');
});

test('a run tells of roles, the incident and what a script counted, as plain text', async () => {
  const events = [{ at: 2, incident: { centre: [5, 4], radius: 2, name: 'Fire' } }];
  const town = townWith('region.onEnter(() => region.count("guests\\x1b[2J"));', { events });
  const { stdout } = await muster(town, 'run', 'town');
  expect(stdout).toMatch(/That is [\d.]+ s after the alarm, at 2 s\./);
  expect(stdout).toMatch(/flee +1: 1 out/);
  expect(stdout).toMatch(/Fire, at 2 s\n +In the danger zone +1\n +Zone clear after +[\d.]+ s/);
  expect(stdout).toContain('porch  1 entered, guests\\u001b[2J: 1');
});
