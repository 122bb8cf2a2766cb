import type { Role } from '../types.ts';

/** Layers of labels and dimensions are often named after what they describe. */
const ANNOTATION =
  /^(te?xt|labels?|dims?|dimensions?|anno\w*|notes?|numbers?|iden|signs?|signage|symbols?|legende?|bemassung|beschriftung|setbacks?|demo\w*)$/;

const HATCHING = /^(hatch\w*|patt|schraffur)$/;

/** Outlines that are never buildings, even where no layer is named for those. */
const NOT_BUILT =
  /^(defpoints|viewports?|vports?|frames?|title\w*|rahmen|grids?|axes|axis|achsen?|parcels?|flurstuecke?|flurstucke?|contours?|trees?|furn\w*|roads?|streets?|highways?|landuse|journeys?|waypoints?)$/;

/** In English, German, Dutch, French, Spanish, Italian and Hungarian. The first match wins. */
const WORDS: [Role, RegExp][] = [
  ['walkable', /^(walkable(areas?)?|begehbar\w*)$/],
  ['exit', /^(exits?|(not)?ausga(e)?nge?|uitgang(en)?|sorties?|salidas?|uscit[ae])$/],
  ['crowd', /^(crowds?|distributions?|audience|spectators?|publikum|zuschauer)$/],
  [
    'obstacle',
    /^(obstacles?|obstructions?|hindernis(se)?|obstakels?|obstaculos?|ostacol[oi]|columns?|pillars?|stuetzen?)$/,
  ],
  [
    'wall',
    /^(walls?|fences?|fencing|barriers?|mauer(n|werk)?|(trenn|aussen|innen)?wa(e?nde|nd)|zaun|muur|muren|murs?|muros?|muri)$/,
  ],
  [
    'footprint',
    /^(buildings?|bldgs?|footprints?|houses?|\w*geba(e)?ude|gebouw(en)?|pand(en)?|bati(ments?)?|edifici(os?)?|\w*epulet(ek)?)$/,
  ],
  ['gate', /^(gates?|turnstiles?|tore|drehkreuze?)$/],
  ['water', /^(water|lakes?|ponds?|gewa(e)?sser|teiche?)$/],
];

const wordsOf = (name: string): string[] =>
  name
    // A bound reference drawing puts its own name in front.
    .replace(/^.*(\$\d+\$|\|)/, '')
    .normalize('NFD')
    .replaceAll(/\p{M}/gu, '')
    .replaceAll(/(?<=[a-z])(?=[A-Z])/g, ' ')
    .toLowerCase()
    .match(/\p{L}+/gu) ?? [];

const roleOf = (words: string[]): Role | undefined =>
  WORDS.find(([, pattern]) => words.some((word) => pattern.test(word)))?.[0];

export function guessLayerRole(name: string): Role | undefined {
  const words = wordsOf(name);
  if (words.some((word) => ANNOTATION.test(word) || HATCHING.test(word))) return 'ignore';
  return roleOf(words) ?? (words.some((word) => NOT_BUILT.test(word)) ? 'ignore' : undefined);
}

/** `exits.geojson` holds exits, but `wall-street.geojson` holds buildings. */
export function guessFileRole(name: string): Role | undefined {
  const words = wordsOf(name);
  return words.length === 1 ? roleOf(words) : undefined;
}

export const isHatching = (name: string): boolean => wordsOf(name).some((word) => HATCHING.test(word));
