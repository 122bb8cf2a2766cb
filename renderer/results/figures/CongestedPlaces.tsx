import { useState, type ReactNode } from 'react';
import type { CongestedPlace } from '../../../shared/analysis/analysis.ts';
import { useStudio } from '../../store/context.ts';
import type { Studio } from '../../store/studio.ts';
import { formatClock, formatRate, formatWhole } from '../../text/format.ts';
import { seek } from '../../timeline/replay/actions.ts';
import { Section } from '../../ui/panel.tsx';
import { tenths } from '../words.ts';

export const PLACES_LISTED = 5;

/** Metres shown round a place. */
const MARGIN = 6;

function visit(studio: Studio, { bounds: [minX, minY, maxX, maxY], peakSeconds }: CongestedPlace): void {
  studio.store.setState({
    frame: { target: 'bounds', bounds: [minX - MARGIN, minY - MARGIN, maxX + MARGIN, maxY + MARGIN] },
  });
  if (!studio.store.getState().run) seek(studio, peakSeconds);
}

export function CongestedPlaces({ places }: { places: CongestedPlace[] }): ReactNode {
  const studio = useStudio();
  const [all, setAll] = useState(false);
  return (
    <Section title="Congested places">
      {places.length === 0 && <p className="note">Nobody was held up for long anywhere.</p>}
      {places.slice(0, all ? undefined : PLACES_LISTED).map((place, rank) => (
        <button
          key={rank}
          type="button"
          className="congested"
          title="Go there, at its worst moment"
          onClick={() => visit(studio, place)}
        >
          <span className="rank">{rank + 1}</span>
          <span className="clipped">{place.near ? place.near.title : 'In the open'}</span>
          <strong>{tenths(place.peakDensity)} /m²</strong>
          <span className="note">{formatRate(place.personSeconds / 60)} person-min</span>
          <span className="note">
            {formatClock(place.fromSeconds)}–{formatClock(place.toSeconds)}
          </span>
        </button>
      ))}
      {places.length > PLACES_LISTED && (
        <button type="button" className="more" onClick={() => setAll(!all)}>
          {all ? 'Show fewer' : `Show all ${formatWhole(places.length)}`}
        </button>
      )}
    </Section>
  );
}
