// The maps on offer, each in classes with a colour and a label, so that every drawing of one agrees.
import { schemeRdBu, schemeRdYlBu, schemeYlGnBu, schemeYlOrRd } from 'd3-scale-chromatic';
import { CRITICAL_DENSITY, INTERVAL, type GroundMaps, type GroundPatches } from '../analysis.ts';
import { levelDensities, levelOf, LEVELS, type LevelScale } from '../levels.ts';

export interface Legend {
  title: string;
  note: string;
  /** Colours are `#rrggbb`, and can be told apart by colour-blind readers. */
  classes: { label: string; colour: string }[];
  /** The class that means there is nothing to see, if one does. */
  calm?: number;
}

export interface GroundMap {
  patches: GroundPatches;
  /** Per patch, an index into the legend's classes, or −1 to leave it blank. */
  classes: Int8Array;
  legend: Legend;
}

interface MapKind {
  legend: Legend;
  valuesOf(maps: GroundMaps): Float32Array;
  /** A class holds the values above its threshold, up to the next. */
  thresholds: number[];
  /** For a map of differences: their unit, and the three sizes that part its classes. */
  difference: { unit: string; steps: number[] };
}

export const rangeLabel = (from: number, to: number | undefined): string =>
  to === undefined ? `over ${from}` : `${from}–${to}`;

function measured(
  field: 'peakDensity' | 'meanDensity' | 'criticalSeconds' | 'congestion',
  [title, unit, note]: string[],
  thresholds: number[],
  colours: readonly string[],
  steps: number[],
): MapKind {
  const classes = thresholds.map((from, i) => ({
    label: rangeLabel(from, thresholds.at(i + 1)),
    colour: colours[i],
  }));
  return {
    legend: { title, note: `${unit}, ${note}`, classes, calm: colours === HEAT ? undefined : 0 },
    valuesOf: (maps) => maps[field],
    thresholds,
    difference: { unit, steps },
  };
}

function levels(title: string, scale: LevelScale, note: string): MapKind {
  const from = [0, ...levelDensities(scale).map((density) => Number(density.toFixed(2)))];
  const colours = schemeRdYlBu[6].toReversed();
  const classes = LEVELS.map((level, i) => ({
    label: `${level} · ${rangeLabel(from[i], from.at(i + 1))}`,
    colour: colours[i],
  }));
  return {
    legend: { title, note: `people/m², the worst ${INTERVAL} s${note}`, classes },
    valuesOf: ({ sustainedDensity, onStair }) =>
      sustainedDensity.map((density, patch) =>
        levelOf(density, scale === 'walkway' && onStair[patch] ? 'stair' : scale),
      ),
    thresholds: LEVELS.map((_, level) => level - 0.5),
    difference: { unit: 'levels', steps: [0, 1, 2] },
  };
}

const DENSITY_COLOURS = schemeYlGnBu[6];
const HEAT = schemeYlOrRd[6].slice(1);

export const MAP_KINDS = {
  peakDensity: measured(
    'peakDensity',
    ['Peak density', 'people/m²', 'at the worst'],
    [0, 1, 2, 3, 4, 5],
    DENSITY_COLOURS,
    [0.5, 1, 2],
  ),
  meanDensity: measured(
    'meanDensity',
    ['Mean density', 'people/m²', 'over the whole run'],
    [0, 0.1, 0.25, 0.5, 1, 2],
    DENSITY_COLOURS,
    [0.1, 0.5, 1],
  ),
  walkwayLevel: levels('Fruin’s level, walking', 'walkway', '; stairs have their own scale'),
  queueLevel: levels('Fruin’s level, queueing', 'queue', ''),
  criticalSeconds: measured(
    'criticalSeconds',
    [`Time above ${CRITICAL_DENSITY} people/m²`, 'seconds', 'in all'],
    [0, 10, 30, 60, 180],
    HEAT,
    [2, 30, 120],
  ),
  congestion: measured(
    'congestion',
    ['Congestion', 'person-seconds/m²', 'queueing or packed'],
    [1, 10, 30, 100, 300],
    HEAT,
    [5, 30, 100],
  ),
} satisfies Record<string, MapKind>;

export type MapName = keyof typeof MAP_KINDS;

export const DIFFERENCE_COLOURS = schemeRdBu[7].toReversed();

export function groundMap(maps: GroundMaps, name: MapName): GroundMap {
  const { legend, thresholds } = MAP_KINDS[name];
  const values = MAP_KINDS[name].valuesOf(maps);
  const classes = new Int8Array(values.length).map((_, patch) =>
    thresholds.findLastIndex((from) => values[patch] > from),
  );
  return { patches: maps, classes, legend };
}
