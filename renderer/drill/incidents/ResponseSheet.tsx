import type { ReactNode } from 'react';
import { DEFAULT_RESPONSE, type Response, type Scenario } from '../../../shared/project/scenario.ts';
import { editScenario } from '../../actions/scenarios.ts';
import { itemProps } from '../../inspector/item-props.ts';
import { DurationFold } from '../../inspector/people/DurationFold.tsx';
import { ROLE_OPTIONS } from '../../inspector/people/roles.ts';
import { useStudio } from '../../store/context.ts';
import type { Quantity } from '../../text/quantity.ts';
import { NumberField } from '../../ui/fields.tsx';
import { Section } from '../../ui/panel.tsx';
import { Shares } from '../Shares.tsx';

const ALARM: [key: 'alarmSpeed' | 'sight' | 'haste' | 'tolerance', label: string, Quantity, hint: string][] =
  [
    [
      'alarmSpeed',
      'Word spreads',
      { unit: 'm/s', min: 0.1, max: 1e6 },
      'How fast news of an incident travels',
    ],
    ['sight', 'Seen from', { unit: 'm', min: 0, max: 10_000 }, 'At severity 1, where nothing is in the way'],
    ['haste', 'Haste', { unit: '×', min: 1, max: 3 }, 'The alarmed walk this many times as fast'],
    ['tolerance', 'Tolerance', { min: 0, max: 1 }, 'The share of painted discomfort that the alarmed ignore'],
  ];

/** How people take the scenario's incidents, all of them alike. */
export function ResponseSheet({
  scenario: { response = DEFAULT_RESPONSE },
}: {
  scenario: Scenario;
}): ReactNode {
  const studio = useStudio();
  const { set } = itemProps<Response>(response, (label, recipe) =>
    editScenario(studio, label, (draft) => recipe((draft.response ??= structuredClone(DEFAULT_RESPONSE)))),
  );
  return (
    <>
      <Section title="Shares of the roles">
        <Shares
          parts={ROLE_OPTIONS}
          shares={response.shares}
          onCommit={(role, share) => set('shares', 'Roles')({ ...response.shares, [role]: share })}
        />
        <p className="note">For all incidents, and for everybody whose crowd has no role of its own.</p>
      </Section>
      <DurationFold
        title="Responders’ delay"
        value={response.responseDelay}
        onCommit={set('responseDelay', 'Delay')}
      />
      <Section title="Alarm">
        {ALARM.map(([key, label, quantity, hint]) => (
          <NumberField
            key={key}
            {...{ label, quantity, hint }}
            value={response[key]}
            onCommit={set(key, 'Alarm')}
          />
        ))}
      </Section>
    </>
  );
}
