import { useEffect, type ReactNode } from 'react';
import { useStudio, useStudioState } from '../../store/context.ts';
import type { Sight } from '../../viewport/camera/sight.ts';
import './models.css';

/** Metres. The drill need not hear of every small move. */
const GRAIN = 10;

/** While the active grid runs: tells it where the camera looks, and says that it is a preview. */
export function ActiveGrid({ sight }: { sight: Sight }): ReactNode {
  const studio = useStudio();
  const job = useStudioState(({ run }) => (run?.active ? run.job : null));
  const [x, y] = (sight.standpoint ?? sight.centre).map((metres) => GRAIN * Math.round(metres / GRAIN));
  useEffect(() => {
    if (job !== null) void studio.host.call('drill.follow', { job, at: [x, y] });
  }, [studio, job, x, y]);
  return (
    job !== null && (
      <p className="active-grid-label" role="status">
        Preview: only people near the camera are simulated. It gives no clearance time.
      </p>
    )
  );
}
