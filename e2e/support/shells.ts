import { spawn } from 'node:child_process';
import { once } from 'node:events';
import path from 'node:path';
import { createInterface } from 'node:readline';
import { _electron, type Page } from '@playwright/test';
import { CHECKOUT, childrenOf, CLI } from './command-line.ts';

/** What differs between the two ways of running the studio. */
export interface Shell {
  page: Page;
  /** Shows the studio, once the test is listening to the page. */
  load(): Promise<unknown>;
  /** Runs `saveAs` and answers the question that it asks with a folder of this name. */
  answerSaveAs(name: string, saveAs: () => Promise<void>): Promise<void>;
  /** The ids of the processes that the host has started for jobs. */
  jobProcesses(): Promise<number[]>;
  /** Kills the host, as a crash would. */
  kill(): Promise<void>;
  close(): Promise<void>;
}

interface Launch {
  /** A scratch folder for the settings and the projects. */
  home: string;
  /** Without one, the built-in district. */
  folder?: string;
}

const environment = (home: string) => ({ ...(process.env as Record<string, string>), MUSTER_HOME: home });

export async function browserShell(page: Page, { home, folder }: Launch): Promise<Shell> {
  const server = spawn(process.execPath, [CLI, 'serve', ...(folder ? [folder] : []), '--port', '0'], {
    env: environment(home),
    stdio: ['ignore', 'pipe', 'pipe'],
  });
  const exited = once(server, 'close');
  let complaints = '';
  server.stderr.on('data', (chunk) => (complaints += chunk));
  const url = await new Promise<string>((resolve, reject) => {
    createInterface(server.stdout).once('line', resolve);
    exited.then(() => reject(new Error(`The server ended before it gave an address. ${complaints}`)), reject);
  });

  return {
    page,
    load: () => page.goto(url),
    async answerSaveAs(name, saveAs) {
      await saveAs();
      await page.getByLabel('Folder name').fill(name);
      await page.keyboard.press('Enter');
    },
    jobProcesses: () => childrenOf(server.pid!),
    async kill() {
      server.kill('SIGKILL');
      await exited;
    },
    async close() {
      server.kill();
      await exited;
    },
  };
}

export async function electronShell(executablePath: string, { home, folder }: Launch): Promise<Shell> {
  const app = await _electron.launch({
    executablePath,
    args: [`--user-data-dir=${path.join(home, 'electron')}`, CHECKOUT, ...(folder ? [folder] : [])],
    env: environment(home),
    colorScheme: 'dark',
  });
  const page = await app.firstWindow();
  // As in the browser, whatever the screen's size.
  await page.setViewportSize({ width: 1280, height: 720 });
  const child = app.process();

  return {
    page,
    // Loaded again, so that nothing it logs or breaks on the way goes unheard.
    load: () => page.waitForURL(/^muster:/).then(() => page.reload()),
    async answerSaveAs(name, saveAs) {
      await app.evaluate(
        ({ dialog }, filePath) => {
          dialog.showSaveDialog = () => Promise.resolve({ canceled: false, filePath });
        },
        path.join(home, 'projects', name),
      );
      await saveAs();
    },
    jobProcesses: () =>
      app.evaluate((electron) =>
        electron.app
          .getAppMetrics()
          .filter(({ serviceName }) => serviceName === 'node.mojom.NodeService')
          .map(({ pid }) => pid),
      ),
    async kill() {
      const exited = once(child, 'exit');
      child.kill('SIGKILL');
      await exited;
    },
    async close() {
      if (child.killed) return;
      // Destroyed, not closed, or unsaved changes would raise a native question.
      await app.evaluate(({ BrowserWindow }) =>
        BrowserWindow.getAllWindows().forEach((open) => open.destroy()),
      );
      await app.close();
    },
  };
}
