// What one pixel of a layer does to those who walk on it.
import { WHITE } from '../../paint/raster.ts';
import { BEHAVIOUR_DEFAULTS, LAYER_DEFAULTS, type Layer } from '../../project/layers.ts';
import { colourMatcher, UNPAINTED } from './coats.ts';

/** What a metre of white discomfort costs, in metres. */
const WHITE_DISCOMFORT = 10;

type Effect = (pixel: number) => number;

/** The share of their speed that people keep. Null for a layer that slows nobody. */
export function paceEffect({ kind, factor = LAYER_DEFAULTS.factor, behaviours = [] }: Layer): Effect | null {
  if (kind === 'speed') return (pixel) => 1 + ((factor - 1) * pixel) / WHITE;
  if (kind !== 'behaviour' || !behaviours.some(({ action }) => action === 'slow')) return null;
  const match = colourMatcher(behaviours);
  return (pixel) => {
    const entry = match(pixel);
    if (entry === UNPAINTED || behaviours[entry].action !== 'slow') return 1;
    return behaviours[entry].factor ?? BEHAVIOUR_DEFAULTS.factor;
  };
}

/** What a metre costs on a route. Null for a layer that leaves it alone. */
export function costEffect(layer: Layer): Effect | null {
  const { kind, strength = LAYER_DEFAULTS.strength } = layer;
  if (kind === 'discomfort') return (pixel) => 1 + ((WHITE_DISCOMFORT - 1) * pixel) / WHITE;
  if (kind === 'flow' || kind === 'visibility') return (pixel) => 1 / (1 + (strength * pixel) / WHITE);
  const pace = paceEffect(layer);
  return pace && ((pixel) => 1 / pace(pixel));
}
