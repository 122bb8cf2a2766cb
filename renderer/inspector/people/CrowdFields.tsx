import { MousePointerClick, Plus, SquarePen } from 'lucide-react';
import type { ReactNode } from 'react';
import { CRITICAL_DENSITY } from '../../../shared/analysis/analysis.ts';
import type { Layer } from '../../../shared/project/layers.ts';
import type { CrowdPlan } from '../../../shared/project/scenario.ts';
import { CommandButton } from '../../commands/controls.tsx';
import { useStudioState } from '../../store/context.ts';
import { projectOf, siteOf } from '../../store/selectors.ts';
import { titleOf } from '../../store/subjects.ts';
import { countedPeople, formatArea, formatRate } from '../../text/format.ts';
import { Button } from '../../ui/buttons.tsx';
import { CheckField, NumberField, SelectField, type Option } from '../../ui/fields.tsx';
import { Section } from '../../ui/panel.tsx';
import { clearable, type ItemProps } from '../item-props.ts';
import { PointList } from '../PointList.tsx';
import { QUANTITIES } from '../quantities.ts';
import { middleOf, placeBy, placeByLayer, placementOf, type Placement } from './crowd-edits.ts';
import { Arrival, Groups, Route } from './crowd-folds.tsx';
import { OwnGoals } from './OwnGoals.tsx';
import { PeopleFields } from './PeopleFields.tsx';
import { useCrowdSize, useFreeGround } from './use-crowd-size.ts';

const PLACEMENTS: Option<Placement>[] = [
  { value: 'count', title: 'Count' },
  { value: 'density', title: 'Density' },
  { value: 'positions', title: 'Positions' },
  { value: 'layer', title: 'Density layer' },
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

/** Tells whether a count suits its area, before a drill has to. */
function StartingDensity({ crowd }: { crowd: CrowdPlan }): ReactNode {
  const ground = useFreeGround(crowd);
  if (ground === null) return null;
  if (ground === undefined) return <p className="note">Measuring its ground…</p>;
  if (ground === 0) return <p className="note warning">Its area has no free ground.</p>;
  const density = (crowd.count ?? 0) / ground;
  const isCritical = density > CRITICAL_DENSITY;
  return (
    <p className={isCritical ? 'note warning' : 'note'}>
      That makes {formatRate(density)} per m², on {formatArea(ground)} of free ground.
      {isCritical && ` More than ${CRITICAL_DENSITY} is critical.`}
    </p>
  );
}

function Area({ item, set, size }: ItemProps<CrowdPlan> & { size: number | null }): ReactNode {
  return (
    <>
      {item.density === undefined ? (
        <>
          {' '}
          <NumberField
            label="Count"
            value={item.count}
            quantity={QUANTITIES.people}
            onCommit={set('count', 'Count')}
          />
          {!item.arrival && <StartingDensity crowd={item} />}
        </>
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

function Painted({
  item,
  set,
  size,
  layers,
}: ItemProps<CrowdPlan> & { size: number | null; layers: Layer[] }): ReactNode {
  const options = layers.map((layer) => ({ value: layer.id, title: titleOf(layer) }));
  const { layer = '' } = item;
  if (!layers.some(({ id }) => id === layer)) options.push({ value: layer, title: `${layer} (missing)` });
  return (
    <>
      <SelectField label="Layer" value={layer} options={options} onCommit={set('layer', 'Layer')} />
      <NumberField
        label="Count"
        hint="Left empty, the paint says how many they are"
        placeholder="As painted"
        value={item.count}
        quantity={QUANTITIES.people}
        {...clearable(set('count', 'Count'))}
      />
      {item.count === undefined && (
        <p className="note">That makes about {size === null ? '…' : countedPeople(size)}.</p>
      )}
      <CheckField
        label="Only where an exit can be reached"
        checked={item.reachableOnly}
        onCommit={set('reachableOnly', 'Placement')}
      />
    </>
  );
}

export function CrowdFields(props: ItemProps<CrowdPlan>): ReactNode {
  const { item, change } = props;
  const { boundary } = useStudioState(siteOf);
  const size = useCrowdSize()(item);
  const layers = useStudioState(projectOf).layers.filter(({ kind }) => kind === 'density');
  const isPainted = item.layer !== undefined;
  return (
    <>
      <Section title="People">
        <SelectField
          label="Given by"
          value={placementOf(item)}
          options={PLACEMENTS.filter(({ value }) => value !== 'layer' || isPainted || layers.length > 0)}
          onCommit={(placement) =>
            change('Change Placement', (crowd) =>
              placement === 'layer'
                ? placeByLayer(crowd, layers[0].id)
                : placeBy(crowd, placement, size, boundary),
            )
          }
        />
        {isPainted ? (
          <Painted {...props} {...{ size, layers }} />
        ) : item.positions ? (
          <Positions {...props} />
        ) : (
          <Area {...props} size={size} />
        )}
      </Section>
      <PeopleFields {...props} />
      <Groups {...props} />
      {((!item.positions && !isPainted) || item.arrival) && <Arrival {...props} />}
      <Route {...props} />
      <OwnGoals {...props} />
    </>
  );
}
