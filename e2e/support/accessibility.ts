import type { Page } from '@playwright/test';
import axe from 'axe-core';

/** What axe finds wrong with the page as it stands, by all its usual rules, one line for each element. */
export async function violationsOf(page: Page): Promise<string[]> {
  // Evaluated rather than added as a script, which the content security policy would refuse.
  if (!(await page.evaluate(() => 'axe' in window))) await page.evaluate(axe.source);
  return page.evaluate(async () => {
    const { violations } = await (window as unknown as { axe: typeof axe }).axe.run({
      resultTypes: ['violations'],
    });
    return violations.flatMap(({ id, nodes }) =>
      nodes.map(({ html, failureSummary }) => `${id}: ${html.slice(0, 200)} ${failureSummary}`),
    );
  });
}

/** Controls that are cut off at the side, or lie outside the window with no way to scroll to them. */
export const outOfReach = (page: Page): Promise<string[]> =>
  page.evaluate(() => {
    function isCut(control: Element): boolean {
      const box = control.getBoundingClientRect();
      if (box.width <= 1 || control.closest('.monaco-editor') || !control.checkVisibility()) return false;
      let [across, down] = [true, true];
      for (let around = control.parentElement; around; around = around.parentElement) {
        const { overflowX, overflowY } = getComputedStyle(around);
        const isWindow = around === document.documentElement;
        const room = isWindow ? new DOMRect(0, 0, innerWidth, innerHeight) : around.getBoundingClientRect();
        if (room.height === 0) continue;
        across &&= !around.querySelector(':scope > table');
        down &&= !/auto|scroll/.test(overflowY);
        if (
          across &&
          (isWindow || overflowX !== 'visible') &&
          (box.left < room.left - 1 || box.right > room.right + 1)
        )
          return true;
        if (
          down &&
          (isWindow || overflowY !== 'visible') &&
          (box.top < room.top - 1 || box.bottom > room.bottom + 1)
        )
          return true;
      }
      return false;
    }
    return [...document.querySelectorAll('button, input, select, a')]
      .filter(isCut)
      .map(({ outerHTML }) => outerHTML.slice(0, 200));
  });
