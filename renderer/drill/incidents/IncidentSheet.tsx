import { Trash2 } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Incident, Scenario } from '../../../shared/project/scenario.ts';
import { editScenario } from '../../actions/scenarios.ts';
import { itemProps } from '../../inspector/item-props.ts';
import { QUANTITIES } from '../../inspector/quantities.ts';
import { useStudio } from '../../store/context.ts';
import { IconButton } from '../../ui/buttons.tsx';
import { NumberField, TextField } from '../../ui/fields.tsx';
import { Section } from '../../ui/panel.tsx';
import { editIncident, incidentTitle, removeIncident } from './actions.ts';
import { ResponseSheet } from './ResponseSheet.tsx';

interface Props {
  scenario: Scenario;
  index: number;
  incident: Incident;
}

export function IncidentSheet({ scenario, index, incident }: Props): ReactNode {
  const studio = useStudio();
  const { set } = itemProps(incident, (label, recipe) => editIncident(studio, index, label, recipe));
  const [x, y] = incident.centre;
  const move = set('centre', 'Place');
  return (
    <>
      <Section
        title="Incident"
        tools={
          <IconButton label="Remove Incident" icon={Trash2} onClick={() => removeIncident(studio, index)} />
        }
      >
        <TextField
          label="Name"
          placeholder={incidentTitle(scenario.events, index)}
          value={incident.name}
          onCommit={(name) => set('name', 'Name')(name || undefined)}
        />
        <NumberField
          label="Begins at"
          value={scenario.events[index].at}
          quantity={QUANTITIES.time}
          onCommit={(at) => editScenario(studio, 'Change Time', ({ events }) => void (events[index].at = at))}
        />
        <NumberField
          label="Radius"
          hint="Only responders enter this danger zone"
          value={incident.radius}
          quantity={QUANTITIES.dangerRadius}
          onCommit={set('radius', 'Radius')}
        />
        <NumberField
          label="Severity"
          hint="Scales how far it is seen and shunned"
          value={incident.severity ?? 1}
          quantity={QUANTITIES.severity}
          onCommit={set('severity', 'Severity')}
        />
        <NumberField
          label="x"
          value={x}
          quantity={QUANTITIES.coordinate}
          onCommit={(typed) => move([typed, y])}
        />
        <NumberField
          label="y"
          value={y}
          quantity={QUANTITIES.coordinate}
          onCommit={(typed) => move([x, typed])}
        />
      </Section>
      <ResponseSheet scenario={scenario} />
    </>
  );
}
