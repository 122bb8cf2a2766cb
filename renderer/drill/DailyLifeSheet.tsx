import type { ReactNode } from 'react';
import { newDailyLife, type DailyLife } from '../../shared/project/scenario.ts';
import { setOptional } from '../actions/edit.ts';
import { editScenario } from '../actions/scenarios.ts';
import { itemProps } from '../inspector/item-props.ts';
import { DurationFold } from '../inspector/people/DurationFold.tsx';
import { Speed } from '../inspector/people/PeopleFields.tsx';
import { QUANTITIES } from '../inspector/quantities.ts';
import { useStudio, useStudioState } from '../store/context.ts';
import { scenarioOf } from '../store/selectors.ts';
import { CheckField, NumberField } from '../ui/fields.tsx';
import { Section } from '../ui/panel.tsx';
import { Shares } from './Shares.tsx';

const FIRST_COUNT = 200;

const ERRANDS = [
  { value: 'entrances' as const, title: 'Buildings', hint: 'In by a door, and out again' },
  { value: 'attractors' as const, title: 'Attractors', hint: 'To the paint of an attractor layer' },
  { value: 'border' as const, title: 'Border', hint: 'Out by an exit or a bus, and back' },
];

function Settings({ life }: { life: DailyLife }): ReactNode {
  const studio = useStudio();
  const occupantsWait = useStudioState((state) => scenarioOf(state)?.occupants.waitsForAlarm ?? false);
  const { set } = itemProps(life, (label, recipe) =>
    editScenario(studio, label, ({ dailyLife }) => dailyLife && recipe(dailyLife)),
  );
  return (
    <>
      <Section title="Their day">
        <NumberField
          label="Count"
          value={life.count}
          quantity={QUANTITIES.people}
          onCommit={set('count', 'Count')}
        />
        <NumberField
          label="Alarm at"
          value={life.until}
          quantity={QUANTITIES.time}
          onCommit={set('until', 'Alarm Time')}
        />
        <p className="note">Everybody is then told to leave. An incident ends their day sooner.</p>
        <CheckField
          label="Building occupants wait for it"
          checked={occupantsWait}
          onCommit={(waits) =>
            editScenario(studio, 'Change Waiting', ({ occupants }) =>
              setOptional(occupants, 'waitsForAlarm', waits || undefined),
            )
          }
        />
      </Section>
      <Section title="Shares of the errands">
        <Shares
          parts={ERRANDS}
          shares={life.errands}
          onCommit={(errand, share) => set('errands', 'Errands')({ ...life.errands, [errand]: share })}
        />
      </Section>
      <DurationFold
        title="Time indoors"
        value={life.indoorSeconds}
        onCommit={set('indoorSeconds', 'Time Indoors')}
      />
      <DurationFold title="Time away" value={life.awaySeconds} onCommit={set('awaySeconds', 'Time Away')} />
      <Speed item={life} set={set} />
      <DurationFold title="Delay after the alarm" value={life.delay} onCommit={set('delay', 'Delay')} />
    </>
  );
}

export function DailyLifeSheet({ life }: { life: DailyLife | undefined }): ReactNode {
  const studio = useStudio();
  const turn = (on: boolean): void =>
    editScenario(studio, on ? 'Add Daily Life' : 'Remove Daily Life', (scenario) =>
      setOptional(scenario, 'dailyLife', on ? newDailyLife(FIRST_COUNT) : undefined),
    );
  return (
    <>
      <Section title="Daily life">
        <p className="note">
          People come and go between buildings, attractors and the border. They keep to pavements, and cross
          at crossings.
        </p>
        <CheckField label="The drill starts from daily life" checked={life !== undefined} onCommit={turn} />
      </Section>
      {life && <Settings life={life} />}
    </>
  );
}
