import { useMemo, type ReactNode } from 'react';
import type { Analysis } from '../../../shared/analysis/analysis.ts';
import { Facts, Section } from '../../ui/panel.tsx';
import { Chart } from '../charts/Chart.tsx';
import { timesPlot } from '../charts/plots.ts';
import { roughSeconds } from '../words.ts';

const ROWS = { mean: 'Mean', median: 'Median', p95: '95 % within', max: 'Longest' } as const;

export function Times({ analysis }: { analysis: Analysis }): ReactNode {
  const { travelSeconds, queueSeconds, clearance } = analysis;
  const plot = useMemo(() => timesPlot(analysis), [analysis]);
  return (
    <Section title="Times">
      <Facts
        rows={clearance.shares
          .slice(0, -1)
          .map(({ share, seconds }) => [
            `${100 * share} % safe after`,
            seconds === null ? 'Never' : roughSeconds(seconds),
          ])}
      />
      {travelSeconds && queueSeconds && (
        <>
          <table className="figure-table">
            <thead>
              <tr>
                <th scope="col">Of those who arrived</th>
                <th scope="col">Travel</th>
                <th scope="col">Queue</th>
              </tr>
            </thead>
            <tbody>
              {(Object.keys(ROWS) as (keyof typeof ROWS)[]).map((row) => (
                <tr key={row}>
                  <th scope="row">{ROWS[row]}</th>
                  <td>{roughSeconds(travelSeconds[row])}</td>
                  <td>{roughSeconds(queueSeconds[row])}</td>
                </tr>
              ))}
            </tbody>
          </table>
          <Chart plot={plot} />
        </>
      )}
    </Section>
  );
}
