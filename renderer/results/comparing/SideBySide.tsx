import { useMemo, useState, type ReactNode } from 'react';
import { compare } from '../../../shared/analysis/compare.ts';
import { boundsOf } from '../../../shared/geometry/measure.ts';
import { Modal } from '../../dialogs/Modal.tsx';
import { useStudioState } from '../../store/context.ts';
import type { AnalysisState } from '../../store/results.ts';
import { projectOf } from '../../store/selectors.ts';
import { SelectField } from '../../ui/fields.tsx';
import { Chart } from '../charts/Chart.tsx';
import { clearancePlot, queuePlot } from '../charts/plots.ts';
import { MapLegend } from '../maps/MapLegend.tsx';
import { legendOf, MAP_OPTIONS } from '../maps/mapped.ts';
import { analysisState, baselineOf, recordingOnShow, recordingWithId } from '../selectors.ts';
import { DifferenceTable } from './DifferenceTable.tsx';
import { changedBounds, compareVisits } from './layouts.ts';
import { PlanMap } from './PlanMap.tsx';
import { runTitle } from './run-title.ts';

type Analysed = Extract<AnalysisState, { status: 'done' }>;

function Runs({ a, b }: { a: Analysed; b: Analysed }): ReactNode {
  const [name, setName] = useState(useStudioState(({ map }) => map) ?? 'peakDensity');
  const titleA = useStudioState((state) => runTitle(state, baselineOf(state)));
  const titleB = useStudioState((state) => runTitle(state, recordingOnShow(state)));
  const areas = useMemo(() => {
    const changed = changedBounds(a.site, b.site);
    return [
      { value: boundsOf([...a.site.boundary, ...b.site.boundary]), title: 'The whole site' },
      ...(changed ? [{ value: changed, title: 'Where the layouts differ' }] : []),
    ];
  }, [a, b]);
  const [bounds, setBounds] = useState(areas[0].value);
  const visits = compareVisits(
    useStudioState((state) => recordingWithId(state, baselineOf(state))?.result?.attractors),
    useStudioState((state) => recordingWithId(state, recordingOnShow(state))?.result?.attractors),
    useStudioState(projectOf).layers,
  );
  const plots = useMemo(
    () => [clearancePlot, queuePlot].map((plot) => plot([a.analysis, b.analysis])),
    [a, b],
  );
  const { figures, places } = compare(a.analysis, b.analysis);
  const [mapsA, mapsB] = [a.analysis.maps, b.analysis.maps];
  return (
    <div className="side-by-side">
      <PlanMap title={`A: ${titleA}`} name={name} bounds={bounds} site={a.site} maps={mapsA} />
      <PlanMap title={`B: ${titleB}`} name={name} bounds={bounds} site={b.site} maps={mapsB} />
      <PlanMap title="B − A" name={name} bounds={bounds} site={b.site} maps={mapsB} baseline={mapsA} />
      <div>
        <SelectField label="Map" value={name} options={MAP_OPTIONS} onCommit={setName} />
        {areas.length > 1 && <SelectField label="Area" value={bounds} options={areas} onCommit={setBounds} />}
      </div>
      <MapLegend legend={legendOf(name, false)} />
      <MapLegend legend={legendOf(name, true)} />
      <div>
        {plots.map((plot) => (
          <Chart key={plot.title} plot={plot} />
        ))}
      </div>
      <DifferenceTable heading="The whole run" rows={figures} />
      <div>
        {visits.length > 0 && <DifferenceTable heading="Visits to attractors" rows={visits} />}
        <DifferenceTable
          heading="People passed"
          rows={places.map(({ title, count }) => ({ ...count, title }))}
        />
        <DifferenceTable heading="Steady flow" rows={places.map(({ title, flow }) => ({ ...flow, title }))} />
      </div>
    </div>
  );
}

export function SideBySide(): ReactNode {
  const a = useStudioState((state) => analysisState(state, baselineOf(state)));
  const b = useStudioState((state) => analysisState(state, recordingOnShow(state)));
  return (
    <Modal
      title="Side by Side"
      wide
      cancelTitle="Close"
      status="Each is one run. A small difference may be chance: try other seeds."
    >
      {a?.status === 'done' && b?.status === 'done' && <Runs a={a} b={b} />}
    </Modal>
  );
}
