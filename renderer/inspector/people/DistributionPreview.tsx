import type { ReactNode } from 'react';
import { formatNumber } from '../../text/format.ts';
import type { Quantity } from '../../text/quantity.ts';
import { curveOf, limitsOf, type Spread } from './distributions.ts';

const STEPS = 60;

export function DistributionPreview({ value, quantity }: { value: Spread; quantity: Quantity }): ReactNode {
  const curve = curveOf(value, quantity, STEPS);
  if (!curve) return null;
  const [low, high] = limitsOf(value, quantity).map(formatNumber);
  const points = curve.map((height, step) => `${step},${(1 - height).toFixed(3)}`).join(' ');
  return (
    <div className="distribution" role="img" aria-label={`From ${low} to ${high} ${quantity.unit}`}>
      <svg viewBox={`0 0 ${STEPS} 1`} preserveAspectRatio="none" aria-hidden>
        <polygon points={`0,1 ${points} ${STEPS},1`} />
      </svg>
      <span>{low}</span>
      <span>
        {high} {quantity.unit}
      </span>
    </div>
  );
}
