import { useSyncExternalStore, type ReactNode } from 'react';
import { CommandButton } from '../commands/controls.tsx';
import { useStudio, useStudioState } from '../store/context.ts';
import { isStale } from '../store/freshness.ts';
import { scenarioOf } from '../store/selectors.ts';
import { titleOf } from '../store/subjects.ts';
import { capitalised, formatWhole } from '../text/format.ts';
import { ProgressBar } from '../ui/panel.tsx';
import { SERIES } from './chart-options.ts';
import { ClearanceCurve } from './ClearanceCurve.tsx';
import { LiveText } from './LiveText.tsx';

export function Timeline(): ReactNode {
  const { playback } = useStudio();
  const hasPeople = useSyncExternalStore(playback.subscribe, () => playback.latest() !== null);
  const preparing = useStudioState(({ run }) => run?.preparing);
  const inputs = useStudioState(({ run, last }) => (run ?? last)?.inputs);
  const stale = useStudioState((state) => inputs !== undefined && isStale(inputs, state));
  const chosen = useStudioState(scenarioOf);
  const unfinished = useStudioState(({ run, last }) => !run && last?.result === null);
  const theme = useStudioState((state) => state.theme);

  if (preparing) {
    return (
      <div className="timeline waiting">
        <ProgressBar {...preparing} />
        <CommandButton id="drill.stop" label="Cancel" />
      </div>
    );
  }
  if (!hasPeople || !inputs) {
    return (
      <div className="timeline waiting">
        <p className="note">
          Press Play or the space bar to watch the site empty. Its clearance curve is drawn here.
        </p>
      </div>
    );
  }
  const isChosen = chosen?.id === inputs.scenario.id;
  const caption = `${titleOf(isChosen ? chosen : inputs.scenario)} · ${capitalised(inputs.scenario.preset)} preset${unfinished ? ' · Unfinished' : ''}`;
  const counts = SERIES.filter((name) => name !== 'sheltered' || inputs.site.assemblyAreas.length > 0);
  return (
    <div className="timeline">
      <dl className="live-counts" aria-label="Live counts">
        {counts.map((name) => (
          <div key={name} data-series={name}>
            <dt>{capitalised(name)}</dt>
            <dd>
              <LiveText read={(snapshot) => formatWhole(snapshot?.people[name] ?? 0)} />
            </dd>
          </div>
        ))}
      </dl>
      <div className="plot">
        {stale && isChosen && (
          <div className="stale-run" role="status">
            This drill began before your latest changes.
            <CommandButton id="drill.restart" label="Restart" />
          </div>
        )}
        <p className="caption clipped">{inputs.measured ? 'Measured tracks' : caption}</p>
        <ClearanceCurve key={theme} inputs={inputs} />
      </div>
    </div>
  );
}
