import { mkdir, mkdtemp, readFile, realpath, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { test as base, expect, type Page } from '@playwright/test';
import type { ShellOptions } from '../../playwright.config.ts';
import type { ProjectInput } from '../../shared/project/project.ts';
import { browserShell, electronShell, type Shell } from './shells.ts';
import { StudioPage } from './studio-page.ts';

interface Fixtures extends ShellOptions {
  /** Starts the studio on a copy of `project`, or on the built-in district. */
  open: (project?: ProjectInput, options?: { firstRun?: boolean }) => Promise<StudioPage>;
  /** Console errors, uncaught exceptions and breaches of the content security policy. Any fails the test. */
  faults: string[];
}

export const fixture = (name: string) => fileURLToPath(new URL(`../fixtures/${name}`, import.meta.url));

export const fairground = async () =>
  JSON.parse(await readFile(fixture('fairground.json'), 'utf8')) as ProjectInput;

async function watch(page: Page, faults: string[]) {
  page.on('console', (message) => message.type() === 'error' && faults.push(message.text()));
  page.on('pageerror', (error) => faults.push(error.stack ?? error.message));
  await page.addInitScript(() =>
    document.addEventListener('securitypolicyviolation', ({ violatedDirective, blockedURI }) =>
      console.error(`Content security policy: ${violatedDirective} blocked ${blockedURI}`),
    ),
  );
}

export const test = base.extend<Fixtures>({
  electronBinary: [null, { option: true }],

  // Playwright reads a fixture's needs from this pattern, and this one has none.
  // oxlint-disable-next-line no-empty-pattern
  async faults({}, provide) {
    const faults: string[] = [];
    await provide(faults);
    expect(faults).toEqual([]);
  },

  async open({ page, electronBinary, faults }, provide) {
    const home = await realpath(await mkdtemp(path.join(tmpdir(), 'muster-e2e-')));
    const shells: Shell[] = [];
    await provide(async (project, { firstRun = false } = {}) => {
      if (!firstRun) await writeFile(path.join(home, 'tour-seen'), '');
      const folder = project && path.join(home, 'given');
      if (folder) {
        await mkdir(folder, { recursive: true });
        await writeFile(path.join(folder, 'project.json'), JSON.stringify(project));
      }
      const launch = { home, folder };
      const shell = await (electronBinary
        ? electronShell(electronBinary, launch)
        : browserShell(page, launch));
      shells.push(shell);
      await watch(shell.page, faults);
      await shell.load();
      const studio = new StudioPage(shell, home);
      await expect(studio.saveState).toBeVisible();
      return studio;
    });
    for (const shell of shells) {
      // Ending the host under a page fails whatever that page is still loading.
      shell.page.removeAllListeners('console').removeAllListeners('pageerror');
      await shell.close();
    }
    await rm(home, { recursive: true, force: true, maxRetries: 5 });
  },
});

export { expect };
