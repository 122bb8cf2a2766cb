import { useState, type ReactNode } from 'react';
import type { Metrics } from '../../shared/lab/metrics.ts';
import { ALLOWED_DETOUR, configurationOf, inOrder, nameOf, type Order } from '../../shared/lab/orders.ts';
import type { Ranking } from '../../shared/lab/ranking.ts';
import type { Configuration } from '../../shared/navigation/adaptive/cells/configuration.ts';
import type { Settings } from '../../shared/navigation/adaptive/settings.ts';
import { formatWhole } from '../text/format.ts';

const COLUMNS: { order: Order; title: string; hint: string }[] = [
  {
    order: 'best',
    title: 'Configuration',
    hint: `The fewest rectangles with a detour of up to ${100 * ALLOWED_DETOUR} %`,
  },
  { order: 'rectangles', title: 'Count', hint: 'How many rectangles' },
  { order: 'size', title: 'Size', hint: 'Cells in a rectangle, on average' },
  { order: 'aspect', title: 'Aspect', hint: 'The longer side over the shorter, on average' },
  { order: 'error', title: 'Error', hint: 'The mean square error of the graph’s distances, in m²' },
  {
    order: 'detour',
    title: 'Detour',
    hint: 'How much farther than the shortest way people walk, on average',
  },
];

interface Props {
  ranking: Ranking;
  settings: Settings;
  onChoose: (configuration: Configuration) => void;
}

export function RankingTable({ ranking, settings, onChoose }: Props): ReactNode {
  const [order, setOrder] = useState<Order>('best');
  const figures = ({ rectangles, meanSize, meanAspect, meanSquareError, detour }: Metrics): ReactNode => {
    const error = meanSquareError[settings.measure];
    return (
      <>
        <td>{formatWhole(rectangles)}</td>
        <td>{meanSize.toFixed(1)}</td>
        <td>{meanAspect.toFixed(2)}</td>
        <td>{error < 100 ? error.toFixed(1) : formatWhole(error)}</td>
        <td data-doubtful={detour > ALLOWED_DETOUR}>{(100 * detour).toFixed(1)} %</td>
      </>
    );
  };
  return (
    <div className="lab-ranking">
      <table aria-label="Configurations">
        <thead>
          <tr>
            {COLUMNS.map((column) => (
              <th key={column.order} scope="col" aria-sort={column.order === order ? 'other' : undefined}>
                <button type="button" title={column.hint} onClick={() => setOrder(column.order)}>
                  {column.title}
                </button>
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {inOrder(ranking.configurations, order, settings.measure).map((entry) => (
            <tr key={nameOf(entry)}>
              <th scope="row">
                <label className="check">
                  <input
                    type="radio"
                    name="configuration"
                    checked={nameOf(entry) === nameOf(settings)}
                    onChange={() => onChoose(configurationOf(entry))}
                  />
                  {nameOf(entry)}
                </label>
              </th>
              {figures(entry)}
            </tr>
          ))}
        </tbody>
        <tfoot>
          <tr>
            <th scope="row">Quadtree</th>
            {figures(ranking.quadtree)}
          </tr>
        </tfoot>
      </table>
    </div>
  );
}
