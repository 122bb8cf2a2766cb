// Feeds the tool in hand, and does what it asks.
import { shifted } from '../../../shared/editing/points.ts';
import type { Snap } from '../../../shared/editing/snap.ts';
import { siteOf } from '../../store/selectors.ts';
import type { StudioState } from '../../store/state.ts';
import type { Studio } from '../../store/studio.ts';
import { aim } from '../../tools/aim.ts';
import { IDLE, reachOf, type Deed, type Input, type Pointer, type Situation } from '../../tools/gesture.ts';
import { selecting } from '../../tools/selecting.ts';
import { encloses, sketching } from '../../tools/sketching.ts';
import { TOOLS } from '../../tools/tools.ts';
import { selectAll, toggleSelected } from '../selection.ts';
import { moveSelection, paste, reshape } from './arrange.ts';
import { draw } from './create.ts';
import { subjectsOf, type Complaint } from './figures.ts';
import { catalogueIn, pickCorner, selectedFigures, setDrawing } from './tool.ts';
import { scaleUnderlay } from './underlays.ts';

export function situationOf(state: StudioState, pointer: Pointer): Situation & { snap: Snap } {
  const { tool, gesture } = state.drawing;
  // A picture's points have nothing to do with what is drawn, or with the grid.
  const onPicture = tool === 'scaleUnderlay' || (tool === 'moveUnderlay' && gesture.phase === 'idle');
  const seen = {
    site: siteOf(state),
    catalogue: catalogueIn(state),
    selected: selectedFigures(state),
    pointer: { ...pointer, free: pointer.free || onPicture || !state.desk.snapping },
  };
  // The far corner of a rectangle is at no angle from the first.
  const isBox = pointer.dragging && encloses(TOOLS[tool].form);
  const snap = aim(isBox ? IDLE : gesture, seen);
  return { ...seen, snap, spot: snap.at };
}

function choose(studio: Studio, { figures, how }: Extract<Deed, { do: 'select' }>): void {
  const subjects = subjectsOf(figures);
  if (how === 'toggle') return subjects.forEach((subject) => toggleSelected(studio, subject));
  const state = studio.store.getState();
  const kept = how === 'add' ? catalogueIn(state).named(state.selection) : [];
  selectAll(studio, subjectsOf([...new Set([...kept, ...figures])]));
  if (figures.at(0)?.kind === 'boundary') pickCorner(studio, null, true);
}

function perform(studio: Studio, deed: Deed, reach: number): Complaint {
  switch (deed.do) {
    case 'draw':
      return draw(studio, { ...deed, reach: studio.store.getState().drawing.tool === 'gate' ? 0 : reach });
    case 'dropGate': {
      const half = studio.store.getState().desk.sizes.gate / 2;
      return draw(studio, { points: [shifted(deed.at, [-half, 0]), shifted(deed.at, [half, 0])], reach });
    }
    case 'scale':
      return scaleUnderlay(studio, deed.between, deed.metres);
    case 'select':
      choose(studio, deed);
      return null;
    case 'pickCorner':
      pickCorner(studio, deed.at);
      return null;
    case 'reshape':
      return reshape(studio, deed.handle, deed.to);
    case 'move':
      return moveSelection(studio, deed.by, reach);
    case 'paste':
      return paste(studio, deed.figures, deed.by, reach);
  }
}

export function feedTool(studio: Studio, input: Input, pointer: Pointer): void {
  const state = studio.store.getState();
  const { tool, gesture, complaint } = state.drawing;
  const { form } = TOOLS[tool];
  const situation = situationOf(state, pointer);
  const step =
    form === 'select' ? selecting(gesture, input, situation) : sketching(form, gesture, input, situation);
  // Letting go of the button does not wipe out what pressing it was told.
  setDrawing(studio, {
    gesture: step.gesture,
    complaint: step.complaint ?? (input.type === 'release' ? complaint : null),
  });
  if (step.deed) setDrawing(studio, { complaint: perform(studio, step.deed, reachOf(pointer)) });
}
