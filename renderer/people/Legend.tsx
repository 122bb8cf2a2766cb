import type { ReactNode } from 'react';
import { changeViewSettings } from '../actions/views.ts';
import { useStudio, useStudioState } from '../store/context.ts';
import { projectOf } from '../store/selectors.ts';
import { SelectField } from '../ui/fields.tsx';
import type { Sight } from '../viewport/camera/sight.ts';
import { PALETTES } from '../viewport/palette.ts';
import { keyOf, overviewFrom, tintingOf, type Key } from '../viewport/people/colouring.ts';
import { useFeed } from '../viewport/use-feed.ts';
import { COLOURINGS } from './commands.ts';
import { keepFromCamera } from './keep-from-camera.ts';
import './people.css';

const STOPS = 8;

function KeyView({ legend }: { legend: Key }): ReactNode {
  if (legend.kind === 'list') {
    return (
      <ul className="people-key" aria-label={legend.title}>
        {legend.entries.map(({ name, colour }, index) => (
          <li key={index}>
            <i style={{ background: colour }} />
            <span className="clipped" title={name}>
              {name}
            </span>
          </li>
        ))}
      </ul>
    );
  }
  const stops = Array.from({ length: STOPS + 1 }, (_, stop) => legend.colourAt(stop / STOPS));
  return (
    <div>
      {legend.title}
      <div className="viewport-ramp" style={{ background: `linear-gradient(90deg, ${stops.join()})` }} />
      <div className="viewport-ticks">
        <span>0</span>
        <span>{legend.top / 2}</span>
        <span>≥ {legend.top}</span>
      </div>
    </div>
  );
}

/** Chooses what people's colours say, and explains them. */
export function Legend({ sight }: { sight: Sight }): ReactNode {
  const studio = useStudio();
  const settings = useStudioState((state) => state.viewSettings);
  const palette = useStudioState((state) => PALETTES[state.theme]);
  const project = useStudioState(projectOf);
  const hasDrill = useFeed(studio.playback, () => studio.playback.latest() !== null);
  if (!hasDrill) return null;
  const { colouring } = settings;
  const tinted = tintingOf(colouring, sight.view === 'plan' ? 1 : overviewFrom(sight.eyeHeight)) > 0;
  return (
    <section className="viewport-card people-legend" aria-label="People’s colours" ref={keepFromCamera}>
      {tinted && <KeyView legend={keyOf({ project, view: sight.view, palette, settings })} />}
      <SelectField
        label="Colour"
        hint="Automatic shows people as they look from among them, and their speed from above"
        value={colouring}
        options={COLOURINGS}
        onCommit={(value) => changeViewSettings(studio, { colouring: value })}
      />
    </section>
  );
}
