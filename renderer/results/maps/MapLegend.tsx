import type { ReactNode } from 'react';
import type { Legend } from '../../../shared/analysis/maps/kinds.ts';
import { opacityOf } from './opacity.ts';

export function MapLegend({ legend }: { legend: Legend }): ReactNode {
  return (
    <div className="map-legend">
      <p className="note">{legend.note}</p>
      <ul aria-label={`Legend: ${legend.title}`}>
        {legend.classes.map(({ label, colour }, rank) => (
          <li key={label}>
            <i style={{ background: colour, opacity: opacityOf(legend, rank) }} />
            {label}
          </li>
        ))}
      </ul>
    </div>
  );
}
