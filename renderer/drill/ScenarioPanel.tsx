import { Building2, CopyPlus, Footprints, Plus, SquarePen, Sun, Trash2, Users } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Scenario } from '../../shared/project/scenario.ts';
import { chooseScenario, editScenario } from '../actions/scenarios.ts';
import { openSheet, select } from '../actions/selection.ts';
import { CommandButton, CommandIcon } from '../commands/controls.tsx';
import { clearable, itemProps } from '../inspector/item-props.ts';
import { useAllCrowds } from '../inspector/people/use-crowd-size.ts';
import { describeSize, occupantsOf } from '../inspector/population.ts';
import { QUANTITIES } from '../inspector/quantities.ts';
import { cityOf } from '../store/city.ts';
import { useStudio, useStudioState } from '../store/context.ts';
import { projectOf, scenarioOf, sheetOf } from '../store/selectors.ts';
import { isAmong, titleOf } from '../store/subjects.ts';
import { formatClock, formatWhole } from '../text/format.ts';
import { NumberField, SelectField, TextField, type Option } from '../ui/fields.tsx';
import { Fold } from '../ui/Fold.tsx';
import { Empty, Row, Section } from '../ui/panel.tsx';
import { EventList } from './EventList.tsx';
import { LayerChoice } from './LayerChoice.tsx';
import { ModelFields } from './models/ModelFields.tsx';
import { ProfileList } from './ProfileList.tsx';

const PRESETS: Option<Scenario['preset']>[] = [
  { value: 'measured', title: 'Measured' },
  { value: 'design', title: 'Design' },
];

const PRESET_NOTES: Record<Scenario['preset'], string> = {
  measured: 'Flows as in the laboratory. For approval work, choose Design.',
  design: 'For approval work: openings pass at most IMO’s 1.33 persons/(m·s).',
};

function ScenarioFields({ scenario }: { scenario: Scenario }): ReactNode {
  const studio = useStudio();
  const scenarios = useStudioState((state) => projectOf(state).scenarios);
  const { set } = itemProps(scenario, (label, recipe) => editScenario(studio, label, recipe));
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
      <SelectField
        label="Preset"
        value={scenario.preset}
        options={PRESETS}
        onCommit={set('preset', 'Preset')}
      />
      <p className="note">{PRESET_NOTES[scenario.preset]}</p>
    </Section>
  );
}

function RunFields({ scenario }: { scenario: Scenario }): ReactNode {
  const studio = useStudio();
  const scenarios = useStudioState((state) => projectOf(state).scenarios);
  const { set } = itemProps(scenario, (label, recipe) => editScenario(studio, label, recipe));
  function complain(id: string): string | null {
    if (id === '') return 'An id cannot be empty.';
    return scenarios.some((other) => other !== scenario && other.id === id)
      ? 'A scenario already has this id.'
      : null;
  }
  return (
    <Fold title="Run settings" summary={`Seed ${scenario.seed}, limit ${formatClock(scenario.limitSeconds)}`}>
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
      <NumberField
        label="Look-ahead"
        hint="How far ahead people step aside for others"
        placeholder="2 (default)"
        value={scenario.lookAhead}
        quantity={QUANTITIES.lookAhead}
        {...clearable(set('lookAhead', 'Look-ahead'))}
      />
      <TextField
        label="Id"
        hint="Names the scenario on the command line."
        value={scenario.id}
        complain={complain}
        onCommit={set('id', 'Id')}
      />
    </Fold>
  );
}

function PeopleList({ crowds, occupants, dailyLife }: Scenario): ReactNode {
  const studio = useStudio();
  const city = useStudioState(cityOf);
  const selection = useStudioState((state) => state.selection);
  const sheet = useStudioState(sheetOf);
  const outdoors = useAllCrowds().length > 0;
  return (
    <Section
      title="Crowds"
      tools={
        <>
          <CommandIcon id="draw.crowd" icon={SquarePen} />
          <CommandIcon id="drill.addCrowd" icon={Plus} />
        </>
      }
    >
      {crowds.map((crowd, index) => (
        <Row
          key={index}
          icon={Users}
          title={titleOf(crowd)}
          detail={describeSize(crowd)}
          chosen={isAmong(selection, { kind: 'crowd', id: crowd.id })}
          onClick={() => select(studio, { kind: 'crowd', id: crowd.id })}
        />
      ))}
      {city.site.buildings.length > 0 && (
        <Row
          icon={Building2}
          title="Building occupants"
          detail={formatWhole(occupantsOf(city, occupants.areaPerPerson))}
          chosen={sheet?.kind === 'occupants'}
          onClick={() => openSheet(studio, { kind: 'occupants' })}
        />
      )}
      <Row
        icon={Sun}
        title="Daily life"
        detail={dailyLife ? formatWhole(dailyLife.count) : 'None'}
        chosen={sheet?.kind === 'dailyLife'}
        onClick={() => openSheet(studio, { kind: 'dailyLife' })}
      />
      {!outdoors && <p className="note">Nobody is outdoors. Add a crowd to spread people over the site.</p>}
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
      <PeopleList {...scenario} />
      <EventList events={scenario.events} />
      <LayerChoice scenario={scenario} />
      <RunFields scenario={scenario} />
      <ModelFields scenario={scenario} />
      <ProfileList />
    </>
  );
}
