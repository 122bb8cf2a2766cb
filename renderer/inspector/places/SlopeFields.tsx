import { ArrowUpDown } from 'lucide-react';
import type { ReactNode } from 'react';
import { distance } from '../../../shared/geometry/measure.ts';
import { USUAL_SPEED } from '../../../shared/project/distribution.ts';
import type { Slope } from '../../../shared/project/site.ts';
import { bearingOf, compassPoint } from '../../text/compass.ts';
import { formatNumber, formatPercent } from '../../text/format.ts';
import { Button } from '../../ui/buttons.tsx';
import { NumberField, SelectField, type Option } from '../../ui/fields.tsx';
import { Facts, Section } from '../../ui/panel.tsx';
import { clearable, type ItemProps } from '../item-props.ts';
import { QUANTITIES } from '../quantities.ts';
import { climbAcross, figuresOf } from './slopes.ts';

const KINDS: Option<Slope['kind']>[] = [
  { value: 'stair', title: 'Stair' },
  { value: 'ramp', title: 'Ramp' },
];

export function SlopeFields({ item, set }: ItemProps<Slope>): ReactNode {
  const [foot, top] = item.up;
  const run = distance(foot, top);
  const bearing = bearingOf(foot, top);
  const { gradient, usualSpeeds, planSpeeds } = figuresOf(item);
  const known = (value: number, text: string): string | undefined =>
    Number.isFinite(value) ? text : undefined;
  const usual = (value: number): string | undefined => known(value, `${formatNumber(value)} (default)`);
  const degrees = (Math.atan(gradient) * 180) / Math.PI;
  return (
    <>
      <Section title="Climb">
        <SelectField label="Kind" value={item.kind} options={KINDS} onCommit={set('kind', 'Kind')} />
        <NumberField
          label="Rise"
          value={item.rise}
          placeholder={usual(gradient * run)}
          quantity={QUANTITIES.rise}
          {...clearable(set('rise', 'Rise'))}
        />
        <NumberField
          label="Up direction"
          hint="Degrees clockwise from north"
          value={Number(bearing.toFixed(1))}
          quantity={QUANTITIES.bearing}
          onCommit={(typed) => set('up', 'Up Direction')(climbAcross(item.area, typed))}
        />
        <Facts
          rows={[
            ['Climbs towards', `the ${compassPoint(bearing)}`],
            ['Run', `${formatNumber(run)} m`],
            ['Steepness', known(gradient, `${degrees.toFixed(1)}° (${formatPercent(gradient)})`)],
          ]}
        />
        <Button label="Flip" icon={ArrowUpDown} onClick={() => set('up', 'Up Direction')([top, foot])} />
      </Section>
      <Section title="Speed along the slope">
        <NumberField
          label="Up"
          value={item.upSpeed}
          placeholder={usual(usualSpeeds[0])}
          quantity={QUANTITIES.slopeSpeed}
          {...clearable(set('upSpeed', 'Speed Up'))}
        />
        <NumberField
          label="Down"
          value={item.downSpeed}
          placeholder={usual(usualSpeeds[1])}
          quantity={QUANTITIES.slopeSpeed}
          {...clearable(set('downSpeed', 'Speed Down'))}
        />
        <Facts
          rows={[['In plan, up / down', known(gradient, `${planSpeeds.map(formatNumber).join(' / ')} m/s`)]]}
        />
        <p className="note">
          For someone who walks at {USUAL_SPEED.mean} m/s on the level; others in proportion.
          {item.kind === 'stair' && ' Wheelchair users take no stairs.'}
        </p>
      </Section>
    </>
  );
}
