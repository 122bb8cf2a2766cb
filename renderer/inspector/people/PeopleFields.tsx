import type { ReactNode } from 'react';
import { regionsOf } from '../../../shared/project/layers.ts';
import type { People } from '../../actions/references.ts';
import { useStudioState } from '../../store/context.ts';
import { projectOf } from '../../store/selectors.ts';
import { titleOf } from '../../store/subjects.ts';
import { counted } from '../../text/format.ts';
import { CheckField, SelectField, type Option } from '../../ui/fields.tsx';
import { Fold } from '../../ui/Fold.tsx';
import type { ItemProps } from '../item-props.ts';
import { QUANTITIES } from '../quantities.ts';
import { DistributionFields } from './DistributionFields.tsx';
import { describeDistribution } from './distributions.ts';
import { DurationFold } from './DurationFold.tsx';
import { MixFields } from './MixFields.tsx';
import { ROLE_OPTIONS } from './roles.ts';

type Props = Pick<ItemProps<People>, 'item' | 'set'>;

const SPEED_SOURCES: Option<boolean>[] = [
  { value: false, title: 'One distribution' },
  { value: true, title: 'Mix of profiles' },
];

const EXIT_CHOICES: Option<People['exitChoice']>[] = [
  { value: 'quickest', title: 'Quickest' },
  { value: 'nearest', title: 'Nearest' },
];

const EXIT_CHOICE_NOTES: Record<People['exitChoice'], string> = {
  quickest: 'People go round queues, to another exit if that saves time.',
  nearest: 'People keep to the closest open exit, whatever its queue.',
};

export function Speed({
  item: { speed, mix },
  set,
}: Pick<ItemProps<Pick<People, 'speed' | 'mix'>>, 'item' | 'set'>): ReactNode {
  const summary = mix ? counted(mix.length, 'profile') : describeDistribution(speed, QUANTITIES.speed);
  return (
    <Fold title="Walking speed" summary={summary}>
      <SelectField
        label="Set by"
        value={mix !== undefined}
        options={SPEED_SOURCES}
        onCommit={(mixed) => set('mix', 'Mix')(mixed ? [{ profile: 'adult', share: 100 }] : undefined)}
      />
      {mix ? (
        <MixFields mix={mix} onCommit={set('mix', 'Mix')} />
      ) : (
        <DistributionFields value={speed} quantity={QUANTITIES.speed} onCommit={set('speed', 'Speed')} />
      )}
    </Fold>
  );
}

function Exits({ item: { exits: allowed, exitChoice }, set }: Props): ReactNode {
  const { site, layers } = useStudioState(projectOf);
  const usual = [...site.exits, ...site.assemblyAreas];
  const rides = regionsOf(layers).flatMap((region) => {
    const kind = region.action === 'busStop' ? 'bus stop' : region.action === 'lift' && 'lift';
    return kind ? { id: region.id, name: `${titleOf(region)} (${kind})` } : [];
  });
  const places = [...usual, ...rides];
  const ids = places.map(({ id }) => id);
  const missing = (allowed ?? [])
    .filter((id) => !ids.includes(id))
    .map((id) => ({ id, name: `${id} (missing)` }));
  const allow = set('exits', 'Allowed Exits');
  return (
    <Fold
      title="Exits"
      summary={`${allowed ? `${allowed.length} of ${ids.length}` : 'Any'}, ${exitChoice}`}
      startsOpen={allowed?.length === 0}
    >
      <SelectField
        label="Choice"
        value={exitChoice}
        options={EXIT_CHOICES}
        onCommit={set('exitChoice', 'Exit Choice')}
      />
      <p className="note">{EXIT_CHOICE_NOTES[exitChoice]}</p>
      <CheckField
        label="Any exit or assembly area"
        checked={!allowed}
        onCommit={(any) => allow(any ? undefined : usual.map(({ id }) => id))}
      />
      {!allowed && rides.length > 0 && <p className="note">Untick it to choose a bus stop or a lift.</p>}
      {allowed &&
        [...places, ...missing].map((place, index) => (
          <CheckField
            key={index}
            label={titleOf(place)}
            checked={allowed.includes(place.id)}
            onCommit={(on) => allow(on ? [...allowed, place.id] : allowed.filter((id) => id !== place.id))}
          />
        ))}
      {allowed?.length === 0 && <p className="complaint">Tick at least one, or these people cannot leave.</p>}
    </Fold>
  );
}

const BY_SHARES = {
  value: undefined,
  title: 'By the shares',
  hint: 'Select an incident to set the shares of the roles.',
};

function InAlarm({ item: { role, waitsForAlarm = false }, set }: Props): ReactNode {
  const { title, hint } = ROLE_OPTIONS.find(({ value }) => value === role) ?? BY_SHARES;
  return (
    <Fold title="In an incident" summary={waitsForAlarm ? `${title}, wait` : title}>
      <SelectField<People['role']>
        label="Role"
        value={role}
        options={[BY_SHARES, ...ROLE_OPTIONS]}
        onCommit={set('role', 'Role')}
      />
      <p className="note">{hint}</p>
      <CheckField
        label="They stay put until the alarm"
        checked={waitsForAlarm}
        onCommit={(waits) => set('waitsForAlarm', 'Waiting')(waits || undefined)}
      />
    </Fold>
  );
}

/** What a crowd and the buildings' occupants have in common. */
export function PeopleFields({ item, set }: Props): ReactNode {
  return (
    <>
      <Speed item={item} set={set} />
      <DurationFold title="Delay before moving" value={item.delay} onCommit={set('delay', 'Delay')} />
      <Exits item={item} set={set} />
      <InAlarm item={item} set={set} />
    </>
  );
}
