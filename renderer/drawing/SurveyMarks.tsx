import { Crosshair } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { around } from '../../shared/editing/pick.ts';
import { midpoint } from '../../shared/editing/points.ts';
import type { Segment } from '../../shared/geometry/lines.ts';
import { distance } from '../../shared/geometry/measure.ts';
import type { Bounds } from '../../shared/geometry/shapes.ts';
import { useStudio } from '../store/context.ts';
import { formatArea, formatWhole } from '../text/format.ts';
import { IconButton } from '../ui/buttons.tsx';
import type { Sight } from '../viewport/camera/sight.ts';
import { formatLength } from './marks.tsx';
import type { SurveyState } from './use-survey.ts';

/** More would hide the plan. The widest are kept. */
const MOST_MARKS = 300;

/** Pixels per metre from which a gap's width is written beside it. */
const CLOSE_UP = 8;

function GapMarks({ sight, gaps }: { sight: Sight; gaps: Segment[] }): ReactNode {
  const shown = gaps.flatMap((gap) => {
    const [x, y] = sight.project(midpoint(...gap), 0) ?? [-1, -1];
    return x >= 0 && y >= 0 && x <= sight.width && y <= sight.height ? { x, y, width: distance(...gap) } : [];
  });
  const isClose = sight.pixelsPerMetre >= CLOSE_UP;
  return (
    <svg className="sketch" aria-hidden>
      {shown.slice(0, MOST_MARKS).map(({ x, y, width }, index) => (
        <g key={index} transform={`translate(${x} ${y})`}>
          <circle className="sketch-gap" r={isClose ? 9 : 4} />
          {isClose && (
            <text className="sketch-tag" y={24}>
              {formatLength(width)}
            </text>
          )}
        </g>
      ))}
    </svg>
  );
}

/** Its button goes from one place to the next. */
function Finding({ mark, title, places }: { mark: string; title: string; places: Bounds[] }): ReactNode {
  const { store } = useStudio();
  const [next, setNext] = useState(0);
  function visit(): void {
    store.setState({ frame: { target: 'bounds', bounds: places[next % places.length] } });
    setNext(next + 1);
  }
  return (
    <div>
      <dt data-mark={mark}>{title}</dt>
      <dd>{formatWhole(places.length)}</dd>
      <IconButton
        label={`Go to the next of the ${title.toLowerCase()}`}
        icon={Crosshair}
        disabled={places.length === 0}
        onClick={visit}
      />
    </div>
  );
}

export function SurveyMarks({ sight, survey }: { sight: Sight; survey: SurveyState }): ReactNode {
  if (survey === 'off') return null;
  return (
    <>
      {typeof survey === 'object' && <GapMarks sight={sight} gaps={survey.gaps} />}
      <section className="viewport-card survey" aria-label="Walkable space">
        {survey === 'working' && 'Surveying the ground…'}
        {survey === 'failed' && 'The ground could not be surveyed.'}
        {typeof survey === 'object' && (
          <dl>
            <div>
              <dt data-mark="walkable">Walkable</dt>
              <dd>{formatArea(survey.walkableArea)}</dd>
            </div>
            <Finding mark="pocket" title="Sealed pockets" places={survey.pockets} />
            <Finding
              mark="gap"
              title="Gaps too narrow"
              places={survey.gaps.map((gap) => around(midpoint(...gap), 3))}
            />
          </dl>
        )}
      </section>
    </>
  );
}
