import { ChartLine, CircleCheck, History, RotateCcw, TriangleAlert } from 'lucide-react';
import type { ReactNode } from 'react';
import { ENGINE_VERSION } from '../../shared/drill/result.ts';
import { showPastDrill } from '../actions/drill.ts';
import { CommandButton } from '../commands/controls.tsx';
import { useStudio, useStudioState } from '../store/context.ts';
import { isRunningChosen, projectOf } from '../store/selectors.ts';
import { titleOf } from '../store/subjects.ts';
import { Studies } from '../studies/Studies.tsx';
import {
  capitalised,
  counted,
  describeEnding,
  formatDuration,
  formatNumber,
  formatPercent,
  formatWhole,
} from '../text/format.ts';
import { MeasuredRun } from '../tracks/MeasuredRun.tsx';
import { Button } from '../ui/buttons.tsx';
import { Empty, Facts, Section } from '../ui/panel.tsx';
import { Compare } from './comparing/Compare.tsx';
import { Response } from './figures/Response.tsx';
import { Visits } from './figures/Visits.tsx';
import { Recordings } from './Recordings.tsx';
import { drillOnShow, isOnShowStale, recordingWithId } from './selectors.ts';
import { Variants } from './Variants.tsx';

function NoResult(): ReactNode {
  const running = useStudioState(isRunningChosen);
  const hurried = useStudioState(({ pace }) => pace === 'max');
  return running ? (
    <Empty icon={ChartLine} title="The drill has not ended" text="Its result appears here when it does.">
      {!hurried && <CommandButton id="drill.speed.max" label="Run at Full Speed" />}
    </Empty>
  ) : (
    <Empty
      icon={ChartLine}
      title="No result yet"
      text="Play the drill to its end to see how the site empties."
    >
      <CommandButton id="drill.restart" label="Play Drill" />
    </Empty>
  );
}

function Unfinished({ seconds }: { seconds: number }): ReactNode {
  return (
    <Section title="Recorded run">
      <div className="verdict">
        <h3>
          <TriangleAlert size={16} />
          Unfinished
        </h3>
        <p>
          The drill was cut short, so there is no clearance time. Every figure covers only its first{' '}
          {formatDuration(seconds)}.
        </p>
      </div>
    </Section>
  );
}

function LastResult(): ReactNode {
  const last = useStudioState(drillOnShow);
  const stale = useStudioState(isOnShowStale);
  const running = useStudioState(isRunningChosen);
  const studio = useStudio();
  const busy = useStudioState(({ run }) => run !== null);
  const picked = useStudioState((state) => state.picked !== null);
  const { scenarios } = useStudioState(projectOf);
  const recording = useStudioState((state) => recordingWithId(state, last?.recording ?? null));
  if (!last) return <NoResult />;
  if (recording?.measured) {
    return (
      <>
        <MeasuredRun recording={recording} />
        <Compare />
      </>
    );
  }

  const { result, inputs, problems } = last;
  if (!result) return <Unfinished seconds={last.curve.at(-1)?.seconds ?? 0} />;
  const title = titleOf(scenarios.find(({ id }) => id === inputs.scenario.id) ?? inputs.scenario);
  const { people, walking } = result;
  const { headline, detail } = describeEnding(result);
  const sinceAlarm = result.alarmSeconds ? (result.clearanceSeconds ?? 0) - result.alarmSeconds : 0;
  const cleared = result.status === 'cleared' && people.placed > 0;
  return (
    <>
      <Section title={picked ? 'Recorded run' : 'Last result'}>
        {stale && (
          <div className="callout" role="status">
            <History size={15} />
            <p>
              <strong>Out of date.</strong>{' '}
              {inputs.engineVersion === ENGINE_VERSION
                ? 'The site, the scenario or a file that they use has changed since this drill ran.'
                : 'Another version of the engine ran this drill.'}
            </p>
            {!running && <CommandButton id="drill.restart" icon={RotateCcw} label="Run Again" />}
          </div>
        )}
        <div className="verdict" data-cleared={cleared} data-stale={stale}>
          <h3>
            {cleared ? <CircleCheck size={16} /> : <TriangleAlert size={16} />}
            {headline}
          </h3>
          {cleared && result.clearanceSeconds !== null ? (
            <dl>
              <dt>Clearance time</dt>
              <dd>
                <strong>{formatDuration(result.clearanceSeconds)}</strong>
                {result.clearanceSeconds >= 60 && <span>{formatNumber(result.clearanceSeconds)} s</span>}
              </dd>
            </dl>
          ) : (
            <p>{detail}</p>
          )}
          {sinceAlarm > 0 && <p>{formatDuration(sinceAlarm)} after the alarm</p>}
          <p className="note">{capitalised(result.preset)} preset</p>
        </div>
        {!busy && problems.length > 0 && (
          <Button
            icon={TriangleAlert}
            label={`See the Drill’s ${counted(problems.length, 'Problem')}`}
            onClick={() => {
              showPastDrill(studio, last);
              studio.store.setState({ dock: 'problems' });
            }}
          />
        )}
        {running && <p className="note">A newer drill is under way. Its result will replace this one.</p>}
      </Section>
      <Compare />
      <Section title="Head count">
        <Facts
          rows={[
            ['Placed', formatWhole(people.placed)],
            ['Out', formatWhole(people.out)],
            [
              'Sheltered',
              (inputs.site.assemblyAreas.length > 0 || people.sheltered > 0) && formatWhole(people.sheltered),
            ],
            ['Still inside', formatWhole(people.inside)],
            ['Of whom staying', people.staying > 0 && formatWhole(people.staying)],
            ['Trapped', formatWhole(people.trapped)],
          ]}
        />
      </Section>
      <Response result={result} />
      <Visits result={result} />
      <Section title="Run">
        <Facts
          rows={[
            ['Scenario', title],
            ['Seed', String(result.seed)],
            ['Preset', capitalised(result.preset)],
            ['Alarm at', !!result.alarmSeconds && formatDuration(result.alarmSeconds)],
            ['Simulated', formatDuration(result.simulatedSeconds)],
            [
              'Fallbacks',
              !!walking?.decisions && `${formatPercent(walking.fallbacks / walking.decisions)} of decisions`,
            ],
            ['Engine version', String(result.engineVersion)],
          ]}
        />
        <p className="note">This is one run. A study shows how much the time varies.</p>
      </Section>
    </>
  );
}

export function ResultSummary(): ReactNode {
  return (
    <>
      <Variants />
      <LastResult />
      <Studies />
      <Recordings />
    </>
  );
}
