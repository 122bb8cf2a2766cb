import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdir, readdir, writeFile } from 'node:fs/promises';
import { expect, test as base } from '@playwright/test';
import type { Tally } from '../shared/film/darkroom.ts';
import { childrenOf, CLI, runProgram } from './support/command-line.ts';
import { archedTown, decodeVideo, differingShare, readPng } from './support/pictures.ts';

type Render = (words: string) => Promise<Tally & { frames: number; depth: { metresPerStep: number } }>;

const test = base.extend<{ render: Render; file: (name: string) => string }>({
  // oxlint-disable-next-line no-empty-pattern
  async file({}, provide, info) {
    await mkdir(info.outputPath('town'));
    await writeFile(info.outputPath('town', 'project.json'), JSON.stringify(archedTown()));
    await provide((name) => info.outputPath(name));
  },
  async render({ file, launchOptions, playwright }, provide) {
    const env = {
      ...process.env,
      MUSTER_CHROMIUM: launchOptions.executablePath ?? playwright.chromium.executablePath(),
    };
    await provide(async (words) => {
      const command = [CLI, 'render', 'town', '--json', '--size', '320x180', ...words.split(' ')];
      return JSON.parse((await runProgram(process.execPath, command, { cwd: file('.'), env })).stdout);
    });
  },
});

test('occlusion removes most of a crowd behind an archway, and changes nothing in the picture', async ({
  render,
  file,
}) => {
  const view = '--at 2 --eye 40,2,1.7 --look 40,20,1.7';
  const [on, off] = await Promise.all([
    render(`${view} --out on.png`),
    render(`${view} --no-occlusion --out off.png`),
  ]);
  const { total, outsideView, occluded, meshes, impostors } = on.people;
  expect([total, outsideView + occluded + meshes + impostors]).toEqual([300, 300]);
  expect(occluded).toBeGreaterThan(0.6 * (total - outsideView));
  expect(off.people).toMatchObject({ outsideView, occluded: 0 });
  expect(on.triangles).toBeLessThan(off.triangles);
  expect(await readPng(file('on.png'))).toMatchObject({ width: 320, height: 180 });
  expect(await differingShare(file('on.png'), file('off.png'))).toBeLessThanOrEqual(0.0005);
});

test('a frame joined by depth equals the frame drawn whole, and a video shows those frames', async ({
  render,
  file,
  page,
}) => {
  const tour = '--at 1 --until 4 --speed 2 --fps 2 --view street --view roofs --no-caption';
  const [whole, joined] = await Promise.all([
    render(`${tour} --out whole-##.png --depth depth-##.png`),
    render(`${tour} --out joined-##.png --depth joined-depth-##.png --workers 2`),
  ]);
  expect(joined.people).toEqual(whole.people);
  for (const frame of ['00', '01', '02']) {
    expect(await differingShare(file(`whole-${frame}.png`), file(`joined-${frame}.png`))).toBe(0);
    expect(await differingShare(file(`depth-${frame}.png`), file(`joined-depth-${frame}.png`))).toBe(0);
  }
  // Above the heads and beside the archway, the wall is 18 m ahead. People stand nearer.
  const { data } = await readPng(file('depth-00.png'));
  const metresIn = (row: number) =>
    Array.from(data.subarray(320 * row, 320 * (row + 1)), (grey) => grey * whole.depth.metresPerStep);
  expect(metresIn(40)[80]).toBeCloseTo(18, 1);
  expect(metresIn(96).filter((metres) => metres < 17).length).toBeGreaterThan(20);

  expect(await render(`${tour} --out tour.mp4`)).toMatchObject({ frames: 3 });
  const { pictures, ...video } = await decodeVideo(page, file('tour.mp4'), [0.25, 0.75, 1.25]);
  expect(video).toEqual({ frames: 3, duration: 1.5, width: 320, height: 180 });
  const stills = await Promise.all(['00', '01', '02'].map((frame) => readPng(file(`whole-${frame}.png`))));
  const mostAlike = pictures.map((picture) => {
    const errors = stills.map((still) =>
      picture.reduce((sum, value, i) => sum + Math.abs(value - still.data[i]), 0),
    );
    return errors.indexOf(Math.min(...errors));
  });
  expect(mostAlike).toEqual([0, 1, 2]);
});

test('Ctrl-C leaves no file and no browser', async ({ file, launchOptions, playwright }) => {
  test.skip(process.platform === 'win32', 'Windows cannot send the signal.');
  const env = {
    ...process.env,
    MUSTER_CHROMIUM: launchOptions.executablePath ?? playwright.chromium.executablePath(),
  };
  const words = [CLI, 'render', 'town', '--out', 'long.webm', '--until', '3000', '--size', '64x36'];
  const child = spawn(process.execPath, words, { cwd: file('.'), env });
  const ended = once(child, 'close');
  let said = '';
  child.stderr.on('data', (text) => (said += text));
  await expect.poll(() => said).toContain('Drawing');
  const browsers = await childrenOf(child.pid!);
  expect(browsers).toHaveLength(1);
  child.kill('SIGINT');
  expect(await ended).toEqual([130, null]);
  expect(() => process.kill(browsers[0], 0)).toThrow('ESRCH');
  expect(await readdir(file('.'))).toEqual(['town']);
});
