import type { CDPSession } from '@playwright/test';
import { Darkrooms } from '../../host/rendering/darkrooms.ts';
import type { HiddenBrowser } from '../../host/rendering/hidden-browser.ts';
import type { Snapshot } from '../../shared/drill/result.ts';
import type { Darkroom, Tally, Vantage } from '../../shared/film/darkroom.ts';
import { overviewOf, USUAL_FOV } from '../../shared/film/storyboard.ts';
import type { Project } from '../../shared/project/project.ts';
import { crowdIn, median, rome, SIZE, streetViews } from './cities.ts';

/** Any object takes more than a byte, so fewer means that none is made for each person. */
const TARGET = { drawCalls: 150, triangles: 3e6, milliseconds: 6, bytesPerPerson: 1 };
const PEOPLE = { many: 100_000, few: 1000 };
const FRAMES = 8;

/** At most, the studio gets 15 snapshots for its 60 frames a second. */
const SHARE_WITH_SNAPSHOT = 1 / 4;

/** V8 optimises a script only after many frames. In software, those are quick only if WebGL skips its drawing. */
const WARM_UP = {
  rounds: 5,
  begin: `{
    const gl = WebGL2RenderingContext.prototype;
    const calls = ['drawArrays', 'drawElements', 'drawElementsInstanced', 'blitFramebuffer', 'clear'];
    const real = Object.fromEntries(calls.map((name) => [name, gl[name]]));
    for (const name of calls) gl[name] = () => {};
    globalThis.drawAgain = () => void Object.assign(gl, real);
  }`,
  end: 'drawAgain()',
};

interface Allocations {
  selfSize: number;
  children: Allocations[];
}

const bytesIn = ({ selfSize, children }: Allocations): number =>
  children.reduce((sum, child) => sum + bytesIn(child), selfSize);

function viewsOf(project: Project): Record<string, Vantage> {
  const streets = streetViews(project, 3);
  const raised = ({ eye: [x, y], look, fov }: Vantage, height: number): Vantage => ({
    eye: [x, y, height],
    look: [look[0], look[1], height - 8],
    fov,
  });
  return {
    'Whole city': overviewOf(project.site, USUAL_FOV, SIZE.width / SIZE.height),
    'From 150 m': raised(streets[0], 150),
    'From 40 m': raised(streets[1], 40),
    ...Object.fromEntries(streets.map((view, i) => [`Street ${i + 1}`, view])),
  };
}

/** The camera moves, so every frame draws the city too. Every other one, from the first, has a new snapshot. */
async function framesFrom(darkroom: Darkroom, view: Vantage, crowd: Snapshot[]): Promise<Tally[]> {
  const tallies: Tally[] = [];
  for (let i = 0; i < FRAMES; i++) {
    const vantage: Vantage = { ...view, eye: [view.eye[0] + 0.02 * i, view.eye[1], view.eye[2]] };
    const towards = { snapshot: crowd[(i >> 1) + 1], share: (i & 1) / 2 };
    tallies.push(await darkroom.draw({ vantage, snapshot: crowd[i >> 1], towards }));
  }
  return tallies;
}

/** The bytes that a frame allocates for each person. */
async function allocation(
  darkroom: Darkroom,
  devtools: CDPSession,
  view: Vantage,
  crowds: Snapshot[][],
): Promise<number> {
  const allocated: number[] = [];
  for (const crowd of crowds) {
    await framesFrom(darkroom, view, crowd);
    const everything = { includeObjectsCollectedByMajorGC: true, includeObjectsCollectedByMinorGC: true };
    await devtools.send('HeapProfiler.startSampling', { samplingInterval: 256, ...everything });
    await framesFrom(darkroom, view, crowd);
    allocated.push(bytesIn((await devtools.send('HeapProfiler.stopSampling')).profile.head) / FRAMES);
  }
  const perPerson = (allocated[0] - allocated[1]) / (PEOPLE.many - PEOPLE.few);
  const [withMany, withFew] = allocated.map((bytes) => (bytes / 1000).toFixed(0));
  console.log(
    `  A frame allocates ${withMany} kB, and ${withFew} kB with ${PEOPLE.few} people: ${perPerson.toFixed(2)} bytes a person`,
  );
  return perPerson;
}

async function measure(project: Project, darkroom: Darkroom, devtools: CDPSession): Promise<boolean> {
  const setup = { project, files: [], size: SIZE, occlusion: true, colouring: 'natural' as const };
  const [many, few] = [PEOPLE.many, PEOPLE.few].map((people) => crowdIn(project, people, FRAMES / 2 + 1));
  const views = viewsOf(project);
  await devtools.send('Runtime.evaluate', { expression: WARM_UP.begin });
  await darkroom.open(setup);
  for (let round = 0; round < WARM_UP.rounds; round++) {
    for (const view of Object.values(views)) await framesFrom(darkroom, view, many);
  }
  const perPerson = await allocation(darkroom, devtools, views['From 150 m'], [many, few]);
  await devtools.send('Runtime.evaluate', { expression: WARM_UP.end });
  await darkroom.open(setup);
  // Compiles the shaders.
  await darkroom.draw({ vantage: views['From 40 m'], snapshot: many[0], towards: null });
  let met = true;
  for (const [name, view] of Object.entries(views)) {
    const tallies = await framesFrom(darkroom, view, many);
    const [calls, triangles] = (['drawCalls', 'triangles'] as const).map((key) =>
      Math.max(...tallies.map((t) => t[key])),
    );
    const [fresh, between] = [0, 1].map((odd) =>
      median(tallies.filter((_, i) => i % 2 === odd).map(({ scriptMilliseconds }) => scriptMilliseconds)),
    );
    const script = between + SHARE_WITH_SNAPSHOT * (fresh - between);
    const { meshes, impostors } = tallies[0].people;
    console.log(
      `  ${name}: ${calls} draw calls, ${(triangles / 1e6).toFixed(2)} million triangles, ${script.toFixed(1)} ms`,
      `(${fresh.toFixed(1)} with a new snapshot, ${between.toFixed(1)} without);`,
      `${meshes} meshes and ${impostors} impostors`,
    );
    met &&= calls <= TARGET.drawCalls && triangles <= TARGET.triangles && script <= TARGET.milliseconds;
  }

  return met && perPerson < TARGET.bytesPerPerson;
}

export async function frameCost(): Promise<boolean> {
  const project = await rome();
  if (!project) return true;
  console.log(
    `\n${PEOPLE.many} people in Rome (target: at most ${TARGET.drawCalls} draw calls, ${TARGET.triangles / 1e6} million`,
    `triangles and ${TARGET.milliseconds} ms of script a frame, and no allocation per person)`,
  );
  const { chromium } = await import('@playwright/test');
  let devtools: Promise<CDPSession>;
  // Only the browser's own profiler sees allocations.
  const darkrooms = new Darkrooms(async (executablePath, url): Promise<HiddenBrowser> => {
    const browser = await chromium.launch({
      executablePath,
      args: ['--enable-unsafe-swiftshader', '--enable-gpu'],
    });
    const page = await browser.newPage();
    devtools = page.context().newCDPSession(page);
    await page.goto(url);
    return { ended: new Promise(() => {}), close: () => browser.close() };
  });
  try {
    return await measure(project, await darkrooms.start(), await devtools!);
  } finally {
    await darkrooms.close();
  }
}
