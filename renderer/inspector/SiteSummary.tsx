import { useEffect, useState, type ReactNode } from 'react';
import type { SiteSummary as Summary } from '../../shared/city/summary.ts';
import { boundsOf } from '../../shared/geometry/measure.ts';
import type { Site } from '../../shared/project/site.ts';
import { edit } from '../actions/edit.ts';
import { useStudio, useStudioState } from '../store/context.ts';
import { projectOf, siteOf } from '../store/selectors.ts';
import { formatArea, formatWhole } from '../text/format.ts';
import { TextField } from '../ui/fields.tsx';
import { Facts, Section } from '../ui/panel.tsx';
import { Credits } from './Credits.tsx';

const measured = new WeakMap<Site, Summary | 'failed'>();

/** Undefined while the site is being measured. */
function useSummary(site: Site): Summary | 'failed' | undefined {
  const [, setLastMeasured] = useState<Site>();
  useEffect(() => {
    if (measured.has(site)) return undefined;
    const worker = new Worker(new URL('./summary-worker.ts', import.meta.url), { type: 'module' });
    function finish(summary: Summary | 'failed'): void {
      worker.terminate();
      measured.set(site, summary);
      setLastMeasured(site);
    }
    worker.addEventListener('message', ({ data }: MessageEvent<Summary>) => finish(data));
    worker.addEventListener('error', () => finish('failed'));
    worker.postMessage(site);
    return () => worker.terminate();
  }, [site]);
  return measured.get(site);
}

export function SiteSummary(): ReactNode {
  const studio = useStudio();
  const name = useStudioState((state) => projectOf(state).name);
  const site = useStudioState(siteOf);
  const summary = useSummary(site);
  const figure = (format: (summary: Summary) => string): string =>
    summary === undefined ? '…' : summary === 'failed' ? 'Unknown' : format(summary);
  const [west, south, east, north] = boundsOf(site.boundary);

  return (
    <>
      <Section title="Project">
        <TextField
          label="Name"
          value={name}
          complain={(text) => (text === '' ? 'A project needs a name.' : null)}
          onCommit={(text) => edit(studio, 'Rename Project', (project) => void (project.name = text))}
        />
      </Section>
      <Section title="Site summary">
        <Facts
          rows={[
            ['Extent', `${formatWhole(east - west)} × ${formatWhole(north - south)} m`],
            ['Walkable area', figure(({ walkableArea }) => formatArea(walkableArea))],
            ['Footprint area', figure(({ footprintArea }) => formatArea(footprintArea))],
            ['Buildings', formatWhole(site.buildings.length)],
            ['With courtyards', figure(({ courtyards }) => formatWhole(courtyards))],
            ['Occupants', formatWhole(site.buildings.reduce((sum, { occupants }) => sum + occupants, 0))],
            ['Exits', formatWhole(site.exits.length)],
            ['Gates', formatWhole(site.gates.length)],
            [
              'Coordinates',
              site.georeference ? site.georeference.crs.replace(/^\+proj.*/s, 'Local projection') : 'Local',
            ],
          ]}
        />
        <p className="note">Click anything on the site to see and change its properties.</p>
      </Section>
      <Credits credits={site.attribution} />
    </>
  );
}
