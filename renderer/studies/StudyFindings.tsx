import { useMemo, useState, type CSSProperties, type ReactNode } from 'react';
import { parameterTitle, seconds } from '../../shared/report/words.ts';
import type { Variant } from '../../shared/study/plan.ts';
import type { StoredStudy } from '../../shared/study/stored.ts';
import type { Group, Study } from '../../shared/study/study.ts';
import { parametersOf } from '../../shared/study/sweeps.ts';
import { Chart, type Plot } from '../results/charts/Chart.tsx';
import { change } from '../results/words.ts';
import { useStudio, useStudioState } from '../store/context.ts';
import { projectOf, scenarioOf } from '../store/selectors.ts';
import { titleOf } from '../store/subjects.ts';
import { formatNumber } from '../text/format.ts';
import { showRun } from './actions.ts';
import { GroupFigures } from './GroupFigures.tsx';

interface Row {
  title: string;
  variant: Variant;
  group: Group;
  added?: number | null;
}

function sweepPlot({ values }: NonNullable<Study['sweep']>, unit: string): Plot {
  const cleared = values.filter(({ notCleared }) => notCleared === 0).toSorted((a, b) => a.value - b.value);
  const x = cleared.map(({ value }) => value);
  return {
    title: 'Clearance time, s',
    across: unit,
    // A line would run across a value that has no time.
    shape: cleared.length === values.length && cleared.length > 1 ? 'line' : 'dots',
    series: [
      { name: 'Mean', colour: 'out', x, y: cleared.map(({ mean }) => mean ?? 0) },
      { name: '95th pct.', colour: 'inside', x, y: cleared.map(({ p95 }) => p95 ?? 0) },
    ],
  };
}

export function StudyFindings({ stored, stale }: { stored: StoredStudy; stale: boolean }): ReactNode {
  const studio = useStudio();
  const project = useStudioState(projectOf);
  const scenario = useStudioState(scenarioOf);
  const [opened, setOpened] = useState<Group | null>(null);
  const { plan, runs, clearance, closures = [], sweep } = stored.study;
  const unit =
    (scenario && parametersOf(project, scenario).find(({ name }) => name === sweep?.parameter)?.unit) ?? '';
  const plot = useMemo(() => sweep && sweepPlot(sweep, unit), [sweep, unit]);
  const longest = Math.max(...[...closures, ...(sweep?.values ?? [])].map(({ mean }) => mean ?? 0));

  const figures = (group: Group, variant: Variant): ReactNode => (
    <GroupFigures
      group={group}
      confidence={plan.confidence}
      onShow={stale ? undefined : (seed) => void showRun(studio, stored, variant, seed)}
    />
  );
  const list = (heading: string, rows: Row[]): ReactNode => (
    <>
      <h3>{heading}</h3>
      <ol aria-label={heading}>
        {rows.map(({ title, variant, group, added }, i) => (
          <li key={i}>
            <button
              type="button"
              className="variant"
              aria-expanded={group === opened}
              data-state={group.notCleared > 0 ? 'failed' : 'cleared'}
              style={{ '--share': (group.mean ?? 0) / (longest || 1) } as CSSProperties}
              onClick={() => setOpened(group === opened ? null : group)}
            >
              <span className="variant-title">{title}</span>
              <strong>{group.notCleared > 0 ? 'Did not clear' : seconds(group.mean)}</strong>
              <span className="note">
                {group.notCleared > 0
                  ? `${group.notCleared} of ${group.runs.length} runs`
                  : `95th pct. ${seconds(group.p95)}`}
              </span>
              <span className="note">
                {typeof added === 'number' && change({ difference: added, unit: 's' })}
              </span>
            </button>
            {group === opened && figures(group, variant)}
          </li>
        ))}
      </ol>
    </>
  );

  return (
    <div className="study" data-stale={stale}>
      {figures({ ...clearance, runs }, { kind: 'base' })}
      {closures.length > 0 &&
        list(
          'With one exit closed, worst first',
          closures.map((group) => ({
            title: titleOf(project.site.exits.find(({ id }) => id === group.exit) ?? { id: group.exit }),
            variant: { kind: 'closure', exit: group.exit },
            group,
            added: group.addedSeconds,
          })),
        )}
      {sweep &&
        list(
          parameterTitle(sweep.parameter, project, scenario),
          sweep.values.map((group) => ({
            title: `${formatNumber(group.value)} ${unit}`,
            variant: { kind: 'sweep', parameter: sweep.parameter, value: group.value },
            group,
          })),
        )}
      {plot && plot.series[0].x.length > 0 && <Chart plot={plot} />}
    </div>
  );
}
