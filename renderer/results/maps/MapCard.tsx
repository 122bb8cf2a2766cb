import { ToggleGroup } from 'radix-ui';
import type { ReactNode } from 'react';
import { useStudio, useStudioState } from '../../store/context.ts';
import type { ResultsState } from '../../store/results.ts';
import { CheckField, SelectField } from '../../ui/fields.tsx';
import { baselineAnalysis, isOnShowStale } from '../selectors.ts';
import { MapLegend } from './MapLegend.tsx';
import { legendOf, MAP_OPTIONS, mappedAnalysis } from './mapped.ts';

const OPTIONS = [...MAP_OPTIONS, { value: null, title: 'No map' }];

const RUNS: Record<ResultsState['mapOf'], string> = { baseline: 'A', shown: 'B', difference: 'B − A' };

/** Lies over the viewport: which map is on the ground, and what its colours mean. */
export function MapCard(): ReactNode {
  const { store } = useStudio();
  const mapped = useStudioState((state) => mappedAnalysis(state) !== undefined);
  const comparing = useStudioState((state) => baselineAnalysis(state) !== undefined);
  const stale = useStudioState((state) => mapped && isOnShowStale(state));
  const map = useStudioState((state) => state.map);
  const mapOf = useStudioState((state) => state.mapOf);
  const trails = useStudioState((state) => state.trails);
  if (!mapped) return null;
  return (
    <section className="map-card" aria-label="Map">
      <SelectField
        label="Map"
        bare
        value={map}
        options={OPTIONS}
        onCommit={(name) => store.setState({ map: name })}
      />
      {comparing && (
        <ToggleGroup.Root
          type="single"
          className="switch"
          aria-label="Run on the map"
          value={mapOf}
          onValueChange={(value: ResultsState['mapOf'] | '') => value && store.setState({ mapOf: value })}
        >
          {Object.entries(RUNS).map(([value, title]) => (
            <ToggleGroup.Item key={value} value={value}>
              {title}
            </ToggleGroup.Item>
          ))}
        </ToggleGroup.Root>
      )}
      {map && <MapLegend legend={legendOf(map, comparing && mapOf === 'difference')} />}
      <CheckField label="Trails" checked={trails} onCommit={(shown) => store.setState({ trails: shown })} />
      {stale && <p className="note stale">Made before your latest changes</p>}
    </section>
  );
}
