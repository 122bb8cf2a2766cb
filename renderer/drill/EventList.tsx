import { Flame, Plus, X } from 'lucide-react';
import type { ReactNode } from 'react';
import type { ScenarioEvent } from '../../shared/project/scenario.ts';
import { CLOSABLE_KINDS, EVENT_ACTIONS } from '../actions/references.ts';
import { editScenario } from '../actions/scenarios.ts';
import { CommandIcon } from '../commands/controls.tsx';
import { QUANTITIES } from '../inspector/quantities.ts';
import { useStudio, useStudioState } from '../store/context.ts';
import { siteOf } from '../store/selectors.ts';
import { KIND_NAMES, titleOf } from '../store/subjects.ts';
import { capitalised } from '../text/format.ts';
import { IconButton } from '../ui/buttons.tsx';
import { NumberField, SelectField, type Option } from '../ui/fields.tsx';
import { Row, Section } from '../ui/panel.tsx';
import { chooseIncident, chosenIncident, incidentTitle, removeEvent } from './incidents/actions.ts';

interface EventRowProps {
  events: ScenarioEvent[];
  index: number;
  targets: Option<string>[];
}

function EventRow({ events, index, targets }: EventRowProps): ReactNode {
  const studio = useStudio();
  const chosen = useStudioState(chosenIncident) === index;
  const event = events[index];
  const change = (recipe: (draft: ScenarioEvent) => void): void =>
    editScenario(studio, 'Change Event', (scenario) => recipe(scenario.events[index]));
  const actions = EVENT_ACTIONS.flatMap((action) => {
    const target = event[action];
    return target === undefined ? [] : [{ action, target }];
  });

  return (
    <div className="event" role="group" aria-label={`Event ${index + 1}`}>
      <NumberField
        bare
        label="Time"
        value={event.at}
        quantity={QUANTITIES.time}
        onCommit={(at) => change((draft) => void (draft.at = at))}
      />
      {actions.map(({ action, target }, place) => (
        <div key={place} className="event-action">
          <SelectField
            bare
            label="Action"
            value={action}
            // An event that both closes and opens has no free action to change to.
            options={(actions.length > 1 ? [action] : EVENT_ACTIONS).map((value) => ({
              value,
              title: capitalised(value),
            }))}
            onCommit={(chosen) =>
              change((draft) => {
                delete draft[action];
                draft[chosen] = target;
              })
            }
          />
          <SelectField
            bare
            label="Place"
            value={target}
            options={
              targets.some(({ value }) => value === target)
                ? targets
                : [...targets, { value: target, title: `${target} (missing)` }]
            }
            onCommit={(chosen) => change((draft) => void (draft[action] = chosen))}
          />
        </div>
      ))}
      {event.incident && (
        <Row
          icon={Flame}
          title={incidentTitle(events, index)}
          detail=""
          chosen={chosen}
          onClick={() => chooseIncident(studio, index)}
        />
      )}
      <IconButton label="Remove Event" icon={X} onClick={() => removeEvent(studio, index)} />
    </div>
  );
}

export function EventList({ events }: { events: ScenarioEvent[] }): ReactNode {
  const site = useStudioState(siteOf);
  const targets = CLOSABLE_KINDS.flatMap((kind) =>
    site[`${kind}s`].map((item) => ({ value: item.id, title: `${titleOf(item)} (${KIND_NAMES[kind].one})` })),
  );
  return (
    <Section
      title="Events"
      tools={
        <>
          <CommandIcon id="drill.addIncident" icon={Flame} />
          <CommandIcon id="drill.addEvent" icon={Plus} />
        </>
      }
    >
      {events.map((_, index) => (
        <EventRow key={index} events={events} index={index} targets={targets} />
      ))}
      {events.length === 0 && (
        <p className="note">
          {targets.length > 0
            ? 'Everything stays open. Add an incident, or an event that closes a gate, an exit or an assembly area.'
            : 'Add an incident. Other events close gates, exits and assembly areas, and this site has none.'}
        </p>
      )}
    </Section>
  );
}
