import type { Role } from '../types.ts';

/** Layers of labels and dimensions are often named after what they describe. */
const ANNOTATION =
  /^(te?xt|labels?|dims?|dimensions?|anno\w*|notes?|numbers?|hatch\w*|patt|iden|signs?|signage|symbols?|legende?|schraffur|bemassung|beschriftung|setbacks?|demo\w*)$/;

/** In English, German, Dutch, French, Spanish, Italian and Hungarian. The first match wins. */
const WORDS: [Role, RegExp][] = [
  ['walkable', /^(walkable(areas?)?|begehbar\w*)$/],
  ['exit', /^(exits?|(not)?ausga(e)?nge?|uitgang(en)?|sorties?|salidas?|uscit[ae])$/],
  ['crowd', /^(crowds?|distributions?|audience|spectators?|publikum|zuschauer)$/],
  ['obstacle', /^(obstacles?|obstructions?|hindernis(se)?|obstakels?|obstaculos?|ostacol[oi])$/],
  [
    'wall',
    /^(walls?|fences?|fencing|barriers?|mauer(n|werk)?|(trenn|aussen|innen)?wa(e?nde|nd)|zaun|muur|muren|murs?|muros?|muri)$/,
  ],
  [
    'footprint',
    /^(buildings?|bldgs?|footprints?|houses?|\w*geba(e)?ude|gebouw(en)?|pand(en)?|bati(ments?)?|edifici(os?)?|\w*epulet(ek)?)$/,
  ],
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
  return words.some((word) => ANNOTATION.test(word)) ? 'ignore' : roleOf(words);
}

/** `exits.geojson` holds exits, but `wall-street.geojson` holds buildings. */
export function guessFileRole(name: string): Role {
  const words = wordsOf(name);
  return (words.length === 1 ? roleOf(words) : undefined) ?? 'footprint';
}
