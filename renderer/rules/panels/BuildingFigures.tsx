import type { ReactNode } from 'react';
import type { Building } from '../../../shared/project/site.ts';
import { occupantsIn } from '../../inspector/population.ts';
import { useStudioState } from '../../store/context.ts';
import { scenarioOf } from '../../store/selectors.ts';
import { formatArea, formatRate, formatWhole } from '../../text/format.ts';
import { Facts } from '../../ui/panel.tsx';

/** What a building's rules mean for a drill. No figures while they fail, as a drill would not use the kept model. */
export function BuildingFigures({ building }: { building: Building }): ReactNode {
  const derivation = useStudioState(({ rules }) => rules.derivation);
  const areaPerPerson = useStudioState((state) => scenarioOf(state)?.occupants.areaPerPerson);
  if (derivation?.building !== building.id) return null;
  const { floors, floorArea, doors, kept } = derivation;
  const width = doors.reduce((sum, door) => sum + door.width, 0);
  const occupants = occupantsIn({ floorAreaOf: () => floorArea }, building, areaPerPerson);
  const unlessKept = (figure: string): string => (kept ? '–' : figure);
  return (
    <Facts
      rows={[
        ['Floors', unlessKept(`${formatWhole(floors)} · ${formatArea(floorArea)}`)],
        [
          'Doors',
          unlessKept(
            doors.length > 0 ? `${formatWhole(doors.length)} · ${formatRate(width)} m in all` : 'None',
          ),
        ],
        ['Occupants', unlessKept(formatWhole(occupants))],
      ]}
    />
  );
}
