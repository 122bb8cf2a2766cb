import { Snowflake, X } from 'lucide-react';
import { useEffect, useState, type CSSProperties, type ReactNode } from 'react';
import { CommandButton, CommandIcon } from '../commands/controls.tsx';
import { useStudio, useStudioState } from '../store/context.ts';
import { formatWhole } from '../text/format.ts';
import { CheckField } from '../ui/fields.tsx';
import { noCounts, type Counts } from '../viewport/frame/counts.ts';
import type { Techniques } from '../viewport/frame/settings.ts';
import { CULLED_COLOURS } from '../viewport/people/colouring.ts';
import { CullingPlot } from './CullingPlot.tsx';
import { drawnPeople, type FrameLog } from './frame-log.ts';
import './statistics.css';

const REFRESH_MS = 250;

const COLOURS = {
  '--occluded': CULLED_COLOURS.occluded,
  '--outside-view': CULLED_COLOURS.outsideView,
} as CSSProperties;

const TECHNIQUES: Record<keyof Techniques, string> = {
  frustum: 'Frustum culling',
  distance: 'Distance culling',
  occlusion: 'Occlusion culling',
  impostors: 'Impostors',
  buildingLevels: 'Building levels',
  peopleLevels: 'People levels',
  buildingShadows: 'Building shadows',
  peopleShadows: 'People shadows',
  shadowsOnPeople: 'Shade on people',
  localLights: 'Local lights',
};

function useFrames(log: FrameLog): readonly Counts[] {
  const [frames, setFrames] = useState(() => [...log.frames]);
  useEffect(() => {
    let seen = -1;
    const timer = setInterval(() => {
      if (seen !== log.count) setFrames([...log.frames]);
      seen = log.count;
    }, REFRESH_MS);
    return () => clearInterval(timer);
  }, [log]);
  return frames;
}

function describeVisibility({ cellSize, state, cells, bytes }: Counts['visibility'], on: boolean): string {
  if (state === 'failed') return 'Visibility could not be worked out, so nothing is occluded.';
  if (!on) return 'Occlusion culling is off.';
  const here = cellSize === null ? 'No occlusion from here.' : `View cell of ${cellSize} m.`;
  if (state === 'idle') return here;
  const size = `${formatWhole(cells)} kept, in ${formatWhole(bytes / 1000)} kB`;
  return `${here} ${state === 'done' ? size : `${size} so far`}.`;
}

function Figures({ counts }: { counts: Counts }): ReactNode {
  const { people, buildings } = counts;
  const rows: [label: string, key: string | null, people: number, buildings: number | null][] = [
    ['Outside the view', 'outside-view', people.outsideView, buildings.outsideView],
    ['Occluded', 'occluded', people.occluded, buildings.occluded],
    ['Drawn', 'drawn', drawnPeople(counts), buildings.facades + buildings.masses],
    ['Meshes, facades', null, people.meshes, buildings.facades],
    ['Impostors, masses', null, people.impostors, buildings.masses],
    ['Dots', null, people.dots, null],
  ];
  return (
    <table>
      <thead>
        <tr>
          <td />
          <th scope="col">People</th>
          <th scope="col">Buildings</th>
        </tr>
      </thead>
      <tbody>
        {rows.map(([label, key, ...numbers]) => (
          <tr key={label} className={key ? undefined : 'detail'}>
            <th scope="row">
              <i style={{ background: key ? `var(--${key})` : undefined }} />
              {label}
            </th>
            {numbers.map((number, i) => (
              <td key={i}>{number === null ? '' : formatWhole(number)}</td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}

/** What the latest frames cost, and a switch for each thing that saves work. */
export function Statistics({ log }: { log: FrameLog }): ReactNode {
  const { store } = useStudio();
  const { techniques, frozen } = useStudioState((state) => state.viewSettings);
  const frames = useFrames(log);
  const counts = frames.at(-1) ?? noCounts();
  const costs = {
    'Draw calls': formatWhole(counts.drawCalls),
    Triangles: formatWhole(counts.triangles),
    Script: `${counts.scriptMilliseconds.toFixed(1)} ms`,
  };
  const off = Object.values(techniques).filter((on) => !on).length;
  const switchTo = (name: string, on: boolean): void =>
    store.setState(({ viewSettings }) => ({
      viewSettings: { ...viewSettings, techniques: { ...viewSettings.techniques, [name]: on } },
    }));
  return (
    <section className="statistics" aria-label="Rendering statistics" style={COLOURS}>
      <header>
        <h2>Rendering</h2>
        <CommandButton id="view.freeze" icon={Snowflake} />
        <CommandIcon id="view.statistics" icon={X} />
      </header>
      {frozen && (
        <p>
          Move away to see what is culled. People are dots in the colours below, and hidden ground is purple.
        </p>
      )}
      <dl>
        {Object.entries(costs).map(([label, value]) => (
          <div key={label}>
            <dt>{label}</dt>
            <dd>{value}</dd>
          </div>
        ))}
      </dl>
      <CullingPlot frames={frames} />
      <Figures counts={counts} />
      <p>{describeVisibility(counts.visibility, techniques.occlusion)}</p>
      <details>
        <summary>Techniques{off > 0 && ` (${off} off)`}</summary>
        <div className="techniques">
          {Object.entries(TECHNIQUES).map(([name, label]) => (
            <CheckField
              key={name}
              label={label}
              checked={techniques[name as keyof Techniques]}
              onCommit={(on) => switchTo(name, on)}
            />
          ))}
        </div>
      </details>
    </section>
  );
}
