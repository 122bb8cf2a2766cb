import { QUANTITIES } from '../../inspector/quantities.ts';
import { NO_GESTURE, type Brush, type Easel, type PaintTool } from '../../store/paint.ts';
import { scenarioOf } from '../../store/selectors.ts';
import type { Studio } from '../../store/studio.ts';

/** Metres. */
export const BRUSH_SIZES = { min: 0.1, max: 200 };

export const setBrush = ({ store }: Studio, change: Partial<Brush>): void =>
  store.setState(({ brush }) => ({ brush: { ...brush, ...change } }));

export const setEasel = ({ store }: Studio, change: Partial<Easel>): void =>
  store.setState(({ easel }) => ({ easel: { ...easel, ...change } }));

export const chooseLayer = (studio: Studio, id: string): void =>
  setEasel(studio, { layer: id, gesture: NO_GESTURE });

export function takePaintTool(studio: Studio, tool: PaintTool): void {
  studio.store.setState({ workspace: 'Paint' });
  setEasel(studio, { gesture: NO_GESTURE });
  setBrush(studio, { tool });
}

export function scaleBrush(studio: Studio, factor: number): void {
  const size = Number((studio.store.getState().brush.size * factor).toPrecision(2));
  setBrush(studio, { size: Math.min(BRUSH_SIZES.max, Math.max(BRUSH_SIZES.min, size)) });
}

/** With the chosen scenario's look-ahead, which is the farthest unless it says otherwise. */
export function showOccupancy({ store }: Studio, shown: boolean): void {
  const state = store.getState();
  const lookAhead = shown ? (scenarioOf(state)?.lookAhead ?? QUANTITIES.lookAhead.max) : null;
  if (lookAhead !== state.viewSettings.lookAhead)
    store.setState({ viewSettings: { ...state.viewSettings, lookAhead } });
}
