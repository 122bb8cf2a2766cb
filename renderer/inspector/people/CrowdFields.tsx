import { MousePointerClick, Plus, SquarePen } from 'lucide-react';
import type { ReactNode } from 'react';
import type { CrowdPlan } from '../../../shared/project/scenario.ts';
import { CommandButton } from '../../commands/controls.tsx';
import { useStudioState } from '../../store/context.ts';
import { siteOf } from '../../store/selectors.ts';
import { countedPeople } from '../../text/format.ts';
import { Button } from '../../ui/buttons.tsx';
import { CheckField, NumberField, SelectField, type Option } from '../../ui/fields.tsx';
import { Section } from '../../ui/panel.tsx';
import type { ItemProps } from '../item-props.ts';
import { PointList } from '../PointList.tsx';
import { QUANTITIES } from '../quantities.ts';
import { middleOf, placeBy, placementOf, type Placement } from './crowd-edits.ts';
import { Arrival, Groups, Route } from './crowd-folds.tsx';
import { PeopleFields } from './PeopleFields.tsx';
import { useCrowdSize } from './use-crowd-size.ts';

const PLACEMENTS: Option<Placement>[] = [
  { value: 'count', title: 'Count' },
  { value: 'density', title: 'Density' },
  { value: 'positions', title: 'Positions' },
];

function Positions({ item, change }: ItemProps<CrowdPlan>): ReactNode {
  const { boundary } = useStudioState(siteOf);
  const { positions = [] } = item;
  const last = positions.at(-1);
  const commit = (changed: typeof positions): void =>
    change('Change Positions', (crowd) => {
      crowd.positions = changed;
      delete crowd.count;
    });
  return (
    <>
      <p className="note">{countedPeople(positions.length)}, one at each point.</p>
      <PointList
        noun="Position"
        items={positions}
        pointOf={(at) => at}
        movedTo={(_, at) => at}
        onCommit={commit}
      />
      <div className="buttons">
        <CommandButton id="draw.positions" icon={MousePointerClick} label="Place on Plan" />
        <Button
          label="Add"
          icon={Plus}
          onClick={() => commit([...positions, last ? [last[0] + 1, last[1]] : middleOf(item, boundary)])}
        />
      </div>
    </>
  );
}

function Area({ item, set, size }: ItemProps<CrowdPlan> & { size: number | null }): ReactNode {
  return (
    <>
      {item.density === undefined ? (
        <NumberField
          label="Count"
          value={item.count}
          quantity={QUANTITIES.people}
          onCommit={set('count', 'Count')}
        />
      ) : (
        <>
          <NumberField
            label="Density"
            hint="People per square metre of the walkable ground in its area"
            value={item.density}
            quantity={QUANTITIES.density}
            onCommit={set('density', 'Density')}
          />
          <p className="note">That makes {size === null ? '…' : countedPeople(size)}.</p>
        </>
      )}
      <CheckField
        label="Only where an exit can be reached"
        checked={item.reachableOnly}
        onCommit={set('reachableOnly', 'Placement')}
      />
      <CommandButton id="draw.crowdArea" icon={SquarePen} label="Redraw Area" />
    </>
  );
}

export function CrowdFields(props: ItemProps<CrowdPlan>): ReactNode {
  const { item, change } = props;
  const { boundary } = useStudioState(siteOf);
  const size = useCrowdSize()(item);
  return (
    <>
      <Section title="People">
        <SelectField
          label="Given by"
          value={placementOf(item)}
          options={PLACEMENTS}
          onCommit={(placement) =>
            change('Change Placement', (crowd) => placeBy(crowd, placement, size, boundary))
          }
        />
        {item.positions ? <Positions {...props} /> : <Area {...props} size={size} />}
      </Section>
      <PeopleFields {...props} />
      <Groups {...props} />
      {(!item.positions || item.arrival) && <Arrival {...props} />}
      <Route {...props} />
    </>
  );
}
