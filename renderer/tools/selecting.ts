// The machine of the select tool, which also moves, reshapes and pastes.
import { cornersOf, pathsOf, sidesOfPath, type Figure } from '../../shared/editing/figure.ts';
import { around, enclosedBy, pickAmong } from '../../shared/editing/pick.ts';
import { coincide, least, midpoint, offsetTo } from '../../shared/editing/points.ts';
import { endsOf } from '../../shared/geometry/lines.ts';
import { boundsOf, distance, signedArea } from '../../shared/geometry/measure.ts';
import type { Point } from '../../shared/geometry/shapes.ts';
import {
  done,
  IDLE,
  reachOf,
  type Gesture,
  type Handle,
  type Input,
  type Situation,
  type Step,
} from './gesture.ts';
import { typedPoint } from './typed.ts';

/** Pixels. A shorter side has no handle in its middle, and a shorter gate none at all, or it could not be moved. */
const ROOM_FOR_HANDLE = 32;

/** None unless exactly one figure is selected. */
export function handlesOf(selected: readonly Figure[], pixel: number): Handle[] {
  if (selected.length !== 1) return [];
  const [figure] = selected;
  const roomy = pathsOf(figure)
    .filter(({ role }) => role !== 'arrow')
    .flatMap(sidesOfPath)
    .filter((side) => distance(...side) >= ROOM_FOR_HANDLE * pixel);
  const corners = cornersOf(figure).map((at) => ({ at }));
  if (figure.kind === 'gate') return roomy.length > 0 ? corners : [];
  return [...corners, ...roomy.map((side) => ({ at: midpoint(...side), side }))];
}

/** The point by which figures are carried: a lone gate's middle, or else the corner nearest to `near`. */
export function anchorOf(figures: readonly Figure[], near: Point): Point {
  const [first] = figures;
  if (figures.length === 1 && first.kind === 'gate') return midpoint(...endsOf(first.item.line));
  return least(figures.flatMap(cornersOf), (corner) => distance(corner, near)) ?? near;
}

export const handleAt = ({ selected, pointer }: Situation): Handle | null =>
  least(handlesOf(selected, pointer.pixel), ({ at }) => distance(at, pointer.at), reachOf(pointer));

function figureAt({ site, catalogue, pointer }: Situation): Figure | null {
  const reach = 0.7 * reachOf(pointer);
  const near = catalogue.search(around(pointer.at, reach));
  return pickAmong(near, pointer.at, reach, Math.abs(signedArea(site.boundary)));
}

/** Only what is already selected can be dragged, so that panning over a town never moves a house. */
export function canDrag(situation: Situation): boolean {
  const figure = figureAt(situation);
  return figure !== null && figure.kind !== 'boundary' && situation.selected.includes(figure);
}

function press(situation: Situation): Gesture {
  const { selected, pointer } = situation;
  if (pointer.shift) return { phase: 'boxing', from: pointer.at };
  const handle = handleAt(situation);
  if (handle) return { phase: 'reshaping', handle };
  if (!canDrag(situation)) return { phase: 'pressed' };
  return { phase: 'moving', anchor: anchorOf(selected, pointer.at), grip: pointer.at };
}

function click(gesture: Gesture, situation: Situation): Step {
  if (gesture.phase === 'reshaping') {
    const { handle } = gesture;
    return done(handle.side ? { do: 'reshape', handle, to: handle.at } : { do: 'pickCorner', at: handle.at });
  }
  const figure = figureAt(situation);
  return done({
    do: 'select',
    figures: figure ? [figure] : [],
    how: gesture.phase === 'boxing' ? 'toggle' : 'alone',
  });
}

/** Where the point that is being carried came from. */
export function carriedFrom(gesture: Gesture): Point | undefined {
  if (gesture.phase === 'reshaping') return gesture.handle.at;
  return gesture.phase === 'moving' || gesture.phase === 'pasting' ? gesture.anchor : undefined;
}

function putDown(gesture: Gesture, to: Point): Step {
  if (gesture.phase === 'pasting')
    return done({ do: 'paste', figures: gesture.figures, by: offsetTo(gesture.anchor, to) });
  if (gesture.phase === 'reshaping') return done({ do: 'reshape', handle: gesture.handle, to });
  const moved = gesture.phase === 'moving' && !coincide(gesture.anchor, to);
  return moved ? done({ do: 'move', by: offsetTo(gesture.anchor, to) }) : { gesture: IDLE };
}

export function selecting(gesture: Gesture, input: Input, situation: Situation): Step {
  const { catalogue, pointer, spot } = situation;
  switch (input.type) {
    case 'press':
      return gesture.phase === 'pasting' ? putDown(gesture, spot) : { gesture: press(situation) };
    case 'release':
      if (gesture.phase === 'idle' || gesture.phase === 'pasting') return { gesture };
      if (!input.dragged) return click(gesture, situation);
      if (gesture.phase !== 'boxing') return putDown(gesture, spot);
      return done({
        do: 'select',
        figures: enclosedBy(catalogue.search, boundsOf([gesture.from, pointer.at])),
        how: 'add',
      });
    case 'finish':
      return gesture.phase === 'pasting' ? putDown(gesture, gesture.anchor) : { gesture };
    case 'back':
      return { gesture };
    case 'typed': {
      const from = carriedFrom(gesture);
      if (!from) return { gesture };
      const reading = typedPoint(input.text, from, spot);
      return 'value' in reading ? putDown(gesture, reading.value) : { gesture, ...reading };
    }
  }
}
