import type { Site } from '../project/site.ts';

export type IdMaker = (like: string) => string;

/** Makes ids such as `wall-3` that nothing on the site, none of `others` and no earlier call has. */
export function idMaker(site: Site, others: readonly { id: string }[] = []): IdMaker {
  const { buildings, obstacles, walls, water, roads, gates, exits, slopes } = site;
  const { assemblyAreas, countingLines, measuringAreas } = site;
  const solids = [buildings, obstacles, walls, water, roads, site.furniture];
  const marks = [gates, exits, slopes, assemblyAreas, countingLines, measuringAreas, others];
  const taken = new Set([...solids, ...marks].flatMap((items) => items.map(({ id }) => id)));
  const lastNumbers = new Map<string, number>();
  return (like) => {
    const stem = like.replace(/-\d+$/, '');
    let number = (lastNumbers.get(stem) ?? (taken.has(stem) ? 1 : 0)) + 1;
    while (taken.has(`${stem}-${number}`)) number++;
    lastNumbers.set(stem, number);
    return `${stem}-${number}`;
  };
}
