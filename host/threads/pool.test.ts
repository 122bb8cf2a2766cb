import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { build, musterJson } from '../../cli/testing/muster.ts';
import { everything } from '../../shared/drill/testing/everything.ts';
import { scratch } from '../projects/testing/scratch.ts';

// Threads start from the built bundle.
beforeAll(() => build('node'));

test('with every feature in use, the number of threads changes nothing', async () => {
  const folder = scratch();
  writeFileSync(join(folder, 'project.json'), JSON.stringify(everything()));
  const runWith = async (threads) => {
    const words = ['run', '.', '--threads', threads, '--trajectories', 'paths.txt'];
    const { answer, stderr } = await musterJson(folder, ...words);
    expect(stderr).not.toContain('thread ended');
    return { result: { ...answer, timing: null }, paths: readFileSync(join(folder, 'paths.txt')) };
  };
  const one = await runWith('1');
  expect(one.result.people).toMatchObject({ placed: 2260, sheltered: 40 });
  for (const threads of ['2', '5']) {
    const many = await runWith(threads);
    expect(many.result).toEqual(one.result);
    expect(many.paths.equals(one.paths)).toBe(true);
  }
});
