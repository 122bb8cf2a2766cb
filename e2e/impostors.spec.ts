// Compares levels of detail as the real shaders draw them.
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect, test, type Page } from '@playwright/test';
import { build } from 'vite';
import type { PortraitPage, Sitting } from '../renderer/viewport/people/testing/portraits.ts';
import { SHEET_WIDTH, type Sheet } from '../shared/figures/impostors/bake.ts';

const ROOT = fileURLToPath(new URL('../renderer/viewport/people/testing', import.meta.url));
const [PEOPLE, WIDTH] = [8, 128];

let page: Page;
let outDir: string;
const faults: string[] = [];

test.describe.configure({ mode: 'serial' });

test.beforeAll(async ({ browser }) => {
  outDir = await mkdtemp(path.join(tmpdir(), 'muster-portraits-'));
  const rolldownOptions = { input: path.join(ROOT, 'portraits.html') };
  await build({
    configFile: false,
    root: ROOT,
    logLevel: 'error',
    worker: { format: 'es' },
    build: { outDir, minify: false, reportCompressedSize: false, rolldownOptions },
  });
  page = await browser.newPage();
  page.on('console', (message) => message.type() === 'error' && faults.push(message.text()));
  await page
    .context()
    .route('**/*', (route) =>
      route.fulfill({ path: path.join(outDir, new URL(route.request().url()).pathname) }),
    );
  await page.goto('https://portraits.test/portraits.html');
});

test.afterEach(() => expect(faults.splice(0)).toEqual([]));

test.afterAll(async () => {
  await page.close();
  await rm(outDir, { recursive: true, force: true });
});

/** For each person, the red, green, blue and alpha of every pixel round them. */
async function portraits(sitting: Sitting): Promise<number[][][]> {
  const text = await page.evaluate((given) => (window as unknown as PortraitPage).portraits(given), sitting);
  const bytes = Buffer.from(text, 'base64');
  const people = Array.from({ length: PEOPLE }, (): number[][] => []);
  for (let pixel = 0; pixel < bytes.length / 4; pixel++) {
    people[Math.floor(pixel / WIDTH) % PEOPLE].push([...bytes.subarray(4 * pixel, 4 * pixel + 4)]);
  }
  return people;
}

const both = async (sitting: Omit<Sitting, 'level'>) =>
  [
    await portraits({ ...sitting, level: 'mesh' }),
    await portraits({ ...sitting, level: 'impostor' }),
  ] as const;

const isDrawn = (pixel: number[]) => pixel[3] > 0;

const sum = (values: number[]) => values.reduce((total, value) => total + value, 0);

/** Intersection over union. */
function overlapOf(one: number[][], other: number[][]): number {
  const covers = one.map((pixel, i) => Number(isDrawn(pixel)) + Number(isDrawn(other[i])));
  return covers.filter((cover) => cover === 2).length / covers.filter((cover) => cover > 0).length;
}

function meanColour(people: number[][][]): number[] {
  const drawn = people.flat().filter(isDrawn);
  return [0, 1, 2].map((channel) => sum(drawn.map((pixel) => pixel[channel])) / drawn.length);
}

test('an impostor’s silhouette overlaps its mesh’s by 85 %, from all round and from above', async () => {
  // Most lie half way between two baked elevations, which is the worst place.
  const views = [[2, 0], [10, 1.24], [24.4, 3], [39, 1.24], [52.4, 3], [65, 1.24], [74.4, 1.24], [82.7, 3]]; // prettier-ignore
  for (const [elevation, speed] of views) {
    const [meshes, impostors] = await both({ elevation, speed });
    const overlaps = meshes.map((mesh, person) => overlapOf(mesh, impostors[person]));
    expect(Math.min(...overlaps), `from ${elevation}° at ${speed} m/s`).toBeGreaterThanOrEqual(0.85);
  }
});

test('the sun, a building’s shadow, a fire and a street lamp light an impostor as they light its mesh', async () => {
  // Beside the picture, so that only its light is in it.
  const fire: Sitting['incidents'] = [{ centre: [-44, -8], radius: 3, severity: 1, at: 0 }];
  const lights = {
    morning: { hour: 8 },
    shaded: { hour: 8, place: 'byHall' },
    noon: { hour: 12 },
    night: { hour: 23 },
    fire: { hour: 23, incidents: fire },
    lampBefore: { hour: 23, place: 'lampBefore' },
    lampBehind: { hour: 23, place: 'lampBehind' },
  } as const;
  const seen: Record<string, number[]> = {};
  for (const [name, light] of Object.entries(lights)) {
    const [mesh, impostor] = (await both({ elevation: 30, speed: 1.24, ...light })).map(meanColour);
    expect(Math.max(...mesh.map((value, i) => Math.abs(value - impostor[i]))), name).toBeLessThan(6);
    seen[name] = impostor;
  }
  expect(sum(seen.noon)).toBeGreaterThan(1.1 * sum(seen.morning));
  expect(sum(seen.morning)).toBeGreaterThan(1.05 * sum(seen.shaded));
  const [red, , blue] = seen.fire.map((value, i) => value - seen.night[i]);
  expect(blue).toBeGreaterThan(0);
  expect(red).toBeGreaterThan(Math.max(10, 3 * blue));

  const gainFrom = (lamp: string) => seen[lamp].map((value, i) => value - seen.night[i]);
  const [before, behind] = [gainFrom('lampBefore'), gainFrom('lampBehind')];
  expect(before[0], 'lamplight is warm').toBeGreaterThan(Math.max(10, 1.5 * before[2]));
  expect(sum(behind), 'the side that looks away gets little').toBeLessThan(0.6 * sum(before));
  const unlit = { level: 'impostor', elevation: 30, speed: 1.24, localLights: false } as const;
  expect(sum(meanColour(await portraits({ ...unlit, ...lights.lampBefore })))).toBeCloseTo(
    sum(seen.night),
    0,
  );
});

test('people’s shadows fall away from the sun', async () => {
  const shadowsAt = async (hour: number) => {
    const sitting = { level: 'impostor', elevation: 65, speed: 0, hour } as const;
    const [bodies, scene] = [await portraits(sitting), await portraits({ ...sitting, shows: 'all' })];
    const paving = scene[0].map(([, green]) => green).sort((a, b) => a - b)[scene[0].length / 2];
    // Pixels to the east of the person.
    return scene.flatMap((pixels, person) =>
      pixels.flatMap(([, green], i) =>
        green < 0.8 * paving && !isDrawn(bodies[person][i]) ? [(i % WIDTH) - WIDTH / 2] : [],
      ),
    );
  };
  const [morning, afternoon] = [await shadowsAt(11), await shadowsAt(13)];
  expect(Math.min(morning.length, afternoon.length)).toBeGreaterThan(400 * PEOPLE);
  expect(sum(morning) / morning.length).toBeLessThan(-5);
  expect(sum(afternoon) / afternoon.length).toBeGreaterThan(5);
});

for (const [subject, levels, least, growth, steps, most] of [
  ['person', 'dot to impostor', 4.2, 1.025, 9, 0.5],
  ['person', 'impostor to mesh', 33.6, 1.025, 9, 0.5],
  ['person', 'coarse to fine mesh', 60, 1.025, 9, 0.5],
  ['hall', 'mass to facades', 2.8, 1.06, 8, 0.3],
] as const) {
  test(`no step of an approach makes more than ${100 * most} % of the change from ${levels}`, async () => {
    const sizes = Array.from({ length: steps }, (_, i) => least * growth ** i);
    const changes = await page.evaluate(
      (given) => (window as unknown as PortraitPage).approach(given.subject, given.sizes),
      { subject, sizes },
    );
    expect(Math.max(...changes)).toBeLessThan(most);
  });
}

interface Kept {
  baked: number;
  sheet: Sheet;
}

/** When each kept sheet was baked, and its bytes to a texel. With `damage`, the sheet baked then is cut short. */
const keptSheets = (damage?: number) =>
  page.evaluate(
    async ([victim, width]) => {
      const database = await new Promise<IDBDatabase>((resolve) => {
        const opening = indexedDB.open('muster-impostors');
        opening.addEventListener('success', () => resolve(opening.result));
      });
      const found: { baked: number; bytesPerTexel: number }[] = [];
      const transaction = database.transaction('sheets', 'readwrite');
      const walk = transaction.objectStore('sheets').openCursor();
      walk.addEventListener('success', () => {
        if (!walk.result) return;
        const { baked, sheet } = walk.result.value as Kept;
        found.push({ baked, bytesPerTexel: sheet.bytes.length / sheet.height / width });
        if (baked === victim) walk.result.update({ baked, sheet: { ...sheet, bytes: sheet.bytes.slice(9) } });
        walk.result.continue();
      });
      await new Promise((resolve) => transaction.addEventListener('complete', resolve));
      database.close();
      return found;
    },
    [damage, SHEET_WIDTH] as const,
  );

const STANDING: Sitting = { level: 'impostor', elevation: 30, speed: 0 };

test('on the next visit impostors come from the cache, and only a damaged one is baked again', async () => {
  const first = await portraits(STANDING);
  // The first sitting of all was of people who stand, so the oldest sheet is one of theirs.
  const oldest = Math.min(...(await keptSheets()).map(({ baked }) => baked));
  const before = (await keptSheets(oldest)).map(({ baked }) => baked);
  await page.reload();
  expect(JSON.stringify(await portraits(STANDING)) === JSON.stringify(first), 'the same pixels').toBe(true);
  const bakedAgain = async () => {
    const after = await keptSheets();
    return before.filter((when) => !after.some(({ baked }) => baked === when));
  };
  await expect.poll(bakedAgain).toEqual([oldest]);
});

test('without compressed textures, impostors have the same outlines and colours', async () => {
  const usual = await portraits(STANDING);
  await page.addInitScript(() => {
    const { prototype } = WebGL2RenderingContext;
    const getExtension = Reflect.get(prototype, 'getExtension') as (name: string) => unknown;
    Reflect.set(prototype, 'getExtension', function (this: unknown, name: string) {
      return name.includes('compressed') ? null : getExtension.call(this, name);
    });
  });
  await page.reload();
  const plain = await portraits(STANDING);
  await expect.poll(async () => (await keptSheets()).map((kept) => kept.bytesPerTexel)).toContain(4);
  expect(plain.map((person, i) => overlapOf(person, usual[i]))).toEqual(usual.map(() => 1));
  for (const [i, person] of plain.entries()) {
    const [colour, expected] = [meanColour([person]), meanColour([usual[i]])];
    expect(Math.max(...colour.map((value, channel) => Math.abs(value - expected[channel])))).toBeLessThan(3);
  }
});
