// Compares people's levels of detail as the real shaders draw them.
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect, test, type Page } from '@playwright/test';
import { build } from 'vite';
import type { PortraitPage, Sitting } from '../renderer/viewport/people/testing/portraits.ts';

const ROOT = fileURLToPath(new URL('../renderer/viewport/people/testing', import.meta.url));
const [PEOPLE, WIDTH] = [8, 128];

let page: Page;
let outDir: string;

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
  await page
    .context()
    .route('**/*', (route) =>
      route.fulfill({ path: path.join(outDir, new URL(route.request().url()).pathname) }),
    );
  await page.goto('https://portraits.test/portraits.html');
});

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

function meanColour(people: number[][][]): number[] {
  const drawn = people.flat().filter(isDrawn);
  return [0, 1, 2].map((channel) => sum(drawn.map((pixel) => pixel[channel])) / drawn.length);
}

test('an impostor’s silhouette overlaps its mesh’s by 85 %, from all round and from above', async () => {
  for (const [elevation, speed] of [
    [4, 0],
    [4, 1.24],
    [30, 1.24],
    [65, 1.24],
    [17, 3],
  ]) {
    // prettier-ignore
    const [meshes, impostors] = await both({ elevation, speed });
    const areas = meshes.map((mesh, person) => ({
      mesh: mesh.filter(isDrawn).length,
      impostor: impostors[person].filter(isDrawn).length,
      shared: mesh.filter((pixel, i) => isDrawn(pixel) && isDrawn(impostors[person][i])).length,
    }));
    const view = `from ${elevation}° at ${speed} m/s`;
    for (const { mesh, impostor, shared } of areas) {
      expect(shared / Math.max(mesh, impostor), `each covers the other ${view}`).toBeGreaterThanOrEqual(0.85);
    }
    const union = sum(areas.map(({ mesh, impostor, shared }) => mesh + impostor - shared));
    expect(
      sum(areas.map(({ shared }) => shared)) / union,
      `intersection over union ${view}`,
    ).toBeGreaterThanOrEqual(0.85);
  }
});

test('the sun, a building’s shadow and a fire light an impostor as they light its mesh', async () => {
  // Beside the picture, so that only its light is in it.
  const fire: Sitting['incidents'] = [{ centre: [-44, -8], radius: 3, severity: 1, at: 0 }];
  const lights = {
    morning: { hour: 8 },
    shaded: { hour: 8, byHall: true },
    noon: { hour: 12 },
    night: { hour: 23 },
    fire: { hour: 23, incidents: fire },
  };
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
