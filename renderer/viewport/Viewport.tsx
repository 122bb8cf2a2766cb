import { Canvas } from '@react-three/fiber';
import {
  useCallback,
  useEffect,
  useState,
  type CSSProperties,
  type ReactElement,
  type ReactNode,
} from 'react';
import { setConsoleFunction } from 'three';
import { createStore } from 'zustand';
import type { Sight } from './camera/sight.ts';
import { NO_CITY } from './city/status.ts';
import { drawsInSoftware } from './drawing/pacer.ts';
import { Overlays } from './overlays/Overlays.tsx';
import { PALETTES } from './palette.ts';
import type { ViewportProps } from './types.ts';
import './viewport.css';
import { World } from './World.tsx';

// R3F makes a clock that three.js has deprecated, and nothing here can change that.
setConsoleFunction((level, message, ...more) => {
  if (!message.includes('Clock: This module has been deprecated')) console[level](message, ...more);
});

interface Props extends ViewportProps {
  /** Drawn over the picture, and under the labels. */
  overlay: (sight: Sight) => ReactNode;
}

export function Viewport({ overlay, ...props }: Props): ReactElement {
  // A store, so that a moving camera renders the overlays and nothing else.
  const [sights] = useState(() => createStore<Sight | null>(() => null));
  const onSight = useCallback((sight: Sight) => sights.setState(sight, true), [sights]);
  const [context] = useState(contextToAskFor);
  const [lost, setLost] = useState(false);
  const [city, setCity] = useState({ ...NO_CITY, busy: context !== null });
  const { onCity } = props;
  useEffect(() => onCity(city), [onCity, city]);
  const colours = Object.entries(PALETTES[props.theme])
    .filter(([, css]) => typeof css === 'string')
    .map(([name, css]) => [`--viewport-${name}`, css]);
  return (
    <div
      className="viewport"
      role="application"
      aria-label="The site and its crowd. Arrow keys pan, and orbit with Shift. Plus and minus zoom."
      tabIndex={0}
      data-testid="viewport"
      aria-busy={city.busy}
      data-city={city.revision}
      data-look={props.theme}
      style={Object.fromEntries(colours) as CSSProperties}
    >
      {context ? (
        // Colours pass through unconverted: the palette is what shows, and software renderers are spared the sums.
        <Canvas frameloop="demand" legacy linear flat gl={context}>
          <World {...props} onSight={onSight} onCity={setCity} onLost={setLost} />
        </Canvas>
      ) : (
        <p className="viewport-notice" role="status">
          The site cannot be drawn, because WebGL 2 is not available. Turn on graphics acceleration or update
          the graphics driver. Drills still run.
        </p>
      )}
      {lost && (
        <p className="viewport-card viewport-notice" role="status">
          The graphics driver has stopped drawing. The picture returns when it is ready, and your work is not
          affected.
        </p>
      )}
      <Overlays {...props} sights={sights} overlay={overlay} />
    </div>
  );
}

/** Null without WebGL 2. The city is smoothed on its own; people are too only where a GPU makes that cheap. */
function contextToAskFor(): { antialias: boolean; alpha: false } | null {
  const probe = document.createElement('canvas').getContext('webgl2');
  if (!probe) return null;
  const antialias = !drawsInSoftware(probe);
  probe.getExtension('WEBGL_lose_context')?.loseContext();
  return { antialias, alpha: false };
}
