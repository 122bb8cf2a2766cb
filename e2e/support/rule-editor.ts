import { expect, type Locator, type Page } from '@playwright/test';
import { decode } from 'fast-png';
import type { Point } from '../../shared/geometry/shapes.ts';

type Tint = (red: number, green: number, blue: number) => boolean;

/** The editor and the preview, as a user sees them. */
export class RuleEditor {
  readonly page: Page;
  readonly text: Locator;
  readonly verdict: Locator;
  readonly viewport: Locator;
  /** The line that a jump last led to. */
  private readonly arrival: Locator;

  constructor(page: Page) {
    this.page = page;
    this.text = page.locator('.code-editor .view-lines');
    this.verdict = page.getByRole('status', { name: 'Rule check' });
    this.viewport = page.getByTestId('viewport');
    this.arrival = page.locator('.arrival-line').first();
  }

  word = (text: string) => this.text.getByText(text, { exact: true }).first();

  async open(title: string) {
    await this.page.getByRole('button', { name: 'Rule files' }).click();
    await this.page.getByRole('dialog').getByRole('option', { name: title }).click();
  }

  /** Puts `text` in the place of the whole file, in one step. */
  async replace(text: string) {
    await this.text.click();
    await this.page.keyboard.press('ControlOrMeta+a');
    await this.page.getByRole('textbox', { name: /^Rules in/ }).evaluate((field, pasted) => {
      const clipboardData = new DataTransfer();
      clipboardData.setData('text/plain', pasted);
      field.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true, cancelable: true }));
    }, text);
  }

  async expectArrivalAt(words: string) {
    await expect(async () => {
      const line = this.text.locator('.view-line', { hasText: words }).first();
      const [marked, wanted] = [
        await this.arrival.boundingBox({ timeout: 1000 }),
        await line.boundingBox({ timeout: 1000 }),
      ];
      expect(marked?.y).toBe(wanted!.y);
    }).toPass({ timeout: 60_000 });
  }

  /** The places on the page that lie well inside a patch of that colour in the preview. */
  async patchesOf(tint: Tint): Promise<Point[]> {
    const box = (await this.viewport.boundingBox())!;
    const { data, width, height, channels } = decode(await this.page.screenshot({ clip: box }));
    const has = (x: number, y: number) => {
      const at = channels * (y * width + x);
      return tint(data[at], data[at + 1], data[at + 2]);
    };
    const places: Point[] = [];
    for (let y = 3; y < height - 3; y++)
      for (let x = 3; x < width - 3; x++)
        if (has(x, y) && has(x - 3, y) && has(x + 3, y) && has(x, y - 3) && has(x, y + 3))
          places.push([box.x + x, box.y + y]);
    return places;
  }
}
