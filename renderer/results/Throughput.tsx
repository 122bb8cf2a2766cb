import { LogOut } from 'lucide-react';
import type { ReactNode } from 'react';
import { regionsOf } from '../../shared/project/layers.ts';
import type { Site } from '../../shared/project/site.ts';
import { useStudioState } from '../store/context.ts';
import { isRunningChosen, projectOf } from '../store/selectors.ts';
import type { FinishedDrill } from '../store/state.ts';
import { titleOf } from '../store/subjects.ts';
import { LiveCount, type CountedKind } from '../timeline/LiveCount.tsx';
import { Empty, Section } from '../ui/panel.tsx';
import { Findings } from './figures/Findings.tsx';
import { drillOnShow, isOnShowStale } from './selectors.ts';
import { AreaList, CountTable, LineList } from './tables.tsx';

const LIVE_SECTIONS: [CountedKind, string][] = [
  ['exit', 'Out so far'],
  ['assemblyArea', 'Sheltered so far'],
  ['gate', 'Net through gates so far'],
  ['countingLine', 'Net over lines so far'],
];

function LiveCounts({ site }: { site: Site }): ReactNode {
  return LIVE_SECTIONS.filter(([kind]) => site[`${kind}s`].length > 0).map(([kind, title]) => (
    <Section key={kind} title={title}>
      <dl className="facts">
        {site[`${kind}s`].map((item, index) => (
          <LiveCount key={index} kind={kind} id={item.id} title={titleOf(item)} />
        ))}
      </dl>
    </Section>
  ));
}

function FinalCounts({ result, inputs: { site } }: Pick<FinishedDrill, 'result' | 'inputs'>): ReactNode {
  const stale = useStudioState(isOnShowStale);
  const section = (title: string, items: unknown[], content: ReactNode): ReactNode =>
    items.length > 0 && <Section title={title}>{content}</Section>;
  const { exits, assemblyAreas, gates, countingLines, measuringAreas } = site;
  const regions = regionsOf(useStudioState(projectOf).layers);
  const stops = Object.keys(result.exits)
    .filter((id) => !exits.some((exit) => exit.id === id))
    .map((id) => regions.find((region) => region.id === id) ?? { id });
  return (
    <div className="final-counts" data-stale={stale}>
      {section(
        'Exits',
        [...exits, ...stops],
        <CountTable kind="exit" heading="People out" items={[...exits, ...stops]} counts={result.exits} />,
      )}
      {section(
        'Assembly areas',
        assemblyAreas,
        <CountTable
          kind="assemblyArea"
          heading="Sheltered"
          items={assemblyAreas}
          counts={result.assemblyAreas}
        />,
      )}
      {section('Gates', gates, <LineList kind="gate" items={gates} counts={result.gates} />)}
      {section(
        'Counting lines',
        countingLines,
        <LineList kind="countingLine" items={countingLines} counts={result.countingLines} />,
      )}
      {section(
        'Measuring areas',
        measuringAreas,
        <AreaList items={measuringAreas} figures={result.measuringAreas} />,
      )}
    </div>
  );
}

export function Throughput(): ReactNode {
  const runningOn = useStudioState((state) => (isRunningChosen(state) ? state.run?.inputs.site : undefined));
  const finished = useStudioState(drillOnShow);
  if (runningOn) return <LiveCounts site={runningOn} />;
  if (finished) {
    return (
      <>
        <Findings />
        {finished.result && <FinalCounts result={finished.result} inputs={finished.inputs} />}
      </>
    );
  }
  return <Empty icon={LogOut} title="Exits and gates" text="Play the drill to see how many use each." />;
}
