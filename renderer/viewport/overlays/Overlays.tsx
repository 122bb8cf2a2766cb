import type { ReactElement, ReactNode } from 'react';
import { useStore, type StoreApi } from 'zustand';
import { ChosenPerson } from '../../people/ChosenPerson.tsx';
import { Legend } from '../../people/Legend.tsx';
import type { Sight } from '../camera/sight.ts';
import type { ViewportProps } from '../types.ts';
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
  feed,
  selection,
  onSelect,
  covered,
  alone = null,
  overlay,
}: Props): ReactElement | null {
  const sight = useStore(sights);
  if (!sight) return null;
  return (
    <>
      {overlay(sight)}
      {alone === null && <Labels {...{ sight, site, feed, selection, onSelect, covered }} />}
      <ChosenPerson sight={sight} />
      <div className="viewport-bearings" style={{ marginLeft: view === 'plan' ? covered : 0 }}>
        <NorthArrow azimuth={sight.azimuth} />
        {view === 'plan' && <Scale pixelsPerMetre={sight.pixelsPerMetre} />}
      </div>
      <div className="viewport-corner">
        <Legend sight={sight} />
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
