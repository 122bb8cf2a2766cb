import { BOUNDARY, catalogueOf, type Catalogue } from '../../../shared/editing/catalogue.ts';
import type { Figure } from '../../../shared/editing/figure.ts';
import type { Point } from '../../../shared/geometry/shapes.ts';
import type { Desk, Drawing } from '../../store/drawing.ts';
import { scenarioOf, siteOf } from '../../store/selectors.ts';
import type { StudioState } from '../../store/state.ts';
import type { Studio } from '../../store/studio.ts';
import { IDLE } from '../../tools/gesture.ts';
import type { ToolId } from '../../tools/tools.ts';

export const hasTools = ({ workspace }: StudioState): boolean =>
  workspace === 'Site' || workspace === 'Drill';

export const isDrawing = (state: StudioState): boolean => hasTools(state) && state.view === 'plan';

export const catalogueIn = (state: StudioState): Catalogue =>
  catalogueOf(siteOf(state), scenarioOf(state)?.crowds ?? []);

const pickedIn = ({ drawing: { picked }, selection }: StudioState): Drawing['picked'] =>
  picked?.within === selection ? picked : null;

export const pickedCorner = (state: StudioState): Point | null => pickedIn(state)?.corner ?? null;

export const isBoundaryPicked = (state: StudioState): boolean => pickedIn(state)?.boundary ?? false;

export const selectedFigures = (state: StudioState): Figure[] =>
  catalogueIn(state).named(isBoundaryPicked(state) ? [BOUNDARY] : state.selection);

export const setDrawing = ({ store }: Studio, change: Partial<Drawing>): void =>
  store.setState(({ drawing }) => ({ drawing: { ...drawing, ...change } }));

export const setDesk = ({ store }: Studio, change: Partial<Desk>): void =>
  store.setState(({ desk }) => ({ desk: { ...desk, ...change } }));

export function pickCorner(studio: Studio, corner: Point | null, boundary?: boolean): void {
  const state = studio.store.getState();
  setDrawing(studio, {
    picked: { within: state.selection, boundary: boundary ?? isBoundaryPicked(state), corner },
  });
}

/** Goes to the plan, where all drawing is done. */
export function takeTool(studio: Studio, tool: ToolId): void {
  studio.store.setState((state) => ({ view: 'plan', workspace: hasTools(state) ? state.workspace : 'Site' }));
  setDrawing(studio, { tool, gesture: IDLE, complaint: null, picked: null });
}

/** Gives up the gesture, or else the tool, or else what was picked. False if there was nothing to give up. */
export function backOut(studio: Studio): boolean {
  const state = studio.store.getState();
  const { tool, gesture } = state.drawing;
  if (gesture.phase !== 'idle') setDrawing(studio, { gesture: IDLE, complaint: null });
  else if (tool !== 'select' || pickedCorner(state) || isBoundaryPicked(state)) takeTool(studio, 'select');
  else return false;
  return true;
}
