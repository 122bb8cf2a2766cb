import type { Page } from '@playwright/test';
import { decode } from 'fast-png';
import type { ProjectInput } from '../shared/project/project.ts';
import { Plan } from './support/plan.ts';
import { readSaved } from './support/studio-page.ts';
import { expect, test } from './support/test.ts';

type Place = [number, number, number];

const lookingAt = (id: string, x: number, y: number, hour: number) => ({
  id,
  eye: [x, y - 2, 8] as Place,
  look: [x, y, 0] as Place,
  hour,
});

/** A tower and a lamp on a square, and one person who has a long way to go. */
const square = (): ProjectInput => ({
  format: 1,
  site: {
    boundary: [
      [0, 0],
      [400, 0],
      [400, 60],
      [0, 60],
    ],
    buildings: [
      {
        id: 'tower',
        outline: [
          [20, 20],
          [30, 20],
          [30, 30],
          [20, 30],
        ],
        height: 20,
        rules: 'builtin:old-town',
      },
    ],
    furniture: [{ id: 'lamp', kind: 'lamp', at: [25, 37] }],
    exits: [
      {
        id: 'east',
        area: [
          [398, 0],
          [400, 0],
          [400, 60],
          [398, 60],
        ],
      },
    ],
  },
  scenarios: [{ id: 'base', crowds: [{ id: 'walker', positions: [[60, 30]], speed: 1, delay: 0 }] }],
  views: [
    lookingAt('noon', 25, 35, 12),
    lookingAt('morning', 25, 35, 7),
    lookingAt('night', 25, 35, 23),
    lookingAt('dark', 60, 50, 23),
  ],
});

const sharp = (page: Page) => page.locator('.viewport[aria-busy=false] canvas[data-quality=fine]');

/** The mean brightness in the middle of the picture. */
async function brightness(page: Page) {
  const { x, y, width, height } = (await sharp(page).boundingBox())!;
  const { data, channels } = decode(
    await page.screenshot({ clip: { x: x + width / 2 - 8, y: y + height / 2 - 8, width: 16, height: 16 } }),
  );
  return [...data].filter((_, i) => i % channels === 1).reduce((sum, green) => sum + green / 256, 0);
}

async function goTo(page: Page, view: string) {
  await page.getByRole('button', { name: 'Saved Views' }).click();
  await page.getByRole('button', { name: `Go to ${view}` }).click();
}

test('shadows follow the sun, lamps light the night, and both return after a lost context', async ({
  open,
}) => {
  const { page } = await open(square());
  const expectBetween = (least: number, most: number) =>
    expect(async () => {
      const seen = await brightness(page);
      expect(seen).toBeGreaterThan(least);
      expect(seen).toBeLessThan(most);
    }).toPass({ timeout: 60_000 });
  const loseContext = async () => {
    const loser = await sharp(page).evaluateHandle((canvas: HTMLCanvasElement) =>
      canvas.getContext('webgl2')!.getExtension('WEBGL_lose_context')!,
    );
    await loser.evaluate((extension) => extension.loseContext());
    await expect(page.getByRole('main')).toContainText('stopped drawing');
    await loser.evaluate((extension) => extension.restoreContext());
    await expect(page.getByRole('main')).not.toContainText('stopped drawing');
  };

  await goTo(page, 'dark');
  await expectBetween(15, 55);
  await goTo(page, 'night');
  await expectBetween(110, 220);
  await loseContext();
  await expectBetween(110, 220);

  await goTo(page, 'noon');
  await expectBetween(60, 110);
  const inShadow = await brightness(page);
  await loseContext();
  await expectBetween(inShadow - 1, inShadow + 1);
  await goTo(page, 'morning');
  await expectBetween(inShadow + 20, 220);
});

test('a walk is stopped by a wall, and is saved as a view', async ({ open }) => {
  const views = [
    { id: 'door', eye: [25, 18.5, 1.7] as Place, look: [25, 30, 1.7] as Place, camera: 'walk' as const },
  ];
  const studio = await open({ ...square(), views });
  const { page } = studio;
  await goTo(page, 'door');
  await expect(page.getByRole('radio', { name: 'Walk' })).toBeChecked();
  await page.getByTestId('viewport').focus();
  for (let step = 0; step < 8; step++) await page.keyboard.press('w');
  await expect(sharp(page)).toBeVisible();
  await studio.command('Save View');
  const [, saved] = (await readSaved(await studio.saveAs('walked'))).views;
  expect(saved).toMatchObject({ name: 'View 1', camera: 'walk' });
  expect(saved.eye[1]).toBeGreaterThan(19.3);
  expect(saved.eye[1]).toBeLessThan(20);

  await studio.command('Frame Site');
  await expect(page.getByRole('radio', { name: '3D' })).toBeChecked();
});

test('the camera follows a person until they are out', async ({ open }) => {
  const project = square();
  project.scenarios = [{ id: 'base', crowds: [{ id: 'walker', positions: [[60, 30]], delay: 900 }] }];
  const studio = await open({ ...project, views: [lookingAt('start', 60, 30.1, 12)] });
  const { page } = studio;
  await goTo(page, 'start');
  await studio.button('Restart Drill').click();
  await expect(sharp(page)).toHaveAttribute('data-people', '1');
  const follow = page.getByRole('radio', { name: 'Follow' });
  await sharp(page).click();
  await follow.click();
  await expect(follow).toBeChecked();
  await expect(page.getByRole('img', { name: 'North arrow' })).not.toHaveCSS('rotate', /^0(rad|deg)$/);
  await page.getByRole('radio', { name: 'Max' }).click();
  await expect(page.getByRole('radio', { name: '3D' })).toBeChecked();
});

test('furniture is placed in plan, and a turned bench shuts people in', async ({ open }) => {
  const studio = await open({
    format: 1,
    site: {
      boundary: [
        [0, 0],
        [12, 0],
        [12, 2],
        [0, 2],
      ],
      exits: [
        {
          id: 'end',
          area: [
            [11, 0],
            [12, 0],
            [12, 2],
            [11, 2],
          ],
        },
      ],
    },
    scenarios: [
      {
        id: 'base',
        crowds: [
          {
            id: 'pair',
            positions: [
              [1, 0.5],
              [1, 1.5],
            ],
          },
        ],
      },
    ],
  });
  const plan = new Plan(studio.page);
  await plan.take('Place Furniture');
  await studio.choose('Kind', 'Bench', plan.bar);
  await plan.click([6, 1]);
  await expect(studio.field('Id')).toHaveValue('bench-1');
  await studio.type('Rotation', '90');
  await studio.runToEnd();
  await expect(studio.section('Last result')).toContainText(/trapped/i);
  await expect(studio.section('Last result')).not.toContainText('Everyone got out');
});
