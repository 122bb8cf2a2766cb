import { LEAST_WINDOW } from '../electron/window.ts';
import { WORKSPACES } from '../renderer/store/state.ts';
import { outOfReach } from './support/accessibility.ts';
import { expect, fairground, test } from './support/test.ts';

/** Just above each width at which the top bar or the drill's controls make room. */
const TIGHT_WIDTHS = [1275, 1260, 1125];

test('no control is cut off, down to the least size of the desktop’s window', async ({ open }) => {
  const studio = await open(await fairground());
  const { page } = studio;
  const check = (what: string) => expect.poll(() => outOfReach(page), what).toEqual([]);
  await studio.command('Draw Barrier');
  for (const width of TIGHT_WIDTHS) {
    await page.setViewportSize({ ...LEAST_WINDOW, width });
    await check(`${width} px`);
  }

  await page.setViewportSize(LEAST_WINDOW);
  await studio.choose('Pace', 'Max', studio.section('Playback'));
  await studio.button('Restart Drill').click();
  await studio.waitForResult();
  for (const workspace of WORKSPACES) {
    await studio.goTo(workspace);
    await check(workspace);
  }
  await studio.button('Welcome Screen').click();
  await check('The welcome screen');
});
