import type { ReactNode } from 'react';
import { OCCUPANCY_CELL } from '../../../shared/paint/occupancy.ts';
import { useStudio, useStudioState } from '../../store/context.ts';
import { CheckField } from '../../ui/fields.tsx';
import { Section } from '../../ui/panel.tsx';
import { CELL_COLOURS } from '../../viewport/occupancy/colours.ts';
import { setBrush, showOccupancy } from '../actions/brush.ts';
import { Key } from './Legend.tsx';
import { Slider } from './Slider.tsx';

const KEY = [
  { colour: CELL_COLOURS.taken, title: `Occupied, in cells of ${OCCUPANCY_CELL} m` },
  { colour: CELL_COLOURS.checked, title: 'Ahead of somebody, and free' },
  { colour: CELL_COLOURS.inTheWay, title: 'Ahead of somebody, and occupied' },
];

export function OccupancySection(): ReactNode {
  const studio = useStudio();
  const lookAhead = useStudioState(({ viewSettings }) => viewSettings.lookAhead);
  const isRunning = useStudioState(({ run }) => run !== null);
  function setLookAhead(metres: number): void {
    setBrush(studio, { lookAhead: metres });
    showOccupancy(studio, true);
  }
  return (
    <Section title="Inter-collision">
      <CheckField
        label="Show who is in whose way"
        checked={lookAhead !== null}
        onCommit={(shown) => showOccupancy(studio, shown)}
      />
      {lookAhead !== null && (
        <>
          <Slider
            label="Look ahead"
            value={lookAhead}
            quantity={{ unit: 'm', min: 0, max: 10 }}
            onChange={setLookAhead}
          />
          <Key swatches={KEY} />
          {!isRunning && <p className="note">Play a drill to see it.</p>}
        </>
      )}
    </Section>
  );
}
