import { colourMatcher } from '../../../shared/drill/paint/coats.ts';
import {
  BEHAVIOUR_DEFAULTS,
  type Layer,
  type PaintedBehaviour,
  type Region,
} from '../../../shared/project/layers.ts';
import { formatNumber, formatPercent } from '../../text/format.ts';

/** What a colour of a layer stands for. */
export interface Swatch {
  /** `#rrggbb`, in lower case. */
  colour: string;
  title: string;
}

/** Okabe and Ito's colours, and then Paul Tol's muted ones: both sets stay apart for colour-blind readers. */
const COLOURS =
  '#e69f00 #56b4e9 #009e73 #f0e442 #0072b2 #d55e00 #cc79a7 #332288 #44aa99 #999933 #882255 #ddcc77'.split(
    ' ',
  );

export function freeColour(swatches: readonly Swatch[]): string {
  const taken = new Set(swatches.map(({ colour }) => colour));
  for (let i = 0; ; i++) {
    // Beyond the list, steps of the golden ratio keep colours apart.
    const colour = COLOURS[i] ?? `#${(((i * 0x9e3779) % 0xffffff) | 0x202020).toString(16)}`;
    if (!taken.has(colour)) return colour;
  }
}

function describeBehaviour(behaviour: PaintedBehaviour): string {
  const { action, seconds = BEHAVIOUR_DEFAULTS.seconds, degrees = BEHAVIOUR_DEFAULTS.degrees } = behaviour;
  const { factor = BEHAVIOUR_DEFAULTS.factor, bearing = BEHAVIOUR_DEFAULTS.bearing } = behaviour;
  return {
    wait: typeof seconds === 'number' ? `Wait ${formatNumber(seconds)} s` : 'Wait',
    turn: `Turn ${formatNumber(Math.abs(degrees))}° ${degrees < 0 ? 'right' : 'left'}`,
    slow: `Walk at ${formatPercent(factor)}`,
    direction: `Keep to bearing ${formatNumber(bearing)}°`,
  }[action];
}

/** The rows of a layer's colour table. */
export const entriesOf = (layer: Layer): (PaintedBehaviour | Region)[] =>
  (layer.kind === 'behaviour' ? layer.behaviours : layer.kind === 'callback' ? layer.regions : null) ?? [];

export function swatchesOf({ kind, behaviours = [], regions = [] }: Layer): Swatch[] {
  const swatch = ({ colour, name }: PaintedBehaviour | Region, title: string): Swatch => ({
    colour: colour.toLowerCase(),
    title: name || title,
  });
  if (kind === 'behaviour')
    return behaviours.map((behaviour) => swatch(behaviour, describeBehaviour(behaviour)));
  return kind === 'callback' ? regions.map((region) => swatch(region, region.id)) : [];
}

/** Finds the row that a drill takes a pixel for. */
export function swatchFinder(layer: Layer): (pixel: number) => Swatch | undefined {
  const swatches = swatchesOf(layer);
  const match = colourMatcher(swatches);
  return (pixel) => swatches[match(pixel)];
}
