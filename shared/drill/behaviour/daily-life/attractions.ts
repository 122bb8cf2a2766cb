import type { Problem } from '../../../problems/problem.ts';
import { LAYER_DEFAULTS, type Layer } from '../../../project/layers.ts';
import type { Ground } from '../../ground/ground.ts';
import { coatsOf, type Coat } from '../../paint/coats.ts';
import { brightness, spotsUnder, type PaintedSpot } from '../../paint/spots.ts';
import { markPlace, type Place } from '../place.ts';
import { offGround } from '../problems.ts';

/** A part of an attractor layer that people head for as one. */
export interface Attraction {
  layer: Layer;
  place: Place;
  /** Its square metres of white, times the layer's pull. */
  weight: number;
}

/** Each needs routes of its own. */
const MOST_PER_LAYER = 16;
const MOST_SPOTS = 20_000;

/** Metres: the side of the smallest square whose paint is one attraction. */
const LEAST_SIDE = 8;

function inSquares(spots: PaintedSpot[]): PaintedSpot[][] {
  for (let side = LEAST_SIDE; ; side *= 1.5) {
    const squares = new Map<string, PaintedSpot[]>();
    for (const spot of spots) {
      const key = `${Math.floor(spot.x / side)} ${Math.floor(spot.y / side)}`;
      const square = squares.get(key) ?? [];
      squares.set(key, square);
      square.push(spot);
    }
    if (squares.size <= MOST_PER_LAYER) return [...squares.values()];
  }
}

export function markAttractions(ground: Ground, coats: readonly Coat[], problems: Problem[]): Attraction[] {
  return coatsOf(coats, 'attractor').flatMap((coat) => {
    const { layer } = coat;
    const spots = spotsUnder(coat, ground, brightness, MOST_SPOTS);
    if (spots.length === 0) problems.push(offGround(layer, `layer "${layer.id}"`));
    return inSquares(spots).map((square) => {
      const place = markPlace(ground, square);
      return { layer, place, weight: (layer.pull ?? LAYER_DEFAULTS.pull) * place.upTo[square.length - 1] };
    });
  });
}
