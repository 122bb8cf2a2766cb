import type { ReactNode } from 'react';
import { occupantsOf, sizeOf } from '../inspector/population.ts';
import { useStudioState } from '../store/context.ts';
import { scenarioOf, siteOf } from '../store/selectors.ts';
import { formatWhole } from '../text/format.ts';
import { Facts, Section } from '../ui/panel.tsx';

export function Population(): ReactNode {
  const indoors = occupantsOf(useStudioState(siteOf));
  const outdoors = (useStudioState(scenarioOf)?.crowds ?? []).reduce((sum, crowd) => sum + sizeOf(crowd), 0);
  return (
    <Section title="Who takes part">
      <Facts
        rows={[
          ['In crowds', formatWhole(outdoors)],
          ['In buildings', formatWhole(indoors)],
          ['In all', formatWhole(outdoors + indoors)],
        ]}
      />
      <p className="note">
        Select a crowd to set its size, speed, delay and exits, or a building to set its occupants.
      </p>
    </Section>
  );
}
