import { useMemo, type ReactElement } from 'react';
import { closedLine } from '../../../shared/geometry/lines.ts';
import { solid, type Point, type Ring } from '../../../shared/geometry/shapes.ts';
import type { CrowdPlan, Incident } from '../../../shared/project/scenario.ts';
import type { Site } from '../../../shared/project/site.ts';
import { circle } from '../incidents/zones.ts';
import type { Palette } from '../palette.ts';
import { markAt } from '../subjects.ts';
import { flat, segments } from './geometry.ts';
import { Hairlines, Stroke, Wash } from './marks.tsx';
import { oneWayArrow, routeLines } from './symbols.ts';

interface Props {
  site: Site;
  crowds: readonly CrowdPlan[];
  incidents: readonly Incident[];
  /** Ids of gates, exits and assembly areas. */
  closed: ReadonlySet<string>;
  origin: Point;
  palette: Palette;
}

interface AreasProps {
  items: readonly { area: Ring }[];
  origin: Point;
  colour: string;
  /** Left out for the ways out, which the scene itself fills. */
  opacity?: number;
}

function Areas({ items, origin, colour, opacity }: AreasProps): ReactElement {
  const [floors, rims] = useMemo(() => {
    const areas = items.map(({ area }) => area);
    return [flat(areas.map(solid), origin), segments(areas.map(closedLine), origin)];
  }, [items, origin]);
  return (
    <>
      {opacity !== undefined && <Wash arrays={floors} colour={colour} opacity={opacity} />}
      <Stroke ends={rims} colour={colour} pixels={1.5} />
    </>
  );
}

/** What is drawn on the ground: crowds and their routes, destinations, gates, incidents, and where a drill measures. */
export function Markings({ site, crowds, incidents, closed, origin, palette }: Props): ReactElement {
  const { exits, assemblyAreas, gates, countingLines, measuringAreas } = site;
  const { starts, routes } = useMemo(() => {
    const rings = crowds.flatMap(({ area, positions = [] }) => [
      ...(area ? [area] : []),
      ...positions.map(markAt),
    ]);
    return {
      starts: segments(rings.map(closedLine), origin),
      routes: segments(crowds.flatMap(routeLines), origin),
    };
  }, [crowds, origin]);
  const [open, shut] = useMemo(
    () =>
      [false, true].map((isClosed) => {
        const matches = ({ id }: { id: string }): boolean => closed.has(id) === isClosed;
        const lines = gates.filter(matches).map(({ line }) => line);
        return {
          exits: exits.filter(matches),
          assemblyAreas: assemblyAreas.filter(matches),
          sills: segments(lines, origin),
          arrows: segments(gates.filter(matches).flatMap(oneWayArrow), origin),
        };
      }),
    [exits, assemblyAreas, gates, closed, origin],
  );
  const zones = useMemo(
    () =>
      segments(
        incidents.flatMap(({ centre, radius }) => [circle(centre, radius), markAt(centre)].map(closedLine)),
        origin,
      ),
    [incidents, origin],
  );
  const counting = useMemo(
    () =>
      segments(
        countingLines.map(({ line }) => line),
        origin,
      ),
    [countingLines, origin],
  );
  return (
    <>
      <Hairlines ends={starts} colour={palette.crowd} opacity={0.7} />
      <Stroke ends={routes} colour={palette.crowd} pixels={1.5} />
      <Stroke ends={zones} colour={palette.closed} pixels={1.5} />
      <Areas items={measuringAreas} origin={origin} colour={palette.measuring} opacity={0.12} />
      <Stroke ends={counting} colour={palette.measuring} pixels={2.5} />
      <Areas items={open.exits} origin={origin} colour={palette.exit} />
      <Areas items={open.assemblyAreas} origin={origin} colour={palette.assembly} />
      <Stroke ends={open.sills} colour={palette.gate} pixels={4} />
      <Stroke ends={open.arrows} colour={palette.gate} pixels={2} />
      <Areas items={shut.exits} origin={origin} colour={palette.closed} />
      <Areas items={shut.assemblyAreas} origin={origin} colour={palette.closed} />
      <Stroke ends={shut.sills} colour={palette.closed} pixels={4} />
    </>
  );
}
