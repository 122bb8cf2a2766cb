import { ChartLine, CircleCheck, History, RotateCcw, TriangleAlert } from 'lucide-react';
import type { ReactNode } from 'react';
import { CommandButton } from '../commands/controls.tsx';
import { useStudioState } from '../store/context.ts';
import { isResultStale } from '../store/selectors.ts';
import { titleOf } from '../store/subjects.ts';
import {
  capitalised,
  counted,
  describeEnding,
  formatDuration,
  formatNumber,
  formatWhole,
} from '../text/format.ts';
import { Empty, Facts, Section } from '../ui/panel.tsx';

function NoResult(): ReactNode {
  const running = useStudioState(({ run }) => run !== null);
  return running ? (
    <Empty icon={ChartLine} title="The drill has not ended" text="Its result appears here when it does.">
      <CommandButton id="drill.speed.max" label="Run at Full Speed" />
    </Empty>
  ) : (
    <Empty
      icon={ChartLine}
      title="No result yet"
      text="Play the drill to its end to see how the site empties."
    >
      <CommandButton id="drill.play" />
    </Empty>
  );
}

export function ResultSummary(): ReactNode {
  const last = useStudioState((state) => state.last);
  const stale = useStudioState(isResultStale);
  const running = useStudioState(({ run }) => run !== null);
  const problems = useStudioState(({ reports }) => reports.drill.length);
  if (!last) return <NoResult />;

  const { result, inputs } = last;
  const { people } = result;
  const { headline, detail } = describeEnding(result);
  const cleared = result.status === 'cleared' && people.placed > 0;
  return (
    <>
      <Section title="Last result">
        {stale && (
          <div className="callout" role="status">
            <History size={15} />
            <p>
              <strong>Out of date.</strong> The site or the scenario has changed since this drill ran.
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
        </div>
        {!running && problems > 0 && (
          <CommandButton
            id="view.problems"
            icon={TriangleAlert}
            label={`See the Drill’s ${counted(problems, 'Problem')}`}
          />
        )}
        {running && <p className="note">A newer drill is under way. Its result will replace this one.</p>}
      </Section>
      <Section title="Head count">
        <Facts
          rows={[
            ['Placed', formatWhole(people.placed)],
            ['Out', formatWhole(people.out)],
            ['Sheltered', people.sheltered > 0 && formatWhole(people.sheltered)],
            ['Still inside', formatWhole(people.inside)],
            ['Of whom staying', people.staying > 0 && formatWhole(people.staying)],
            ['Trapped', formatWhole(people.trapped)],
          ]}
        />
      </Section>
      <Section title="Run">
        <Facts
          rows={[
            ['Scenario', titleOf(inputs.scenario)],
            ['Seed', String(result.seed)],
            ['Preset', capitalised(result.preset)],
            ['Simulated', formatDuration(result.simulatedSeconds)],
            ['Engine version', String(result.engineVersion)],
          ]}
        />
        <p className="note">This is one run. Try other seeds to see how much the time varies.</p>
      </Section>
    </>
  );
}
