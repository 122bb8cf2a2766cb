import { Canvas } from '@react-three/fiber';
import { useCallback, useState, type CSSProperties, type ReactElement, type ReactNode } from 'react';
import { createStore } from 'zustand';
import type { Sight } from './camera/sight.ts';
import { Overlays } from './overlays/Overlays.tsx';
import { PALETTES } from './palette.ts';
import type { ViewportProps } from './types.ts';
import './viewport.css';
import { World } from './World.tsx';

/** The city picture is smoothed on its own, and people smooth their own edges. */
const CONTEXT = { antialias: false, alpha: false };

interface Props extends ViewportProps {
  /** Drawn over the picture, and under the labels. */
  overlay: (sight: Sight) => ReactNode;
}

export function Viewport({ overlay, ...props }: Props): ReactElement {
  // A store, so that a moving camera renders the overlays and nothing else.
  const [sights] = useState(() => createStore<Sight | null>(() => null));
  const onSight = useCallback((sight: Sight) => sights.setState(sight, true), [sights]);
  const [supported] = useState(canDraw);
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
      data-look={props.theme}
      style={Object.fromEntries(colours) as CSSProperties}
    >
      {supported ? (
        // Colours pass through unconverted: the palette is what shows, and software renderers are spared the sums.
        <Canvas frameloop="demand" shadows="percentage" legacy linear flat gl={CONTEXT}>
          <World {...props} onSight={onSight} />
        </Canvas>
      ) : (
        <p className="viewport-notice" role="status">
          The site cannot be drawn, because WebGL 2 is not available. Turn on graphics acceleration or update
          the graphics driver. Drills still run.
        </p>
      )}
      <Overlays {...props} sights={sights} overlay={overlay} />
    </div>
  );
}

function canDraw(): boolean {
  const context = document.createElement('canvas').getContext('webgl2');
  context?.getExtension('WEBGL_lose_context')?.loseContext();
  return context !== null;
}
