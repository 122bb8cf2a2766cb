import { useSyncExternalStore, type ReactNode } from 'react';
import { CommandButton } from '../commands/controls.tsx';
import { useStudio, useStudioState } from '../store/context.ts';
import { isResultStale, isRunStale } from '../store/selectors.ts';
import { capitalised, formatWhole } from '../text/format.ts';
import { ProgressBar } from '../ui/panel.tsx';
import { ClearanceCurve } from './ClearanceCurve.tsx';
import { LiveText } from './LiveText.tsx';

const COUNTS = ['inside', 'out', 'trapped'] as const;

export function Timeline(): ReactNode {
  const { playback } = useStudio();
  const hasPeople = useSyncExternalStore(playback.subscribe, () => playback.latest() !== null);
  const preparing = useStudioState(({ run }) => run?.preparing);
  const stale = useStudioState((state) => (state.run ? isRunStale(state) : isResultStale(state)));
  const theme = useStudioState((state) => state.theme);

  if (preparing) {
    return (
      <div className="timeline waiting">
        <ProgressBar {...preparing} />
        <CommandButton id="drill.stop" label="Cancel" />
      </div>
    );
  }
  if (!hasPeople) {
    return (
      <div className="timeline waiting">
        <p className="note">
          Press Play or the space bar to watch the site empty. Its clearance curve is drawn here.
        </p>
      </div>
    );
  }
  return (
    <div className="timeline">
      <dl className="live-counts" aria-label="Live counts">
        {COUNTS.map((name) => (
          <div key={name} data-series={name}>
            <dt>{capitalised(name)}</dt>
            <dd>
              <LiveText read={(snapshot) => formatWhole(snapshot?.people[name] ?? 0)} />
            </dd>
          </div>
        ))}
      </dl>
      <div className="plot">
        {stale && (
          <div className="stale-run" role="status">
            This drill began before your latest changes.
            <CommandButton id="drill.restart" label="Restart" />
          </div>
        )}
        <ClearanceCurve key={theme} />
      </div>
    </div>
  );
}
