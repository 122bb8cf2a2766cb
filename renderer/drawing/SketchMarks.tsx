import type { ReactNode } from 'react';
import { openingIn } from '../../shared/editing/gates/opening.ts';
import { midpoint } from '../../shared/editing/points.ts';
import { wayUp } from '../../shared/editing/slope.ts';
import { closedLine, lineLength, segmentsOf } from '../../shared/geometry/lines.ts';
import { signedArea } from '../../shared/geometry/measure.ts';
import type { Point } from '../../shared/geometry/shapes.ts';
import { formatArea } from '../text/format.ts';
import type { Gesture, Situation } from '../tools/gesture.ts';
import { boxBetween, encloses, wallToCut } from '../tools/sketching.ts';
import type { Form } from '../tools/tools.ts';
import { toPixel, type Sheet } from '../viewport/camera/sheet.ts';
import { Arrow, formatLength, Lengths, pathData, Tag } from './marks.tsx';

interface Props {
  sheet: Sheet;
  form: Form;
  gesture: Gesture;
  /** Null while the pointer is elsewhere. */
  situation: Situation | null;
  dragging: boolean;
  gateWidth: number;
}

function GateMark({
  sheet,
  situation,
  width,
}: {
  sheet: Sheet;
  situation: Situation;
  width: number;
}): ReactNode {
  const wall = wallToCut(situation);
  if (!wall) return null;
  const opening = openingIn(situation.site, wall, situation.spot, width);
  return (
    <>
      {opening && <path className="sketch-gate" d={pathData(sheet, [opening.line])} />}
      <Tag sheet={sheet} at={opening ? midpoint(...opening.line) : situation.spot} rise={14}>
        {opening ? formatLength(width) : 'No room'}
      </Tag>
    </>
  );
}

function totalOf(form: Form, line: Point[]): string | null {
  if (line.length < 3) return null;
  const area = formatArea(Math.abs(signedArea(line)));
  if (encloses(form)) return area;
  const length = `${formatLength(lineLength(line))} in all`;
  return form === 'ruler' ? `${length}, round ${area}` : length;
}

/** The shape that a drawing tool has so far. */
export function SketchMarks({ sheet, form, gesture, situation, dragging, gateWidth }: Props): ReactNode {
  if (gesture.phase === 'aiming') {
    const up = situation && wayUp(gesture.area, situation.pointer.at);
    return (
      <>
        <path className="sketch-area" d={pathData(sheet, [closedLine(gesture.area)])} />
        {up && <Arrow sheet={sheet} line={up} />}
        {up && (
          <Tag sheet={sheet} at={up[1]}>
            Top
          </Tag>
        )}
      </>
    );
  }
  const points = 'points' in gesture ? gesture.points : [];
  if (form === 'gate' && situation && points.length === 0) {
    return <GateMark sheet={sheet} situation={situation} width={gateWidth} />;
  }
  if (points.length === 0) return null;

  const next = gesture.phase === 'sketching' && situation ? [situation.spot] : [];
  const isBox = encloses(form) && dragging && points.length === 1 && next.length > 0;
  const line = isBox ? boxBetween(points[0], next[0]) : [...points, ...next];
  const total = totalOf(form, line);
  return (
    <>
      <path
        className={encloses(form) ? 'sketch-area' : 'sketch-line'}
        d={pathData(sheet, [isBox ? closedLine(line) : line])}
      />
      {points.map((point, index) => {
        const [x, y] = toPixel(sheet, point);
        return <circle key={index} className="sketch-handle" cx={x} cy={y} r={3} />;
      })}
      <Lengths sheet={sheet} sides={segmentsOf(line).slice(0, isBox ? 2 : undefined)} />
      {total && (
        <Tag sheet={sheet} at={next.at(0) ?? line[line.length - 1]} rise={-42}>
          {total}
        </Tag>
      )}
    </>
  );
}
