import type { CSSProperties, ReactNode } from 'react';
import type { AreaFigures, LineCount } from '../../shared/drill/result.ts';
import type { Point } from '../../shared/geometry/shapes.ts';
import type { Items } from '../store/subjects.ts';
import { waysAcross } from '../text/compass.ts';
import { formatDuration, formatNumber, formatRate, formatWhole } from '../text/format.ts';
import { Facts } from '../ui/panel.tsx';
import { PlaceName } from './PlaceName.tsx';

interface Place {
  id: string;
  name?: string;
}

interface CountTableProps {
  kind: 'exit' | 'assemblyArea';
  heading: string;
  items: (Place & { capacity?: unknown })[];
  counts: Record<string, { count: number }>;
}

export function CountTable({ kind, heading, items, counts }: CountTableProps): ReactNode {
  const busiestFirst = items.toSorted((a, b) => counts[b.id].count - counts[a.id].count);
  const capacityOf = ({ capacity }: (typeof items)[number]): number | null =>
    kind === 'assemblyArea' && typeof capacity === 'number' ? capacity : null;
  const most = Math.max(1, ...items.map((item) => capacityOf(item) ?? counts[item.id].count));
  return (
    <table className="counts" data-kind={kind}>
      <thead>
        <tr>
          <th scope="col">Name</th>
          <th scope="col">{heading}</th>
        </tr>
      </thead>
      <tbody>
        {busiestFirst.map((item) => (
          <tr key={item.id}>
            <th scope="row" style={{ '--share': counts[item.id].count / most } as CSSProperties}>
              <PlaceName kind={kind} item={item} />
            </th>
            <td>
              {formatWhole(counts[item.id].count)}
              {capacityOf(item) !== null && (
                <span className="note"> of {formatWhole(capacityOf(item) ?? 0)}</span>
              )}
            </td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}

interface LineListProps {
  kind: 'gate' | 'countingLine';
  items: (Place & { line: Point[] })[];
  counts: Record<string, LineCount>;
}

export function LineList({ kind, items, counts }: LineListProps): ReactNode {
  const passages = ({ id }: Place): number => counts[id].leftToRight + counts[id].rightToLeft;
  return items
    .toSorted((a, b) => passages(b) - passages(a))
    .map((item) => {
      const { net, leftToRight, rightToLeft, firstSeconds, lastSeconds, flow } = counts[item.id];
      const ways = waysAcross(item.line);
      return (
        <div key={item.id} className="figures" role="group">
          <h3>
            <PlaceName kind={kind} item={item} />
            <span className="detail">
              {passages(item) > 0 ? `${formatWhole(net)} net` : 'Nobody crossed'}
            </span>
          </h3>
          {firstSeconds !== null && lastSeconds !== null && (
            <Facts
              rows={[
                [`To the ${ways.leftToRight}`, formatWhole(leftToRight)],
                [`To the ${ways.rightToLeft}`, formatWhole(rightToLeft)],
                ['First', formatDuration(firstSeconds)],
                ['Last', formatDuration(lastSeconds)],
                ['Flow', flow === null ? 'Too few to tell' : `${formatRate(flow)} people/s`],
              ]}
            />
          )}
        </div>
      );
    });
}

interface AreaListProps {
  items: Items['measuringArea'][];
  figures: Record<string, AreaFigures>;
}

export function AreaList({ items, figures }: AreaListProps): ReactNode {
  return items.map((item) => {
    const { peakDensity, meanDensity, meanSpeed } = figures[item.id];
    return (
      <div key={item.id} className="figures" role="group">
        <h3>
          <PlaceName kind="measuringArea" item={item} />
          {peakDensity === 0 && <span className="detail">Nobody was seen</span>}
        </h3>
        {peakDensity > 0 && (
          <Facts
            rows={[
              ['Peak density', `${formatRate(peakDensity)} /m²`],
              ['Mean density', `${formatRate(meanDensity)} /m²`],
              ['Mean speed', meanSpeed !== null && `${formatNumber(meanSpeed)} m/s`],
            ]}
          />
        )}
      </div>
    );
  });
}
