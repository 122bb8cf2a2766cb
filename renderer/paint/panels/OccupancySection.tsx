import type { ReactNode } from 'react';
import { OCCUPANCY_CELL } from '../../../shared/paint/occupancy.ts';
import { editScenario } from '../../actions/scenarios.ts';
import { QUANTITIES } from '../../inspector/quantities.ts';
import { useStudio, useStudioState } from '../../store/context.ts';
import { CheckField, NumberField } from '../../ui/fields.tsx';
import { Section } from '../../ui/panel.tsx';
import { CELL_COLOURS } from '../../viewport/occupancy/colours.ts';
import { showOccupancy } from '../actions/brush.ts';
import { Key } from './Legend.tsx';

const KEY = [
  { colour: CELL_COLOURS.taken, title: `Occupied, in cells of ${OCCUPANCY_CELL} m` },
  { colour: CELL_COLOURS.checked, title: 'Ahead of somebody, and free' },
  { colour: CELL_COLOURS.inTheWay, title: 'Ahead of somebody, and occupied' },
];

export function OccupancySection(): ReactNode {
  const studio = useStudio();
  const lookAhead = useStudioState(({ viewSettings }) => viewSettings.lookAhead);
  const isRunning = useStudioState(({ run }) => run !== null);
  const setLookAhead = (metres: number): void =>
    editScenario(studio, 'Change Look-ahead', (scenario) => void (scenario.lookAhead = metres));
  return (
    <Section title="Inter-collision">
      <CheckField
        label="Show who is in whose way"
        checked={lookAhead !== null}
        onCommit={(shown) => showOccupancy(studio, shown)}
      />
      {lookAhead !== null && (
        <>
          <NumberField
            label="Look-ahead"
            hint="The scenario’s own. A change applies from the next drill."
            value={lookAhead}
            quantity={QUANTITIES.lookAhead}
            onCommit={setLookAhead}
          />
          <Key swatches={KEY} />
          {!isRunning && <p className="note">Play a drill to see it.</p>}
        </>
      )}
    </Section>
  );
}
