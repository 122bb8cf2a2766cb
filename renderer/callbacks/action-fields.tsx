// The settings of each action.
import { FileCode, FilePlus2 } from 'lucide-react';
import type { ComponentType, ReactNode } from 'react';
import { REGION_DEFAULTS, regionsOf, type Region } from '../../shared/project/layers.ts';
import { CLOSABLE_KINDS } from '../actions/references.ts';
import { clearable, type ItemProps } from '../inspector/item-props.ts';
import { DistributionFields } from '../inspector/people/DistributionFields.tsx';
import { QUANTITIES } from '../inspector/quantities.ts';
import { useStudio, useStudioState } from '../store/context.ts';
import { projectOf, siteOf } from '../store/selectors.ts';
import { titleOf } from '../store/subjects.ts';
import type { Quantity } from '../text/quantity.ts';
import { Button } from '../ui/buttons.tsx';
import { NumberField, SelectField, type Option } from '../ui/fields.tsx';
import { addScript, openScript, scriptOf, scriptsIn } from './scripts.ts';
import { Timetable } from './Timetable.tsx';

type Props = ItemProps<Region>;

const COUNT: Quantity = { min: 1, max: 1e6, whole: true };
const { time, period } = QUANTITIES;

const NUMBERS = {
  seats: ['Seats', COUNT, 'The free seats of each bus'],
  boardingSeconds: ['Boarding', time, 'What each person takes to get in'],
  stopSeconds: ['Stands for', time, 'How long a bus with free seats waits for more people'],
  capacity: ['Capacity', COUNT, 'People per ride'],
  rideSeconds: ['Ride', period, 'One way'],
  red: ['Red', time, 'Each cycle begins with red'],
  green: ['Green', period, 'Whoever is on the crossing when it ends goes on'],
  offset: ['Offset', time, 'How far into its cycle it is at the start'],
  desks: ['Desks', COUNT, 'How many are served at once'],
  after: ['People', COUNT, 'It fires once this many are in the region'],
} satisfies Record<string, [label: string, quantity: Quantity, hint: string]>;

function Numbers({ item, set, keys }: Props & { keys: (keyof typeof NUMBERS)[] }): ReactNode {
  return keys.map((key) => {
    const [label, quantity, hint] = NUMBERS[key];
    return (
      <NumberField
        key={key}
        {...{ label, quantity, hint }}
        value={item[key] ?? REGION_DEFAULTS[key]}
        onCommit={set(key, 'Region')}
      />
    );
  });
}

/** Offers `items` by id, and shows a `value` that is none of them for what it is. */
function choices(
  items: { id: string; name?: string }[],
  value: string | undefined,
): Option<string | undefined>[] {
  const options = items.map((item) => ({ value: item.id, title: titleOf(item) }));
  if (options.some((option) => option.value === value)) return options;
  return [{ value, title: value === undefined ? 'None' : `${value} (missing)` }, ...options];
}

const BusStop = (props: Props): ReactNode => (
  <>
    <Timetable
      value={props.item.timetable ?? REGION_DEFAULTS.timetable}
      onCommit={props.set('timetable', 'Timetable')}
    />
    <Numbers {...props} keys={['seats', 'boardingSeconds', 'stopSeconds']} />
  </>
);

function Lift(props: Props): ReactNode {
  const { item, set } = props;
  const others = regionsOf(useStudioState(projectOf).layers).filter(({ id }) => id !== item.id);
  return (
    <>
      <SelectField
        label="Goes to"
        value={item.to}
        options={choices(others, item.to)}
        onCommit={set('to', 'Lift')}
      />
      {others.length === 0 && <p className="complaint">Paint another colour where its riders get out.</p>}
      <Numbers {...props} keys={['capacity', 'rideSeconds', 'boardingSeconds']} />
    </>
  );
}

const Crossing = (props: Props): ReactNode => <Numbers {...props} keys={['red', 'green', 'offset']} />;

const Counter = (props: Props): ReactNode => (
  <>
    <Numbers {...props} keys={['desks']} />
    <h3>Service time</h3>
    <DistributionFields
      value={props.item.serviceSeconds ?? REGION_DEFAULTS.serviceSeconds}
      quantity={time}
      onCommit={props.set('serviceSeconds', 'Service Time')}
    />
  </>
);

const DEEDS: Option<Region['does']>[] = [
  { value: 'open', title: 'Opens' },
  { value: 'close', title: 'Closes' },
];

function Trigger(props: Props): ReactNode {
  const { item, set } = props;
  const site = useStudioState(siteOf);
  const gates = CLOSABLE_KINDS.flatMap((kind): { id: string }[] => site[`${kind}s`]);
  return (
    <>
      <SelectField
        label="It"
        value={item.does ?? REGION_DEFAULTS.does}
        options={DEEDS}
        onCommit={set('does', 'Trigger')}
      />
      <SelectField
        label="Gate"
        value={item.gate}
        options={choices(gates, item.gate)}
        onCommit={set('gate', 'Trigger')}
      />
      <Numbers {...props} keys={['after']} />
      <NumberField
        label="Undone after"
        hint="Counted from when they are fewer again"
        placeholder="Never"
        value={item.holdSeconds}
        quantity={time}
        {...clearable(set('holdSeconds', 'Trigger'))}
      />
    </>
  );
}

function Script({ item, set }: Props): ReactNode {
  const studio = useStudio();
  const paths = scriptsIn(regionsOf(useStudioState(projectOf).layers)).map((id) => ({ id }));
  const path = scriptOf(item);
  return (
    <>
      <SelectField
        label="File"
        hint="Regions can share a script"
        value={path}
        options={choices(paths, path)}
        onCommit={set('script', 'Script')}
      />
      <div className="buttons">
        {path && <Button label="Edit Script" icon={FileCode} onClick={() => openScript(studio, path)} />}
        <Button label="New Script" icon={FilePlus2} onClick={() => addScript(studio, item)} />
      </div>
    </>
  );
}

export const ACTIONS: Record<
  Region['action'],
  { title: string; note: string; Fields: ComponentType<Props> }
> = {
  busStop: {
    title: 'Bus stop',
    note: 'Crowds that have it among their exits wait here, and leave by bus.',
    Fields: BusStop,
  },
  lift: {
    title: 'Lift',
    note: 'Crowds that have it among their exits ride it, and go on to any exit.',
    Fields: Lift,
  },
  crossing: {
    title: 'Signalled crossing',
    note: 'People wait before it on red, unless they know of an incident.',
    Fields: Crossing,
  },
  counter: {
    title: 'Counter',
    note: 'Counts whoever comes in. With a service time, they queue.',
    Fields: Counter,
  },
  trigger: {
    title: 'Gate trigger',
    note: 'People in it work a gate. A gate that it opens starts closed.',
    Fields: Trigger,
  },
  script: {
    title: 'Script',
    note: 'Your own JavaScript. It runs only during a drill, in a sandbox.',
    Fields: Script,
  },
};
