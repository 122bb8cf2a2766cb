import { Darkrooms } from '../../host/rendering/darkrooms.ts';
import type { Project } from '../../shared/project/project.ts';
import { percent } from '../support/findings.ts';
import { bothCities, crowdIn, median, SIZE, streetViews } from './cities.ts';

const TARGET = { removed: 0.8, differing: 0.0005 };
const VIEWS = 20;
const PEOPLE = 20_000;

function shareThatDiffers(a: Uint8Array, b: Uint8Array): number {
  let count = 0;
  for (let i = 0; i < a.length; i += 4)
    if (a[i] !== b[i] || a[i + 1] !== b[i + 1] || a[i + 2] !== b[i + 2]) count++;
  return count / (a.length / 4);
}

async function compare(project: Project, darkrooms: Darkrooms): Promise<boolean> {
  const [snapshot] = crowdIn(project, PEOPLE);
  const [on, off] = await Promise.all(
    [true, false].map(async (occlusion) => {
      const darkroom = await darkrooms.start();
      await darkroom.open({ project, files: [], size: SIZE, occlusion, colouring: 'natural' });
      return darkroom;
    }),
  );
  const removed: number[] = [];
  let worst = 0;
  for (const vantage of streetViews(project, VIEWS)) {
    const [{ people }] = await Promise.all(
      [on, off].map((each) => each.draw({ vantage, snapshot, towards: null })),
    );
    removed.push(people.occluded / (people.total - people.outsideView || 1));
    worst = Math.max(worst, shareThatDiffers(await on.pixels(), await off.pixels()));
  }
  console.log(
    `  ${project.name}: removes ${percent(median(removed))} (median);`,
    `at worst ${percent(worst, 4)} of the pixels differ`,
  );
  return median(removed) >= TARGET.removed && worst <= TARGET.differing;
}

/** Draws street-level views with occlusion culling and without, as `muster render` does. */
export async function occlusion(): Promise<boolean> {
  console.log(
    `\nOcclusion at ${VIEWS} street-level views (target: ${percent(TARGET.removed, 0)} of the people in the frustum`,
    `removed, and at most ${percent(TARGET.differing, 2)} of the pixels changed)`,
  );
  let met = true;
  for (const project of await bothCities()) {
    const darkrooms = new Darkrooms();
    met = (await compare(project, darkrooms).finally(() => darkrooms.close())) && met;
  }
  return met;
}
