import { useMemo, type ReactNode } from 'react';
import { chartsOf, endingOf, TIME, type WalkerChart } from '../../../shared/study/walkers/charts.ts';
import { Modal } from '../../dialogs/Modal.tsx';
import { Chart, type Plot, type Series } from '../../results/charts/Chart.tsx';
import { distinct } from '../../store/problems.ts';
import { ProgressBar } from '../../ui/panel.tsx';
import { ProblemList } from '../../ui/ProblemText.tsx';
import './models.css';
import { usePortraits } from './use-portraits.ts';

const COLOURS: Series['colour'][] = ['out', 'inside', 'sheltered', 'trapped', 'text', 'error'];

const plotOf = ({ x, y, dots, series }: WalkerChart): Plot => ({
  title: y,
  across: x === TIME ? undefined : x,
  shape: dots ? 'dots' : 'line',
  series: series.map(({ label, points }, i) => {
    const rising = points.toSorted((a, b) => a[0] - b[0]);
    return {
      name: label,
      colour: COLOURS[i % COLOURS.length],
      x: rising.map(([value]) => value),
      y: rising.map(([, value]) => value),
    };
  }),
});

export function CompareWalkers(): ReactNode {
  const { outcomes, progress } = usePortraits();
  const portraits = useMemo(
    () => outcomes.flatMap((outcome) => (outcome.ok ? [outcome.value] : [])),
    [outcomes],
  );
  const plots = useMemo(() => (portraits.length > 0 ? chartsOf(portraits).map(plotOf) : []), [portraits]);
  const problems = distinct(outcomes.flatMap((outcome) => outcome.problems));
  return (
    <Modal
      wide
      title="Walkers compared"
      cancelTitle="Close"
      status="Only headway is calibrated for planning."
    >
      <div className="walker-charts">
        {plots.map((plot, i) => (
          <Chart key={i} plot={plot} />
        ))}
      </div>
      <div className="walker-endings">
        <dl>
          {portraits.map((portrait) => (
            <div key={portrait.walker}>
              <dt>{portrait.walker}</dt>
              <dd>{endingOf(portrait)}</dd>
            </div>
          ))}
        </dl>
        {progress && <ProgressBar {...progress} />}
        {problems.length > 0 && <ProblemList problems={problems} />}
      </div>
    </Modal>
  );
}
