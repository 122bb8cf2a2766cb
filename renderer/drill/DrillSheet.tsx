import type { ReactNode } from 'react';
import { profilesOf } from '../../shared/project/profiles.ts';
import type { CrowdPlan, Scenario } from '../../shared/project/scenario.ts';
import { useAllCrowds, useCrowdSize } from '../inspector/people/use-crowd-size.ts';
import { occupantsOf } from '../inspector/population.ts';
import { cityOf } from '../store/city.ts';
import { useStudioState } from '../store/context.ts';
import { projectOf, scenarioOf, sheetOf } from '../store/selectors.ts';
import { formatWhole } from '../text/format.ts';
import { Facts, Section } from '../ui/panel.tsx';
import { DailyLifeSheet } from './DailyLifeSheet.tsx';
import { IncidentSheet } from './incidents/IncidentSheet.tsx';
import { OccupantsSheet } from './OccupantsSheet.tsx';
import { ProfileSheet } from './ProfileSheet.tsx';

function Population({ occupants, dailyLife }: Scenario): ReactNode {
  const indoors = occupantsOf(useStudioState(cityOf), occupants.areaPerPerson);
  const sizeOf = useCrowdSize();
  const crowds = useAllCrowds();
  const total = (some: CrowdPlan[]): number => some.reduce((sum, crowd) => sum + (sizeOf(crowd) ?? NaN), 0);
  const painted = crowds.filter(({ layer }) => layer !== undefined);
  const unpainted = total(crowds.filter(({ layer }) => layer === undefined));
  const strolling = dailyLife?.count ?? 0;
  // A drill samples the paint in its own way, and knows of painted walls.
  const about = painted.some(({ count }) => count === undefined) ? 'About ' : '';
  const figure = (count: number, prefix = ''): string =>
    Number.isNaN(count) ? '…' : prefix + formatWhole(count);
  return (
    <Section title="Who takes part">
      <Facts
        rows={[
          ['In crowds', figure(unpainted - strolling)],
          ['On density layers', painted.length > 0 && figure(total(painted), about)],
          ['In daily life', dailyLife && figure(strolling)],
          ['In buildings', figure(indoors)],
          ['In all', figure(total(crowds) + indoors, about)],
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
  if (sheet?.kind === 'dailyLife') return <DailyLifeSheet life={scenario.dailyLife} />;
  const incident = sheet?.kind === 'incident' && scenario.events.at(sheet.index)?.incident;
  if (incident) return <IncidentSheet key={sheet.index} index={sheet.index} {...{ scenario, incident }} />;
  return sheet?.kind === 'occupants' ? (
    <OccupantsSheet occupants={scenario.occupants} />
  ) : (
    <Population {...scenario} />
  );
}
