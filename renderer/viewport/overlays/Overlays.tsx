import type { ReactElement, ReactNode } from 'react';
import { useStore, type StoreApi } from 'zustand';
import type { Sight } from '../camera/sight.ts';
import { speedColours, TOP_SPEED } from '../crowd/speed-scale.ts';
import { PALETTES, type Palette } from '../palette.ts';
import type { ViewportProps } from '../types.ts';
import { useFeed } from '../use-feed.ts';
import { Labels } from './Labels.tsx';
import { scaleBar } from './scale-bar.ts';

interface Props extends ViewportProps {
  sights: StoreApi<Sight | null>;
  overlay: (sight: Sight) => ReactNode;
}

/** What the page draws over the picture. */
export function Overlays({
  sights,
  site,
  view,
  theme,
  feed,
  selection,
  onSelect,
  overlay,
}: Props): ReactElement | null {
  const sight = useStore(sights);
  const hasDrill = useFeed(feed, () => feed.latest() !== null);
  if (!sight) return null;
  return (
    <>
      {overlay(sight)}
      <Labels {...{ sight, site, feed, selection, onSelect }} />
      <div className="viewport-bearings">
        <NorthArrow azimuth={sight.azimuth} />
        {view === 'plan' && <Scale pixelsPerMetre={sight.pixelsPerMetre} />}
      </div>
      <div className="viewport-corner">
        {hasDrill && <SpeedLegend palette={PALETTES[theme]} />}
        {site.attribution.length > 0 && (
          <p className="viewport-card viewport-credit" data-testid="attribution">
            {site.attribution.join(' · ')}
          </p>
        )}
      </div>
    </>
  );
}

function NorthArrow({ azimuth }: { azimuth: number }): ReactElement {
  return (
    <svg
      className="viewport-card viewport-north"
      viewBox="-18 -18 36 36"
      role="img"
      aria-label="North arrow"
      style={{ rotate: `${azimuth}rad` }}
    >
      <path d="M0-14 5-2 0-4.5-5-2Z" />
      <text y="11">N</text>
    </svg>
  );
}

function Scale({ pixelsPerMetre }: { pixelsPerMetre: number }): ReactElement {
  const { pixels, text } = scaleBar(pixelsPerMetre);
  return (
    <div className="viewport-card" data-testid="scale-bar">
      {text}
      <div className="viewport-scale" style={{ width: pixels }} />
    </div>
  );
}

function SpeedLegend({ palette }: { palette: Palette }): ReactElement {
  return (
    <div className="viewport-card" data-testid="speed-legend">
      Walking speed, m/s
      <div
        className="viewport-ramp"
        style={{ background: `linear-gradient(90deg, ${speedColours(palette).join()})` }}
      />
      <div className="viewport-ticks">
        <span>0</span>
        <span>{TOP_SPEED / 2}</span>
        <span>≥ {TOP_SPEED}</span>
      </div>
    </div>
  );
}
