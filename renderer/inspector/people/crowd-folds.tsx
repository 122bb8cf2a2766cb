import { MousePointerClick, Plus } from 'lucide-react';
import type { ReactNode } from 'react';
import type { CrowdPlan } from '../../../shared/project/scenario.ts';
import { CommandButton } from '../../commands/controls.tsx';
import { useStudioState } from '../../store/context.ts';
import { siteOf } from '../../store/selectors.ts';
import { counted, formatNumber } from '../../text/format.ts';
import { Button } from '../../ui/buttons.tsx';
import { CheckField, NumberField } from '../../ui/fields.tsx';
import { Fold } from '../../ui/Fold.tsx';
import type { ItemProps } from '../item-props.ts';
import { PointList } from '../PointList.tsx';
import { QUANTITIES } from '../quantities.ts';
import { middleOf, setWaypoints, type Waypoint } from './crowd-edits.ts';

const span = (from: number, to: number): string =>
  from === to ? formatNumber(from) : `${formatNumber(from)}–${formatNumber(to)}`;

export function Groups({ item: { groupSize }, set }: ItemProps<CrowdPlan>): ReactNode {
  const commit = set('groupSize', 'Groups');
  return (
    <Fold title="Groups" summary={groupSize ? `Of ${span(groupSize.min, groupSize.max)}` : 'None'}>
      <CheckField
        label="People come in groups"
        checked={groupSize !== undefined}
        onCommit={(on) => commit(on ? { min: 2, max: 4 } : undefined)}
      />
      {groupSize && (
        <>
          <NumberField
            label="Smallest"
            value={groupSize.min}
            quantity={QUANTITIES.groupSize}
            onCommit={(min) => commit({ ...groupSize, min, max: Math.max(min, groupSize.max) })}
          />
          <NumberField
            label="Largest"
            value={groupSize.max}
            quantity={QUANTITIES.groupSize}
            onCommit={(max) => commit({ ...groupSize, min: Math.min(max, groupSize.min), max })}
          />
          <p className="note">A group sets off and stays together, at the speed of its slowest.</p>
        </>
      )}
    </Fold>
  );
}

export function Arrival({ item: { arrival }, set }: ItemProps<CrowdPlan>): ReactNode {
  const commit = set('arrival', 'Arrival');
  return (
    <Fold title="Arrival" summary={arrival ? `${span(arrival.from, arrival.to)} s` : 'There at the start'}>
      <CheckField
        label="People arrive during the drill"
        checked={arrival !== undefined}
        onCommit={(on) => commit(on ? { from: 0, to: 60 } : undefined)}
      />
      {arrival && (
        <>
          <NumberField
            label="From"
            value={arrival.from}
            quantity={QUANTITIES.time}
            onCommit={(from) => commit({ ...arrival, from, to: Math.max(from, arrival.to) })}
          />
          <NumberField
            label="Until"
            value={arrival.to}
            quantity={QUANTITIES.time}
            onCommit={(to) => commit({ ...arrival, from: Math.min(to, arrival.from), to })}
          />
          <p className="note">They appear in the crowd’s area at an even rate, and wait while it is full.</p>
        </>
      )}
    </Fold>
  );
}

export function Route({ item, change, set }: ItemProps<CrowdPlan>): ReactNode {
  const { boundary } = useStudioState(siteOf);
  const { route } = item;
  const waypoints = route?.waypoints ?? [];
  const last = waypoints.at(-1);
  const next: Waypoint = last
    ? { at: [last.at[0] + 2 * last.radius, last.at[1]], radius: last.radius }
    : { at: middleOf(item, boundary), radius: 1 };
  const commit = (changed: Waypoint[]): void =>
    change('Change Route', (crowd) => setWaypoints(crowd, changed));
  const laps = route && route.laps > 1 ? `, ${counted(route.laps, 'lap')}` : '';
  return (
    <Fold title="Route" summary={route ? `${counted(waypoints.length, 'waypoint')}${laps}` : 'Straight out'}>
      <p className="note">People come within each waypoint’s radius, in turn, before they leave.</p>
      <PointList<Waypoint>
        ordered
        noun="Waypoint"
        items={waypoints}
        pointOf={({ at }) => at}
        movedTo={(waypoint, at) => ({ ...waypoint, at })}
        size={{
          label: 'Radius',
          quantity: QUANTITIES.radius,
          of: ({ radius }) => radius,
          resized: (waypoint, radius) => ({ ...waypoint, radius }),
        }}
        onCommit={commit}
      />
      {route && (waypoints.length > 1 || route.laps > 1) && (
        <NumberField
          label="Laps"
          value={route.laps}
          quantity={QUANTITIES.laps}
          onCommit={(typed) => set('route', 'Laps')({ ...route, laps: typed })}
        />
      )}
      <div className="buttons">
        <CommandButton id="draw.waypoints" icon={MousePointerClick} label="Place on Plan" />
        <Button label="Add" icon={Plus} onClick={() => commit([...waypoints, next])} />
      </div>
    </Fold>
  );
}
