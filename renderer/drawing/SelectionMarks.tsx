import { memo, useMemo, type ReactNode } from 'react';
import { pathsOf, sidesOfPath, type Figure } from '../../shared/editing/figure.ts';
import { coincide, offsetTo } from '../../shared/editing/points.ts';
import { closedLine } from '../../shared/geometry/lines.ts';
import { distance } from '../../shared/geometry/measure.ts';
import type { Point } from '../../shared/geometry/shapes.ts';
import { reshaped } from '../actions/drawing/arrange.ts';
import { useStudio } from '../store/context.ts';
import type { Gesture, Situation } from '../tools/gesture.ts';
import { handlesOf } from '../tools/selecting.ts';
import { boxBetween } from '../tools/sketching.ts';
import { isShown, toPixel, type Sheet } from '../viewport/camera/sheet.ts';
import { linesOf } from '../viewport/subjects.ts';
import { formatLength, Lengths, pathData, Tag } from './marks.tsx';

interface HandlesProps {
  sheet: Sheet;
  selected: readonly Figure[];
  corner: Point | null;
}

/** One path for each sort of handle, as a figure may have thousands. */
export const Handles = memo(function Handles({ sheet, selected, corner }: HandlesProps): ReactNode {
  const handles = handlesOf(selected, 1 / sheet.pixelsPerMetre).filter(({ at }) => isShown(sheet, at));
  const stamped = (shape: string, points: Point[]): string =>
    points.map((point) => `M${toPixel(sheet, point).join()}${shape}`).join('');
  const corners = handles.filter(({ side }) => !side).map(({ at }) => at);
  const middles = handles.filter(({ side }) => side).map(({ at }) => at);
  const picked = corners.filter((at) => corner && coincide(at, corner));
  return (
    <>
      {selected.at(0)?.kind === 'boundary' && (
        <path className="sketch-line" d={pathData(sheet, linesOf(selected[0]))} />
      )}
      <path className="sketch-dots" d={stamped('h0', middles)} />
      <path className="sketch-handle" d={stamped('m-3.5-3.5h7v7h-7z', corners)} />
      <path className="sketch-handle picked" d={stamped('m-5-5h10v10h-10z', picked)} />
    </>
  );
});

interface CarriedProps {
  sheet: Sheet;
  figures: readonly Figure[];
  by: Point;
}

/** Traced once, and then only shifted. */
function Carried({ sheet, figures, by }: CarriedProps): ReactNode {
  const outline = useMemo(() => pathData(sheet, figures.flatMap(linesOf)), [sheet, figures]);
  const [x, y] = by.map((metres) => metres * sheet.pixelsPerMetre);
  return <path className="sketch-line" d={outline} transform={`translate(${x} ${-y})`} />;
}

interface DragProps {
  sheet: Sheet;
  gesture: Gesture;
  selected: readonly Figure[];
  situation: Situation;
}

/** What letting go would give. */
export function DragMarks({ sheet, gesture, selected, situation: { spot, pointer } }: DragProps): ReactNode {
  const { store } = useStudio();
  switch (gesture.phase) {
    case 'boxing':
      return (
        <path
          className="sketch-area box"
          d={pathData(sheet, [closedLine(boxBetween(gesture.from, pointer.at))])}
        />
      );
    case 'pasting':
      return <Carried sheet={sheet} figures={gesture.figures} by={offsetTo(gesture.anchor, spot)} />;
    case 'moving':
      return (
        <>
          <Carried sheet={sheet} figures={selected} by={offsetTo(gesture.anchor, spot)} />
          <path className="sketch-line guide" d={pathData(sheet, [[gesture.anchor, spot]])} />
          <Tag sheet={sheet} at={spot} rise={14}>
            {formatLength(distance(gesture.anchor, spot))}
          </Tag>
        </>
      );
    case 'reshaping': {
      const figures = reshaped(store.getState(), gesture.handle, spot).map(([, after]) => after);
      const sides = figures.flatMap(pathsOf).flatMap(sidesOfPath);
      return (
        <>
          <path className="sketch-line" d={pathData(sheet, figures.flatMap(linesOf))} />
          <Lengths sheet={sheet} sides={sides.filter((side) => side.includes(spot))} />
        </>
      );
    }
    default:
      return null;
  }
}
