import { Play, TriangleAlert } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { interval, seconds } from '../../shared/report/words.ts';
import type { Group, StudyRun } from '../../shared/study/study.ts';
import { counted, countedPeople, formatPercent } from '../text/format.ts';
import { IconButton } from '../ui/buttons.tsx';
import { SelectField } from '../ui/fields.tsx';
import { RunDots } from './RunDots.tsx';

interface GroupFiguresProps {
  group: Group;
  confidence: number;
  /** Left out for a stale study, whose runs cannot be had again. */
  onShow?: (seed: number) => void;
}

const worstFirst = (a: StudyRun, b: StudyRun): number =>
  b.left - a.left || (b.clearanceSeconds ?? 0) - (a.clearanceSeconds ?? 0);

const runTitle = ({ seed, status, clearanceSeconds, left }: StudyRun): string =>
  `Seed ${seed}: ${status === 'cleared' ? seconds(clearanceSeconds) : `${countedPeople(left)} left`}`;

export function GroupFigures({ group, confidence, onShow }: GroupFiguresProps): ReactNode {
  const runs = group.runs.toSorted(worstFirst);
  const [seed, setSeed] = useState(runs[0].seed);
  const within = (ends: (number | null)[] | null): string =>
    `${formatPercent(confidence)} interval: ${interval(ends)}`;
  const rows = [
    ['Mean', seconds(group.mean), within(group.meanInterval)],
    ['95th percentile', seconds(group.p95), within(group.p95Interval)],
    [
      'Standard deviation',
      seconds(group.sd),
      `${counted(runs.length, 'run')}, from ${seconds(group.min)} to ${seconds(group.max)}`,
    ],
  ];
  return (
    <>
      {group.notCleared > 0 ? (
        <div className="callout" role="alert">
          <TriangleAlert size={15} />
          <p>
            <strong>
              {group.notCleared} of {counted(runs.length, 'run')} did not clear,
            </strong>{' '}
            leaving up to {countedPeople(runs[0].left)}. So there is no mean.
          </p>
        </div>
      ) : (
        <dl className="study-figures">
          {rows.map(([name, value, note]) => (
            <div key={name}>
              <dt>{name}</dt>
              <dd>{value}</dd>
              <dd className="note">{note}</dd>
            </div>
          ))}
        </dl>
      )}
      <RunDots group={group} />
      <div className="study-row">
        <SelectField
          bare
          label="Run"
          value={seed}
          options={runs.map((run) => ({ value: run.seed, title: runTitle(run) }))}
          onCommit={setSeed}
        />
        <IconButton label="Show This Run" icon={Play} disabled={!onShow} onClick={() => onShow?.(seed)} />
      </div>
    </>
  );
}
