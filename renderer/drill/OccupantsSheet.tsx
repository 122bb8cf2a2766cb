import type { ReactNode } from 'react';
import type { OccupantsPlan } from '../../shared/project/scenario.ts';
import { editScenario } from '../actions/scenarios.ts';
import { itemProps } from '../inspector/item-props.ts';
import { PeopleFields } from '../inspector/people/PeopleFields.tsx';
import { occupantsOf } from '../inspector/population.ts';
import { QUANTITIES } from '../inspector/quantities.ts';
import { cityOf } from '../store/city.ts';
import { useStudio, useStudioState } from '../store/context.ts';
import { formatWhole } from '../text/format.ts';
import { CheckField, NumberField } from '../ui/fields.tsx';
import { Facts, Section } from '../ui/panel.tsx';

/** Square metres a person, as in offices: a figure to start from. */
const FIRST_GUESS = 10;

export function OccupantsSheet({ occupants }: { occupants: OccupantsPlan }): ReactNode {
  const studio = useStudio();
  const city = useStudioState(cityOf);
  const props = itemProps(occupants, (label, recipe) =>
    editScenario(studio, label, (draft) => recipe(draft.occupants)),
  );
  const fill = props.set('areaPerPerson', 'Floor Area per Person');
  const { areaPerPerson, reachableOnly = false } = occupants;
  const [stated, total] = [occupantsOf(city), occupantsOf(city, areaPerPerson)];
  return (
    <>
      <Section title="Building occupants">
        <p className="note">A building that states its occupants keeps that number.</p>
        <CheckField
          label="Fill the others by floor area"
          checked={areaPerPerson !== undefined}
          onCommit={(on) => fill(on ? FIRST_GUESS : undefined)}
        />
        {areaPerPerson !== undefined && (
          <NumberField
            label="Per person"
            hint="Floor area over all storeys"
            value={areaPerPerson}
            quantity={QUANTITIES.floorPerPerson}
            onCommit={fill}
          />
        )}
        {areaPerPerson !== undefined && (
          <CheckField
            label="Only those with a way out"
            checked={reachableOnly}
            onCommit={(on) => props.set('reachableOnly', 'Buildings to Fill')(on || undefined)}
          />
        )}
        <Facts
          rows={[
            ['Stated by buildings', formatWhole(stated)],
            ['By floor area', areaPerPerson !== undefined && formatWhole(total - stated)],
            ['In all', formatWhole(total)],
          ]}
        />
        {areaPerPerson !== undefined && reachableOnly && (
          <p className="note">
            A drill may place fewer. It lists the buildings that it left empty under Problems.
          </p>
        )}
      </Section>
      <PeopleFields {...props} />
    </>
  );
}
