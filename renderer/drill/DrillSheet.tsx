import type { ReactNode } from 'react';
import { profilesOf } from '../../shared/project/profiles.ts';
import type { Scenario } from '../../shared/project/scenario.ts';
import { useCrowdSize } from '../inspector/people/use-crowd-size.ts';
import { occupantsOf } from '../inspector/population.ts';
import { cityOf } from '../store/city.ts';
import { useStudioState } from '../store/context.ts';
import { projectOf, scenarioOf, sheetOf } from '../store/selectors.ts';
import { formatWhole } from '../text/format.ts';
import { Facts, Section } from '../ui/panel.tsx';
import { OccupantsSheet } from './OccupantsSheet.tsx';
import { ProfileSheet } from './ProfileSheet.tsx';

function Population({ crowds, occupants }: Scenario): ReactNode {
  const indoors = occupantsOf(useStudioState(cityOf), occupants.areaPerPerson);
  const sizeOf = useCrowdSize();
  const outdoors = crowds.reduce((sum, crowd) => sum + (sizeOf(crowd) ?? NaN), 0);
  const figure = (count: number): string => (Number.isNaN(count) ? '…' : formatWhole(count));
  return (
    <Section title="Who takes part">
      <Facts
        rows={[
          ['In crowds', figure(outdoors)],
          ['In buildings', figure(indoors)],
          ['In all', figure(outdoors + indoors)],
        ]}
      />
      <p className="note">
        Select a crowd to say who is in it and where they go, or a place on the site to change it.
      </p>
    </Section>
  );
}

/** The Drill workspace's inspector while nothing on the site is selected. */
export function DrillSheet(): ReactNode {
  const sheet = useStudioState(sheetOf);
  const scenario = useStudioState(scenarioOf);
  const profiles = profilesOf(useStudioState((state) => projectOf(state).profiles));
  const index = profiles.findIndex(({ id }) => sheet?.kind === 'profile' && id === sheet.id);
  if (index >= 0) return <ProfileSheet key={index} profile={profiles[index]} />;
  if (!scenario) return null;
  return sheet?.kind === 'occupants' ? (
    <OccupantsSheet occupants={scenario.occupants} />
  ) : (
    <Population {...scenario} />
  );
}
