import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { writeFile } from 'node:fs/promises';
import { createInterface } from 'node:readline';
import { expect, test, type Page } from '@playwright/test';
import { CLI } from './support/command-line.ts';
import { archedTown } from './support/pictures.ts';

const picture = (page: Page) => page.getByRole('application');

const pixelsOf = (page: Page) =>
  page
    .locator('canvas')
    .evaluate((canvas: HTMLCanvasElement) => [
      ...canvas.getContext('2d')!.getImageData(0, 0, canvas.width, canvas.height).data,
    ]);

async function meanDifference(pages: Page[]) {
  for (const page of pages) await expect(picture(page)).toHaveAttribute('aria-busy', 'false');
  const [a, b] = await Promise.all(pages.map(pixelsOf));
  return a.reduce((sum, value, i) => sum + Math.abs(value - b[i]), 0) / a.length;
}

test('two browsers watch one drill from cameras of their own, one drawing and one receiving frames', async ({
  context,
  launchOptions,
  playwright,
}, info) => {
  await writeFile(info.outputPath('project.json'), JSON.stringify(archedTown()));
  const env = {
    ...process.env,
    MUSTER_CHROMIUM: launchOptions.executablePath ?? playwright.chromium.executablePath(),
  };
  const server = spawn(process.execPath, [CLI, 'watch', info.outputDir, '--paused', '--size', '192x108'], {
    env,
  });
  const ended = once(server, 'close');
  try {
    const [url] = (await once(createInterface(server.stdout), 'line')) as string[];
    const pages = [await context.newPage(), await context.newPage()];
    const [drawing, receiving] = pages;
    await Promise.all([drawing.goto(url), receiving.goto(`${url}&frames`)]);
    await expect(drawing.getByText('0:00 · 2 browsers watching')).toBeVisible();
    await expect(receiving.getByRole('radio', { name: 'Receive Frames' })).toBeChecked();

    await drawing.getByLabel('Your camera').selectOption('Street');
    const apart = await meanDifference(pages);
    await receiving.getByLabel('Your camera').selectOption('Street');
    expect(await meanDifference(pages)).toBeLessThan(apart / 3);
    await picture(drawing).press('Shift+ArrowLeft');
    await expect(drawing.getByLabel('Your camera')).toHaveValue('-1');

    await receiving.getByRole('button', { name: 'Play' }).click();
    await expect(picture(drawing)).not.toHaveAttribute('data-seconds', '0');
    await drawing.getByRole('button', { name: 'Pause' }).click();
    await expect(receiving.getByRole('button', { name: 'Play' })).toBeVisible();
    const times = () => Promise.all(pages.map((page) => picture(page).getAttribute('data-seconds')));
    await expect.poll(async () => new Set(await times()).size).toBe(1);

    await receiving.getByRole('button', { name: 'Restart' }).click();
    await expect.poll(times).toEqual(['0', '0']);
    server.kill();
    await expect(drawing.getByRole('alert')).toContainText('no longer served');
  } finally {
    server.kill();
    await ended;
  }
});
