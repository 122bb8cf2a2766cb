import type { ReactNode } from 'react';
import { useStudioState } from '../../store/context.ts';
import type { Sight } from '../../viewport/camera/sight.ts';
import { PLACES_LISTED } from '../figures/CongestedPlaces.tsx';
import { analysisOnShow } from '../selectors.ts';
import { mappedAnalysis } from './mapped.ts';

/** The ranks of the worst congested places, beside them so as not to hide them. */
export function PlacePins({ sight }: { sight: Sight }): ReactNode {
  const places = useStudioState((state) => {
    const mapped = state.map && mappedAnalysis(state);
    return mapped && mapped === analysisOnShow(state) ? mapped.congested : null;
  });
  return places?.slice(0, PLACES_LISTED).map(({ at }, rank) => {
    const [left, top] = sight.project(at, 0) ?? [-1, -1];
    const inView = left >= 0 && top >= 0 && left <= sight.width && top <= sight.height;
    return (
      inView && (
        <span key={rank} className="rank place-pin" style={{ left, top }} aria-hidden>
          {rank + 1}
        </span>
      )
    );
  });
}
