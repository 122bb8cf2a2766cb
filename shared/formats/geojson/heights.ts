import { median } from '../../maths/numbers.ts';
import { error, fail, succeed, warning, type Outcome } from '../../problems/problem.ts';
import { parseLength } from '../plan/lengths.ts';
import type { HeightProperty } from '../plan/plan.ts';
import type { TaggedFeature } from '../plan/tagged-plan.ts';
import { HEIGHT_KEYS } from '../plan/tags.ts';
import { listed, quoted } from '../text/wording.ts';

const SOUNDS_LIKE_HEIGHT = /height|hgt|h(oe|ö|o)he|hoogte|hauteur|altura|altezza|^h$|^h_|_h$/;

/** Counts of storeys, angles and addresses, whose values would pass for metres. */
const NO_LENGTH = /level|floors|stor(ey|ie)s|direction|angle|addr|housenumber/;

/** Metres. A median outside this is a year, an area or an id. */
const USUAL = { least: 1, most: 300 };

const rankOf = (name: string): number =>
  HEIGHT_KEYS.includes(name) ? 0 : SOUNDS_LIKE_HEIGHT.test(name) ? 1 : 2;

/** The properties whose values could be heights, the likeliest first. */
export function heightPropertiesOf(features: TaggedFeature[]): HeightProperty[] {
  const values = new Map<string, number[]>();
  for (const { tags } of features) {
    for (const [name, text] of tags) {
      const metres = /^[\d.]/.test(text) ? Number(text) || parseLength(text) : undefined;
      if (metres && !values.get(name)?.push(metres)) values.set(name, [metres]);
    }
  }
  return [...values]
    .map(([name, all]) => ({
      name,
      count: all.length,
      median: median(all),
    }))
    .filter(({ name }) => rankOf(name) < 2 || !NO_LENGTH.test(name))
    .filter(({ median }) => median >= USUAL.least && median <= USUAL.most)
    .toSorted((a, b) => rankOf(a.name) - rankOf(b.name) || b.count - a.count);
}

/** Makes the wanted property the only height. Without one, points out a likely one that goes unused. */
export function chooseHeights(
  features: TaggedFeature[],
  candidates: HeightProperty[],
  wanted: string | undefined,
  subject: string,
): Outcome<TaggedFeature[]> {
  const choices = listed(candidates.map(({ name }) => quoted(name)));
  if (wanted === undefined) {
    if (candidates.length === 0 || rankOf(candidates[0].name) !== 1) return succeed(features);
    const message = `The property ${quoted(candidates[0].name)} looks like a height, but was not used.`;
    const remedy = `If it is in metres above the ground, give --height-property. Choose from: ${choices}.`;
    return succeed(features, [warning({ code: 'import.heightUnused', subject, message, remedy })]);
  }
  const key = wanted.trim().toLowerCase();
  if (!features.some(({ tags }) => tags.has(key))) {
    const message = `No feature has a property called ${quoted(wanted)}.`;
    const remedy = choices
      ? `Choose from: ${choices}.`
      : 'Leave out --height-property: no property holds heights.';
    return fail([error({ code: 'import.unknownProperty', subject, message, remedy })]);
  }
  return succeed(
    features.map((feature) => {
      const tags = new Map([...feature.tags].filter(([name]) => !HEIGHT_KEYS.includes(name)));
      const height = feature.tags.get(key);
      return { ...feature, tags: height === undefined ? tags : tags.set('height', height) };
    }),
  );
}
