import type { Polygon, Ring } from '../../geometry/shapes.ts';
import type { Site } from '../../project/site.ts';

/** The lists of a site that a plan can fill, each with the word for one item. */
export const NOUNS = {
  buildings: 'building',
  obstacles: 'obstacle',
  walls: 'wall',
  water: 'water',
  roads: 'road',
  furniture: 'furnishing',
  slopes: 'stair',
  gates: 'gate',
  exits: 'exit',
} as const;

export type SiteList = keyof typeof NOUNS;

export const SITE_LISTS = Object.keys(NOUNS) as SiteList[];

/** An item and the layer that it comes from. Its id is a wish, not yet unique, and may be empty. */
export type Drawn<T> = T & { layer: string };

export type CrowdArea = {
  id: string;
  name?: string;
  area: Ring;
};

/** What a plan brings, in stored coordinates. */
export type Additions = { [List in SiteList]: Drawn<Site[List][number]>[] } & {
  crowds: Drawn<CrowdArea>[];
  walkable: Polygon[];
};

export const noAdditions = (): Additions => ({
  buildings: [],
  obstacles: [],
  walls: [],
  water: [],
  roads: [],
  furniture: [],
  slopes: [],
  gates: [],
  exits: [],
  crowds: [],
  walkable: [],
});

export const DEFAULT_HEIGHT = { building: 10, obstacle: 1, wall: 2 };

/** Leaves out what is undefined, so that a project equals its saved copy. */
export const defined = <T extends object>(fields: T): T =>
  Object.fromEntries(Object.entries(fields).filter(([, value]) => value !== undefined)) as T;
