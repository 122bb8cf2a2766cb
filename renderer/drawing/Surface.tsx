import { useMemo, useRef, type ReactNode } from 'react';
import { createPortal } from 'react-dom';
import { situationOf } from '../actions/drawing/input.ts';
import { pickedCorner, selectedFigures } from '../actions/drawing/tool.ts';
import { useStudioState } from '../store/context.ts';
import { gridFor } from '../tools/aim.ts';
import type { Gesture, Situation } from '../tools/gesture.ts';
import { canDrag, carriedFrom, handleAt } from '../tools/selecting.ts';
import { TOOLS, type Form } from '../tools/tools.ts';
import type { Sheet } from '../viewport/camera/sheet.ts';
import { HintBar } from './HintBar.tsx';
import { Grid, SnapMark } from './marks.tsx';
import { DragMarks, Handles } from './SelectionMarks.tsx';
import { SketchMarks } from './SketchMarks.tsx';
import { useKeys } from './use-keys.ts';
import { usePointer } from './use-pointer.ts';

function cursorFor(form: Form, { phase }: Gesture, situation: Situation | null): string {
  if (form !== 'select' || phase === 'boxing' || phase === 'reshaping' || phase === 'pasting')
    return 'crosshair';
  if (phase === 'pressed' || !situation || situation.selected.length === 0) return 'default';
  return handleAt(situation) ? 'crosshair' : phase === 'moving' || canDrag(situation) ? 'move' : 'default';
}

interface Props {
  sheet: Sheet;
  /** Below the viewport, where the hints go. */
  bar: HTMLElement;
}

/** Lies over the plan, takes the pointer and the keys for the tool in hand, and shows what it is doing. */
export function Surface({ sheet, bar }: Props): ReactNode {
  const state = useStudioState((all) => all);
  const svg = useRef<SVGSVGElement>(null);
  const { pointer, over } = usePointer(svg, sheet);
  const { dragging } = pointer;
  useKeys(pointer, bar);

  const selected = useMemo(() => selectedFigures(state), [state]);
  const { tool, gesture } = state.drawing;
  const { form } = TOOLS[tool];
  const situation = over ? situationOf(state, pointer) : null;
  const isUnderWay = gesture.phase === 'pasting' || dragging;
  const snaps =
    form === 'select' ? isUnderWay && carriedFrom(gesture) !== undefined : gesture.phase !== 'aiming';
  const backToPlan = (): void => svg.current?.closest<HTMLElement>('.viewport')?.focus();

  return (
    <>
      <svg
        ref={svg}
        className="sketch"
        aria-hidden
        data-testid="sketch"
        data-form={form}
        data-cursor={cursorFor(form, gesture, situation)}
        data-sheet={[...sheet.centre, sheet.pixelsPerMetre, sheet.height].join()}
      >
        {snaps && state.desk.snapping && !tool.endsWith('Underlay') && (
          <Grid sheet={sheet} step={gridFor(pointer.pixel)} />
        )}
        {form !== 'select' ? (
          <SketchMarks {...{ sheet, form, gesture, situation, dragging }} gateWidth={state.desk.sizes.gate} />
        ) : isUnderWay && situation && gesture.phase !== 'pressed' ? (
          <DragMarks {...{ sheet, gesture, selected, situation }} />
        ) : (
          <Handles sheet={sheet} selected={selected} corner={pickedCorner(state)} />
        )}
        {snaps && situation && <SnapMark sheet={sheet} snap={situation.snap} />}
      </svg>
      {createPortal(<HintBar pointer={pointer} onDone={backToPlan} />, bar)}
    </>
  );
}
