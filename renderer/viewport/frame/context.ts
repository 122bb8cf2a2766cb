import { createContext, use, useLayoutEffect } from 'react';
import type { Point } from '../../../shared/geometry/shapes.ts';
import type { Palette } from '../palette.ts';
import type { View } from '../types.ts';

/** What the viewport's children are told. They draw in metres from `origin`, with z up. */
interface Scenery {
  origin: Point;
  view: View;
  palette: Palette;
  /** Children are part of the kept picture of the city, so a change shows only after this is called. */
  redraw: () => void;
}

export const SceneryContext = createContext<Scenery | null>(null);

/** The city is drawn again whenever the component that calls this renders or leaves. */
export function useScenery(): Scenery {
  const scenery = use(SceneryContext);
  if (!scenery) throw new Error('Only a child of the viewport has scenery.');
  useLayoutEffect(() => {
    scenery.redraw();
    return scenery.redraw;
  });
  return scenery;
}
