import { CopyPlus, Footprints, Plus, Trash2, Users } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Scenario } from '../../shared/project/scenario.ts';
import { setOptional } from '../actions/edit.ts';
import { chooseScenario, editScenario } from '../actions/scenarios.ts';
import { select } from '../actions/selection.ts';
import { CommandButton, CommandIcon } from '../commands/controls.tsx';
import { sizeOf } from '../inspector/population.ts';
import { QUANTITIES } from '../inspector/quantities.ts';
import { useStudio, useStudioState } from '../store/context.ts';
import { projectOf, scenarioOf } from '../store/selectors.ts';
import { isAmong, titleOf } from '../store/subjects.ts';
import { formatWhole } from '../text/format.ts';
import { NumberField, SelectField, TextField, type Option } from '../ui/fields.tsx';
import { Empty, Row, Section } from '../ui/panel.tsx';
import { EventList } from './EventList.tsx';

/** The engine runs only the first, so the choice is offered only as a way out of the second. */
const PRESETS: Option<Scenario['preset']>[] = [
  { value: 'measured', title: 'Measured' },
  { value: 'design', title: 'Design (cannot be run)' },
];

function ScenarioFields({ scenario }: { scenario: Scenario }): ReactNode {
  const studio = useStudio();
  const scenarios = useStudioState((state) => projectOf(state).scenarios);
  const set =
    <K extends keyof Scenario>(key: K, what: string) =>
    (value: Scenario[K]): void =>
      editScenario(studio, `Change ${what}`, (draft) => setOptional(draft, key, value));
  return (
    <Section
      title="Scenario"
      tools={
        <>
          <CommandIcon id="drill.addScenario" icon={CopyPlus} />
          <CommandIcon id="drill.deleteScenario" icon={Trash2} />
        </>
      }
    >
      <SelectField
        bare
        label="Chosen scenario"
        value={scenarios.indexOf(scenario)}
        options={scenarios.map((other, index) => ({ value: index, title: titleOf(other) }))}
        onCommit={(index) => chooseScenario(studio, index)}
      />
      <TextField
        label="Name"
        placeholder={scenario.id}
        value={scenario.name}
        onCommit={(name) => set('name', 'Name')(name || undefined)}
      />
      <NumberField
        label="Seed"
        hint="The same seed always gives the same result."
        value={scenario.seed}
        quantity={QUANTITIES.seed}
        onCommit={set('seed', 'Seed')}
      />
      <NumberField
        label="Time limit"
        value={scenario.limitSeconds}
        quantity={QUANTITIES.timeLimit}
        onCommit={set('limitSeconds', 'Time Limit')}
      />
      {scenario.preset !== 'measured' && (
        <SelectField
          label="Preset"
          value={scenario.preset}
          options={PRESETS}
          onCommit={set('preset', 'Preset')}
        />
      )}
    </Section>
  );
}

function CrowdList({ crowds }: Pick<Scenario, 'crowds'>): ReactNode {
  const studio = useStudio();
  const selection = useStudioState((state) => state.selection);
  return (
    <Section title="Crowds" tools={<CommandIcon id="drill.addCrowd" icon={Plus} />}>
      {crowds.map((crowd, index) => (
        <Row
          key={index}
          icon={Users}
          title={titleOf(crowd)}
          detail={formatWhole(sizeOf(crowd))}
          chosen={isAmong(selection, { kind: 'crowd', id: crowd.id })}
          onClick={() => select(studio, { kind: 'crowd', id: crowd.id })}
        />
      ))}
      {crowds.length === 0 && (
        <p className="note">Nobody is outdoors. Add a crowd to spread people over the site.</p>
      )}
    </Section>
  );
}

export function ScenarioPanel(): ReactNode {
  const scenario = useStudioState(scenarioOf);
  if (!scenario) {
    return (
      <Empty
        icon={Footprints}
        title="No scenario"
        text="A scenario says who is on the site and what happens."
      >
        <CommandButton id="drill.addScenario" icon={Plus} />
      </Empty>
    );
  }
  return (
    <>
      <ScenarioFields scenario={scenario} />
      <CrowdList crowds={scenario.crowds} />
      <EventList events={scenario.events} />
    </>
  );
}
