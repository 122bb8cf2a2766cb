// Whether the real studio, in a real browser, keeps answering during the largest drill.
import { mkdir, writeFile } from 'node:fs/promises';
import path from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import type { Page } from '@playwright/test';
import { browserShell, type Shell } from '../../e2e/support/shells.ts';
import { findBrowsers } from '../../host/rendering/browsers.ts';
import { quantile } from '../../shared/maths/numbers.ts';
import { clock } from '../support/drills.ts';
import { show, type Finding } from '../support/findings.ts';
import { gridCity, gridCityProject } from '../support/grid-city.ts';
import { inScratchFolder } from '../support/scratch.ts';
import { valueOf } from '../support/value-of.ts';
import { SIZE } from './cities.ts';

const [BLOCKS, PEOPLE] = [58, 1_000_000];

/** Seconds. */
const TARGET = { usualWait: 0.1, longestWait: 1, stop: 1 };
const INTO_SET_UP = 3;
const WATCHED = 15;

/** Milliseconds for anything at all, however busy the machine. */
const PATIENCE = 600_000;

const within = (work: string, seconds: number, most: number): Finding => ({
  work,
  measured: `${(1000 * seconds).toFixed(0)} ms`,
  target: `${1000 * most} ms`,
  met: seconds < most,
});

/** For each hundredth of a second, how long a click that came then would have waited for the page. */
function waitsDuring(page: Page, seconds: number): Promise<number[]> {
  return page.evaluate(async (lasting) => {
    const found: number[] = [];
    for (let due = performance.now(), end = due + 1000 * lasting; due < end;) {
      await new Promise((resolve) => setTimeout(resolve, due - performance.now()));
      for (const now = performance.now(); due <= now; due += 10) found.push((now - due) / 1000);
    }
    return found;
  }, seconds);
}

async function answering(when: string, page: Page, seconds: number): Promise<Finding[]> {
  const waits = await waitsDuring(page, seconds);
  return [
    within(`${when}, the page answers 19 times in 20 within`, quantile(waits, 0.95), TARGET.usualWait),
    within(`${when}, it always answers within`, Math.max(...waits), TARGET.longestWait),
  ];
}

/** From the click until the page says so and the drill's process has gone. */
async function stopping(when: string, shell: Shell): Promise<Finding> {
  const button = shell.page.getByRole('button', { name: 'Stop Drill', exact: true });
  const { x, y, width, height } = (await button.boundingBox())!;
  if (!(await button.isEnabled())) throw new Error('The drill has ended by itself.');
  const started = clock();
  await shell.page.mouse.click(x + width / 2, y + height / 2);
  while ((await button.isEnabled()) || (await shell.jobProcesses()).length > 0) await delay(10);
  return within(`${when}, Stop takes`, clock() - started, TARGET.stop);
}

async function watch(shell: Shell): Promise<Finding[]> {
  const { page } = shell;
  const play = (): Promise<void> => page.getByRole('button', { name: 'Play Drill', exact: true }).click();
  await shell.load();
  await page.locator('canvas[data-quality="fine"]').waitFor();
  await play();
  const findings = [
    ...(await answering('During set-up', page, INTO_SET_UP)),
    await stopping('During set-up', shell),
  ];
  await play();
  const drawn = async (): Promise<number> =>
    Number(await page.locator('canvas[data-people]').getAttribute('data-people'));
  const stop = page.getByRole('button', { name: 'Stop Drill', exact: true });
  while ((await drawn()) === 0 && (await stop.isEnabled())) await delay(200);
  findings.push(...(await answering('During the drill', page, WATCHED)));
  console.log(`\nThe drill was watched up to ${await page.getByRole('timer').innerText()}.`);
  return [...findings, await stopping('During the drill', shell)];
}

async function inBrowser(home: string): Promise<boolean> {
  const { chromium } = await import('@playwright/test');
  const [executablePath] = valueOf(findBrowsers());
  const folder = path.join(home, 'city');
  await mkdir(folder);
  await writeFile(
    path.join(folder, 'project.json'),
    JSON.stringify(gridCityProject(gridCity(BLOCKS), PEOPLE)),
  );
  const browser = await chromium.launch({
    executablePath,
    args: ['--enable-unsafe-swiftshader', '--enable-gpu'],
  });
  let shell: Shell | undefined;
  try {
    const page = await browser.newPage({ viewport: SIZE });
    page.setDefaultTimeout(PATIENCE);
    shell = await browserShell(page, { home, folder });
    return show(`The studio with 1,000,000 people in ${BLOCKS} × ${BLOCKS} blocks`, await watch(shell));
  } finally {
    await browser.close();
    await shell?.close();
  }
}

export const responsive = (): Promise<boolean> => inScratchFolder(inBrowser);
