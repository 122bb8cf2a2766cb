import { readFile } from 'node:fs/promises';
import path from 'node:path';
import { WORKSPACES } from '../renderer/store/state.ts';
import { outOfReach, violationsOf } from './support/accessibility.ts';
import { expect, fairground, test } from './support/test.ts';

test('the chosen theme outlasts the host and its address', async ({ open }) => {
  const first = await open(await fairground());
  const before = await first.page.locator('html').getAttribute('data-theme');
  const [title, chosen] = before === 'dark' ? ['Use Light Theme', 'light'] : ['Use Dark Theme', 'dark'];
  await first.button(title).click();
  await expect.poll(() => readFile(path.join(first.home, 'theme'), 'utf8').catch(() => '')).toBe(chosen);
  await first.shell.kill();
  const second = await open(await fairground());
  await expect(second.page.locator('html')).toHaveAttribute('data-theme', chosen);
});

test('the welcome screen, the tour and every workspace pass axe and fit the window, in both themes', async ({
  open,
}) => {
  const project = await fairground();
  project.site.buildings![0].rules = 'builtin:warehouse';
  const studio = await open(project);
  const { page } = studio;
  async function check(what: string) {
    expect.soft([...(await violationsOf(page)), ...(await outOfReach(page))], what).toEqual([]);
  }
  await studio.pick('Market hall');
  await studio.runToEnd();
  for (const theme of ['light', 'dark']) {
    await studio.button(theme === 'light' ? 'Use Light Theme' : 'Use Dark Theme').click();
    await expect(page.locator('html')).toHaveAttribute('data-theme', theme);
    for (const workspace of WORKSPACES) {
      await studio.goTo(workspace);
      if (workspace === 'Rules') await expect(page.locator('.code-editor .view-line').first()).toBeVisible();
      await check(`${workspace}, ${theme}`);
    }
  }

  await studio.button('Welcome Screen').click();
  await expect(studio.section('Recent')).toContainText('Fairground');
  const coloursOfYard = () =>
    studio.dialog
      .getByRole('button', { name: 'Empty yard' })
      .locator('canvas')
      .evaluate((canvas: HTMLCanvasElement) => {
        const { data } = canvas.getContext('2d')!.getImageData(0, 0, canvas.width, canvas.height);
        return new Set(new Uint32Array(data.buffer)).size;
      });
  await expect.poll(coloursOfYard).toBeGreaterThan(4);
  await check('The welcome screen');
  await studio.button('Shortcuts').click();
  await expect(studio.fact('Save', studio.dialog)).toHaveText(/^(Ctrl\+|⌘)S$/);
  await page.keyboard.press('Escape');

  await studio.command('Take the Tour');
  for (const workspace of WORKSPACES) {
    await expect(page.getByRole('tab', { name: workspace })).toHaveAttribute('aria-selected', 'true');
    await studio.button('Next').click();
  }
  await check('The tour');
  await studio.button('Done').click();
  await expect(studio.section('Tour')).toHaveCount(0);
});
