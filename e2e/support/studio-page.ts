import { readFile } from 'node:fs/promises';
import path from 'node:path';
import { expect, type Locator, type Page } from '@playwright/test';
import type { Project } from '../../shared/project/project.ts';
import type { Shell } from './shells.ts';

/** The studio as a user handles it, by roles and labels. */
export class StudioPage {
  readonly page: Page;
  readonly shell: Shell;
  readonly home: string;
  readonly dialog: Locator;
  readonly inspector: Locator;
  readonly notices: Locator;
  readonly saveState: Locator;
  readonly clock: Locator;

  constructor(shell: Shell, home: string) {
    const { page } = shell;
    this.page = page;
    this.shell = shell;
    this.home = home;
    this.dialog = page.getByRole('dialog');
    this.inspector = page.getByRole('complementary', { name: 'Inspector' });
    this.notices = page.getByRole('status', { name: 'Notices' });
    this.saveState = page.getByRole('status', { name: 'Save state' });
    this.clock = page.getByRole('timer');
  }

  button = (name: string) => this.page.getByRole('button', { name, exact: true });

  section = (name: string) => this.page.getByRole('region', { name, exact: true });

  field = (label: string, within = this.inspector) => within.getByLabel(label, { exact: true });

  /** The value that a list of facts gives for `name`. */
  fact = (name: string, within: Locator) => within.locator(`dt:text-is("${name}") + dd`);

  goTo = (tab: string) => this.page.getByRole('tab', { name: tab }).click();

  pick = (title: string) => this.page.getByRole('treeitem').filter({ hasText: title }).click();

  async type(label: string, text: string, within = this.inspector) {
    await this.field(label, within).fill(text);
    await this.field(label, within).press('Enter');
  }

  /** Opens a section if it is folded, and returns it. */
  async unfold(name: string) {
    const heading = this.section(name).getByRole('heading').getByRole('button');
    if ((await heading.getAttribute('aria-expanded')) === 'false') await heading.click();
    return this.section(name);
  }

  choose = (label: string, option: string, within = this.inspector) =>
    this.field(label, within).selectOption({ label: option });

  /** Runs a command from the palette, which both shells have. */
  async command(title: string) {
    await this.page.keyboard.press('ControlOrMeta+k');
    await this.dialog.getByRole('combobox').fill(title);
    await expect(this.dialog.getByRole('option', { selected: true })).toContainText(title);
    await this.page.keyboard.press('Enter');
  }

  async drop(file: string) {
    const session = await this.page.context().newCDPSession(this.page);
    const drag = { x: 640, y: 20, data: { items: [], files: [file], dragOperationsMask: 1 } };
    await session.send('Input.dispatchDragEvent', { type: 'dragEnter', ...drag });
    await expect(this.page.getByText('Drop a plan to import it')).toBeVisible();
    await session.send('Input.dispatchDragEvent', { type: 'drop', ...drag });
    await session.detach();
  }

  /** Returns the folder. */
  async saveAs(name: string) {
    await this.shell.answerSaveAs(name, () => this.page.keyboard.press('ControlOrMeta+Shift+s'));
    await expect(this.saveState).toHaveText('Saved');
    return path.join(this.home, 'projects', name);
  }

  async runToEnd() {
    await this.page.getByRole('radio', { name: 'Max' }).click();
    await this.button('Restart Drill').click();
    await this.waitForResult();
  }

  async waitForResult() {
    await this.goTo('Results');
    await expect(this.button('Stop Drill')).toBeDisabled({ timeout: 240_000 });
  }

  async seconds() {
    const parts = (await this.clock.innerText()).split(':');
    return parts.reduce((total, part) => total * 60 + Number(part), 0);
  }
}

export const readSaved = async (folder: string) =>
  JSON.parse(await readFile(path.join(folder, 'project.json'), 'utf8')) as Project;
