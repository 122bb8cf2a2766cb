// Which built-in rules suit a building that a map describes.
import { totalArea } from '../../geometry/measure.ts';
import type { Point } from '../../geometry/shapes.ts';
import type { Building } from '../../project/site.ts';
import type { BuiltinPath } from './catalogue.ts';

type Mapped = Pick<Building, 'outline' | 'holes' | 'height' | 'tags'> &
  Partial<Pick<Building, 'moreOutlines'>>;

/** The first that matches the `building` tag wins. */
const BY_KIND: [RegExp, BuiltinPath][] = [
  [
    /^(church|chapel|cathedral|basilica|mosque|synagogue|temple|shrine|monastery|(bell_)?tower|castle|city_?gate|gatehouse|ruins|triumphal_arch)$/,
    'builtin:church',
  ],
  [
    /^(warehouse|industrial|factory|manufacture|hangar|depot|barn|farm_auxiliary|garages?|shed|service|storage_tank|supermarket|sports_(hall|centre)|parking|kiosk|container)$/,
    'builtin:warehouse',
  ],
  [/^(terrace|house|detached|semidetached_house|bungalow)$/, 'builtin:terrace'],
  [/^(train_station|transportation|hospital|dormitory|kindergarten)$/, 'builtin:modernist-slab'],
];

/** Round the Mediterranean, the town block is a palazzo. */
const isMediterranean = ([east, north]: Point): boolean =>
  east > -10 && east < 37 && north > 30 && north < 45.6;

/** `place` is the plan's longitude and latitude, if it has them. */
export function rulesFor(building: Mapped, place?: Point): BuiltinPath {
  const tags = new Map(Object.entries(building.tags ?? {}));
  const tag = (key: string): string => tags.get(key) ?? '';
  const { height } = building;
  const area = totalArea([building, ...(building.moreOutlines ?? [])]);
  const kind = tag('building');
  const style = tag('building:architecture');

  if (tag('amenity') === 'place_of_worship') return 'builtin:church';
  // Maps draw spires and turrets as buildings of their own.
  if (height > 28 && area < 150) return 'builtin:church';
  if (/glass|mirror/.test(tag('building:material'))) return 'builtin:glass-office';
  const [, byKind] = BY_KIND.find(([kinds]) => kinds.test(kind)) ?? [];
  if (byKind && (byKind !== 'builtin:terrace' || height <= 14)) return byKind;
  if (
    /modern|functionalis|brutalis|rationalis/.test(style) ||
    /concrete|panel/.test(tag('building:material'))
  ) {
    return 'builtin:modernist-slab';
  }
  const isBusiness = /^(office|commercial)$/.test(kind);
  const isPitched = !['', 'flat'].includes(tag('roof:shape'));
  if (!isPitched && (height > 45 || (isBusiness && height > 24))) return 'builtin:glass-office';
  if (!isPitched && height > 30) return 'builtin:modernist-slab';
  if (height <= 9 && area > 900 && building.holes.length === 0) return 'builtin:warehouse';
  if (place && isMediterranean(place)) return 'builtin:palazzo';
  if (tag('roof:shape') === 'flat' && height > 9)
    return isBusiness ? 'builtin:glass-office' : 'builtin:modernist-slab';
  if (tag('building:material') === 'brick' && height <= 14) return 'builtin:terrace';
  return height > 16 || area > 350 || tag('roof:shape') === 'mansard'
    ? 'builtin:19th-century-block'
    : 'builtin:old-town';
}
