import { useMemo, type ReactElement } from 'react';
import { solid, type Point } from '../../../shared/geometry/shapes.ts';
import type { CrowdPlan } from '../../../shared/project/scenario.ts';
import type { Exit, Gate, Site } from '../../../shared/project/site.ts';
import type { Palette } from '../palette.ts';
import { crowdLines, loop } from '../subjects.ts';
import { curtains, flat, segments, useGeometry } from './geometry.ts';
import { Stroke, Wash } from './marks.tsx';

interface Props {
  site: Site;
  crowds: readonly CrowdPlan[];
  /** Ids of gates and exits. */
  closed: ReadonlySet<string>;
  origin: Point;
  palette: Palette;
}

const GATE_HEIGHT = 2;

/** What is drawn on the ground: crowds' areas, exits and gates. */
export function Markings({ site: { exits, gates }, crowds, closed, origin, palette }: Props): ReactElement {
  // Plain lines, as a crowd may list thousands of starting points.
  const starts = useGeometry(
    useMemo(
      () => ({ position: new Float32Array(segments(crowds.flatMap(crowdLines), origin)) }),
      [crowds, origin],
    ),
  );
  const [open, shut] = useMemo(
    () =>
      [false, true].map((isClosed) => {
        const matches = ({ id }: Exit | Gate): boolean => closed.has(id) === isClosed;
        const areas = exits.filter(matches).map(({ area }) => area);
        const lines = gates.filter(matches).map(({ line }) => line);
        return {
          floors: flat(areas.map(solid), origin),
          rims: segments(areas.map(loop), origin),
          sills: segments(lines, origin),
          leaves: curtains(lines, origin, 0, GATE_HEIGHT),
        };
      }),
    [exits, gates, closed, origin],
  );
  return (
    <>
      <lineSegments geometry={starts}>
        <lineBasicMaterial color={palette.crowd} opacity={0.7} transparent depthWrite={false} />
      </lineSegments>
      <Wash arrays={open.floors} colour={palette.exit} opacity={0.45} />
      <Stroke ends={open.rims} colour={palette.exit} pixels={1.5} />
      <Stroke ends={open.sills} colour={palette.gate} pixels={4} />
      <Wash arrays={shut.floors} colour={palette.closed} opacity={0.45} />
      <Stroke ends={shut.rims} colour={palette.closed} pixels={1.5} />
      <Stroke ends={shut.sills} colour={palette.closed} pixels={4} />
      <Wash arrays={shut.leaves} colour={palette.closed} opacity={0.8} />
    </>
  );
}
