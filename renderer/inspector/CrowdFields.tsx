import type { ReactNode } from 'react';
import type { CrowdPlan } from '../../shared/project/scenario.ts';
import { setOptional } from '../actions/edit.ts';
import { useStudioState } from '../store/context.ts';
import { siteOf } from '../store/selectors.ts';
import { titleOf } from '../store/subjects.ts';
import { countedPeople } from '../text/format.ts';
import { CheckField, NumberField } from '../ui/fields.tsx';
import { Facts, Section } from '../ui/panel.tsx';
import { DistributionFields } from './DistributionFields.tsx';
import type { ItemProps } from './item-props.ts';
import { QUANTITIES } from './quantities.ts';

function AllowedExits({ item: { exits: allowed }, change }: ItemProps<CrowdPlan>): ReactNode {
  const exits = useStudioState((state) => siteOf(state).exits);
  const ids = exits.map(({ id }) => id);
  const missing = (allowed ?? [])
    .filter((id) => !ids.includes(id))
    .map((id) => ({ id, name: `${id} (no such exit)` }));
  const allow = (list: string[] | undefined): void =>
    change('Change Allowed Exits', (crowd) => setOptional(crowd, 'exits', list));
  return (
    <Section title="Allowed exits">
      <CheckField label="Any exit" checked={!allowed} onCommit={(any) => allow(any ? undefined : ids)} />
      {allowed &&
        [...exits, ...missing].map((exit, index) => (
          <CheckField
            key={index}
            label={titleOf(exit)}
            checked={allowed.includes(exit.id)}
            onCommit={(on) => allow(on ? [...allowed, exit.id] : allowed.filter((id) => id !== exit.id))}
          />
        ))}
      {allowed?.length === 0 && (
        <p className="complaint">Tick at least one exit, or this crowd cannot leave.</p>
      )}
    </Section>
  );
}

export function CrowdFields({ item, change, set }: ItemProps<CrowdPlan>): ReactNode {
  return (
    <>
      <Section title="People">
        {item.positions ? (
          <Facts rows={[['At given points', countedPeople(item.positions.length)]]} />
        ) : (
          <>
            <NumberField
              label="Count"
              value={item.count}
              quantity={QUANTITIES.people}
              onCommit={set('count', 'Count')}
            />
            <CheckField
              label="Only where an exit can be reached"
              checked={item.reachableOnly}
              onCommit={set('reachableOnly', 'Placement')}
            />
          </>
        )}
      </Section>
      <DistributionFields
        title="Walking speed"
        value={item.speed}
        quantity={QUANTITIES.speed}
        onCommit={set('speed', 'Speed')}
      />
      <DistributionFields
        title="Delay before moving"
        value={item.delay}
        quantity={QUANTITIES.time}
        onCommit={set('delay', 'Delay')}
      />
      <AllowedExits item={item} change={change} set={set} />
    </>
  );
}
