import type { ReactNode } from 'react';
import type { People } from '../../actions/references.ts';
import { useStudioState } from '../../store/context.ts';
import { siteOf } from '../../store/selectors.ts';
import { titleOf } from '../../store/subjects.ts';
import { counted } from '../../text/format.ts';
import { CheckField, SelectField, type Option } from '../../ui/fields.tsx';
import { Fold } from '../../ui/Fold.tsx';
import type { ItemProps } from '../item-props.ts';
import { QUANTITIES } from '../quantities.ts';
import { DistributionFields } from './DistributionFields.tsx';
import { describeDistribution } from './distributions.ts';
import { MixFields } from './MixFields.tsx';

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

function Speed({ item: { speed, mix }, set }: Props): ReactNode {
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
  const { exits, assemblyAreas } = useStudioState(siteOf);
  const places = [...exits, ...assemblyAreas];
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
        onCommit={(any) => allow(any ? undefined : ids)}
      />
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

/** What a crowd and the buildings' occupants have in common. */
export function PeopleFields({ item, set }: Props): ReactNode {
  return (
    <>
      <Speed item={item} set={set} />
      <Fold
        title="Delay before moving"
        summary={item.delay === 0 ? 'None' : describeDistribution(item.delay, QUANTITIES.time)}
      >
        <DistributionFields value={item.delay} quantity={QUANTITIES.time} onCommit={set('delay', 'Delay')} />
      </Fold>
      <Exits item={item} set={set} />
    </>
  );
}
