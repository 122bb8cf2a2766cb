import { expect, type Locator, type Page } from '@playwright/test';
import type { Point } from '../../shared/geometry/shapes.ts';

/** The plan view as a user points at it, in metres from `origin`. */
export class Plan {
  readonly page: Page;
  readonly bar: Locator;
  private readonly surface: Locator;
  private readonly origin: Point;

  constructor(page: Page, origin: Point = [0, 0]) {
    this.page = page;
    this.origin = origin;
    this.bar = page.getByRole('region', { name: 'Tool', exact: true });
    this.surface = page.getByTestId('sketch');
  }

  async take(tool: string) {
    await this.page.getByRole('toolbar', { name: 'Drawing tools' }).getByLabel(tool, { exact: true }).click();
    await this.settle();
  }

  /** Waits until the picture is of the viewport's present size. */
  async settle() {
    await expect(async () => {
      const [box, sheet] = [await this.surface.boundingBox(), await this.sheet()];
      expect(sheet[3]).toBeCloseTo(box?.height ?? 0, 0);
    }).toPass();
  }

  async pixelOf([x, y]: Point): Promise<Point> {
    const [east, north, scale] = await this.sheet();
    const box = (await this.surface.boundingBox())!;
    return [
      box.x + box.width / 2 + (this.origin[0] + x - east) * scale,
      box.y + box.height / 2 - (this.origin[1] + y - north) * scale,
    ];
  }

  hover = async (at: Point) => this.page.mouse.move(...(await this.pixelOf(at)));

  click = async (at: Point) => this.page.mouse.click(...(await this.pixelOf(at)));

  async drag(from: Point, to: Point) {
    await this.hover(from);
    await this.page.mouse.down();
    await this.hover(to);
    await this.page.mouse.up();
  }

  async type(text: string) {
    await this.page.keyboard.type(text);
    await this.page.keyboard.press('Enter');
  }

  /** Red, green and blue, as on the screen. */
  async colourAt(at: Point) {
    const [x, y] = await this.pixelOf(at);
    const png = await this.page.screenshot({ clip: { x, y, width: 1, height: 1 } });
    return this.page.evaluate(
      async (bytes) => {
        const context = new OffscreenCanvas(1, 1).getContext('2d')!;
        context.drawImage(await createImageBitmap(new Blob([Uint8Array.from(bytes)])), 0, 0);
        return [...context.getImageData(0, 0, 1, 1).data].slice(0, 3);
      },
      [...png],
    );
  }

  private sheet = async () => (await this.surface.getAttribute('data-sheet'))!.split(',').map(Number);
}
