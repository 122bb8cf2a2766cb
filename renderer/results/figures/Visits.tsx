import type { ReactNode } from 'react';
import type { DrillResult, RegionCount } from '../../../shared/drill/result.ts';
import { regionsOf } from '../../../shared/project/layers.ts';
import { useStudioState } from '../../store/context.ts';
import { projectOf } from '../../store/selectors.ts';
import { titleOf } from '../../store/subjects.ts';
import { capitalised, formatDuration, formatNumber, formatWhole } from '../../text/format.ts';
import { Facts, Section } from '../../ui/panel.tsx';

function RegionFigures({
  title,
  entered,
  served,
  meanWaitSeconds,
  counts,
}: RegionCount & { title: string }): ReactNode {
  return (
    <div className="figures" role="group" aria-label={title}>
      <h3>
        <span className="place clipped">{title}</span>
      </h3>
      <Facts
        rows={[
          ['Entries', formatWhole(entered)],
          ['Served', served > 0 && formatWhole(served)],
          ['Mean wait', !!meanWaitSeconds && formatDuration(meanWaitSeconds)],
        ]}
      />
      <Facts rows={Object.entries(counts).map(([name, count]) => [capitalised(name), formatNumber(count)])} />
    </div>
  );
}

/** What a drill's attractors and callback regions saw, if it had any. */
export function Visits({ result: { attractors = {}, regions = {} } }: { result: DrillResult }): ReactNode {
  const { layers } = useStudioState(projectOf);
  const named = (id: string, items: { id: string; name?: string }[]): string =>
    titleOf(items.find((item) => item.id === id) ?? { id });
  const [visited, counted] = [Object.entries(attractors), Object.entries(regions)];
  return (
    <>
      {counted.length > 0 && (
        <Section title="Callback regions">
          {counted.map(([id, figures]) => (
            <RegionFigures key={id} title={named(id, regionsOf(layers))} {...figures} />
          ))}
        </Section>
      )}
      {visited.length > 0 && (
        <Section title="Visits to attractors">
          <Facts rows={visited.map(([id, { visits }]) => [named(id, layers), formatWhole(visits)])} />
        </Section>
      )}
    </>
  );
}
