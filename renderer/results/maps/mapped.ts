import type { Analysis } from '../../../shared/analysis/analysis.ts';
import { differenceLegend } from '../../../shared/analysis/maps/difference.ts';
import { MAP_KINDS, type Legend, type MapName } from '../../../shared/analysis/maps/kinds.ts';
import type { StudioState } from '../../store/state.ts';
import type { Option } from '../../ui/fields.tsx';
import { analysisOnShow, baselineAnalysis } from '../selectors.ts';

export const MAP_OPTIONS: Option<MapName>[] = Object.entries(MAP_KINDS).map(([name, { legend }]) => ({
  value: name as MapName,
  title: legend.title,
}));

export const legendOf = (name: MapName, difference: boolean): Legend =>
  difference ? differenceLegend(name) : MAP_KINDS[name].legend;

/** The analysis whose map and trails lie on the ground. */
export function mappedAnalysis(state: StudioState): Analysis | undefined {
  const shown = state.workspace === 'Results' ? analysisOnShow(state) : undefined;
  return (shown && state.mapOf === 'baseline' && baselineAnalysis(state)) || shown;
}

/** What is taken away from it, if the difference is mapped. */
export const subtractedAnalysis = (state: StudioState): Analysis | undefined =>
  state.mapOf === 'difference' ? baselineAnalysis(state) : undefined;
