import type { ReactNode } from 'react';
import { scaleBar } from '../../viewport/overlays/scale-bar.ts';

/** Metres. */
const STATURE = 1.75;

/** Pixels between which a person can be made out. */
const [SMALLEST, LARGEST] = [4, 220];

/** A scale bar, and a person to the same scale: wrong units show at a glance. */
export function Yardstick({ pixelsPerMetre }: { pixelsPerMetre: number }): ReactNode {
  const { pixels, text } = scaleBar(pixelsPerMetre);
  const height = STATURE * pixelsPerMetre;
  const caption =
    height < SMALLEST
      ? 'A person is too small to see'
      : height > LARGEST
        ? 'A person would not fit'
        : `Person, ${STATURE} m`;
  return (
    <div className="yardstick">
      <div data-testid="preview-scale">
        {text}
        <div className="viewport-scale" style={{ width: pixels }} />
      </div>
      {height >= SMALLEST && height <= LARGEST && (
        <svg viewBox="0 0 50 175" height={height} width={(height * 50) / 175} aria-hidden>
          <circle cx="25" cy="13" r="13" />
          <path d="M12 30h26q12 0 12 12v56h-10v77h-13v-70h-4v70h-13v-77h-10v-56q0-12 12-12z" />
        </svg>
      )}
      <span>{caption}</span>
    </div>
  );
}
