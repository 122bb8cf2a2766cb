// What needs no browser. The pictures themselves are checked in e2e/render.spec.ts.
import { chmodSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { rectangle } from '../../../shared/geometry/shapes.ts';
import { completeProject } from '../../../shared/project/project.ts';
import { build, MUSTER, musterJson, refusedWith, start, withTown, yard } from '../../testing/muster.ts';
import { nameOfFrame, storyboardOf, type RenderFlags } from './flags.ts';

beforeAll(() => build('node'));

const gate = { id: 'gate', name: 'North gate', eye: [1, 2, 3], look: [4, 5, 6], fov: 30, hour: 9 };
const project = completeProject({ ...yard(), views: [gate] } as Parameters<typeof completeProject>[0]);
const usual = {
  size: { width: 64, height: 36 },
  occlusion: true,
  colour: 'natural',
  at: 0,
  fps: 30,
  speed: 1,
};
const plan = (flags: Partial<RenderFlags>, recorded?: number) =>
  storyboardOf(project, { ...usual, out: 'a.png', ...flags } as RenderFlags, recorded);

test('a video lasts ten seconds, or to the end of its recording, unless it is told when to end', () => {
  expect(plan({ out: 'a.MP4', at: 5, speed: 2 })).toMatchObject({ value: { at: 5, until: 25 } });
  expect(plan({ out: 'a.webm' }, 42)).toMatchObject({ value: { until: 42 } });
  expect(plan({ out: 'a-###.png', until: 3 }, 42)).toMatchObject({ value: { until: 3 } });
  expect(plan({ until: 3 })).toMatchObject({ value: { until: 0 }, problems: [{ code: 'render.oneFrame' }] });
  expect(nameOfFrame('take ##/a-###.png', 7)).toBe('take ##/a-007.png');
});

test('a saved view is found by id or name, and flags override its lens and its hour', () => {
  expect(plan({ view: ['gate'] })).toMatchObject({
    value: { vantages: [{ eye: gate.eye, fov: 30, hour: 9 }] },
  });
  expect(plan({ view: ['North gate'], fov: 70, hour: 0 })).toMatchObject({
    value: { vantages: [{ fov: 70, hour: 0 }] },
  });
  expect(plan({ eye: [0, 0, 1], look: [1, 0, 1] })).toMatchObject({ value: { vantages: [{ fov: 50 }] } });
});

test.each<[string, number[], string[]]>([
  ['in a room', [2, 2, 1.7], ['render.indoors']],
  ['in the street', [-2, 2, 1.7], []],
  ['in the courtyard', [15, 15, 1.7], []],
  ['in the archway', [15, 2, 1.7], []],
  ['above the roof', [2, 2, 13], []],
])('only a camera inside a building gets a warning: %s', (_, eye, codes) => {
  const block = {
    id: 'block',
    outline: rectangle(0, 0, 30, 30),
    holes: [rectangle(10, 10, 20, 20)],
    passages: [
      {
        line: [
          [15, 0],
          [15, 10],
        ],
      },
    ],
    height: 12,
  };
  const town = completeProject(yard({}, { buildings: [block] }) as Parameters<typeof completeProject>[0]);
  for (const out of ['a.png', 'a.mp4']) {
    const { problems } = storyboardOf(town, { ...usual, out, eye, look: [50, 50, 2] } as RenderFlags);
    expect(problems.map(({ code }) => code)).toEqual(codes);
  }
});

test.each<[Partial<RenderFlags>, string]>([
  [{ eye: [0, 0, 1] }, 'go together'],
  [{ eye: [0, 0, 1], look: [0, 0, 1] }, 'the same point'],
  [{ view: ['__proto__'] }, 'no saved view'],
  [{ view: ['gate', 'gate'] }, 'one view'],
  [{ out: 'a.mp4', at: 5, until: 5 }, 'would end'],
  [{ out: 'a.mp4', until: 1e9 }, 'million'],
  [{ out: 'a.mp4', depth: 'd.png' }, 'of its own'],
  [{ depth: './a.png' }, 'same file'],
])('%j is refused', (flags, words) => {
  expect(plan(flags)).toMatchObject({ ok: false, problems: [{ message: expect.stringContaining(words) }] });
});

test.each([
  ['cli.usage', ['--out', 'town/project.json']],
  ['cli.usage', ['--out', 'a.png', '--size', '0x10']],
  ['cli.usage', ['--out', 'a.png', '--eye', '1,2', '--look', '1,2,3']],
  ['cli.usage', ['--out', 'a.png', '--fov', '180']],
])('%s for %j', async (code, words) => {
  expect(await musterJson(withTown(yard()), 'render', 'town', ...words)).toMatchObject(refusedWith(code));
});

test.skipIf(process.platform === 'win32').each([
  ['absent', 'render.noBrowser', 'not a program'],
  ['broken', 'render.browserFailed', 'libnss3 is missing'],
])('a browser that is %s gets a clear error, and nothing is left behind', async (name, code, words) => {
  const cwd = withTown(yard(), { broken: '#!/bin/sh\necho "libnss3 is missing" >&2\nexit 127\n' });
  chmodSync(join(cwd, 'broken'), 0o755);
  const env = { MUSTER_CHROMIUM: join(cwd, name), TMPDIR: cwd };
  const { status, stdout } = await start(cwd, [...MUSTER, 'render', 'town', '--out', 'a.png', '--json'], env)
    .ended;
  expect(status).toBe(2);
  expect(JSON.parse(stdout).problems).toMatchObject([{ code, message: expect.stringContaining(words) }]);
  expect(readdirSync(cwd).toSorted()).toEqual(['broken', 'town']);
});
