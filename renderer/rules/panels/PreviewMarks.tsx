// What the Rules workspace lays over the viewport.
import { ChevronLeft, ChevronRight, History } from 'lucide-react';
import type { ReactNode } from 'react';
import { CommandIcon, CommandSwitch } from '../../commands/controls.tsx';
import { useStudioState } from '../../store/context.ts';
import { counted } from '../../text/format.ts';
import type { Sight } from '../../viewport/camera/sight.ts';
import { buildingAlone, buildingsInHand } from '../selectors.ts';

const PREVIEWS = [
  { id: 'rules.preview.building', title: 'Building' },
  { id: 'rules.preview.district', title: 'District' },
];

export function PreviewTools(): ReactNode {
  const kept = useStudioState((state) => {
    const alone = buildingAlone(state);
    if (alone !== null) return state.city.kept.has(alone) && 'Showing the last good model';
    return (
      state.city.kept.size > 0 &&
      `Showing the last good model of ${counted(state.city.kept.size, 'building')}`
    );
  });
  return (
    <>
      <div role="status" aria-label="Preview">
        {kept && (
          <p className="kept-model">
            <History size={14} />
            {kept}
          </p>
        )}
      </div>
      <div className="stage-tools preview-tools">
        <CommandIcon id="rules.previousBuilding" icon={ChevronLeft} />
        <CommandSwitch label="Preview of" choices={PREVIEWS} />
        <CommandIcon id="rules.nextBuilding" icon={ChevronRight} />
      </div>
    </>
  );
}

/** Outlines the chosen node of the derivation. */
export function PartMark({ sight }: { sight: Sight }): ReactNode {
  const { derivation, node } = useStudioState((state) => state.rules);
  const shown = useStudioState((state) =>
    buildingsInHand(state).some(({ id }) => id === derivation?.building),
  );
  const corners = derivation?.tree[node ?? -1]?.corners;
  if (!shown || !derivation || !corners) return null;
  const [east, north] = derivation.origin;
  const points = corners.map(([x, y, z]) => sight.project([x + east, y + north], z));
  if (points.includes(null)) return null;
  return (
    <svg className="part-mark" aria-hidden>
      <polygon points={points.join(' ')} />
    </svg>
  );
}
