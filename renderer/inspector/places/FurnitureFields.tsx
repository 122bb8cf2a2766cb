import type { ReactNode } from 'react';
import { FURNITURE_SIZES } from '../../../shared/city/furniture/furniture.ts';
import type { Furniture } from '../../../shared/project/site.ts';
import { NumberField, SelectField } from '../../ui/fields.tsx';
import { FURNITURE_KINDS } from '../../ui/kinds.ts';
import { Facts, Section } from '../../ui/panel.tsx';
import { clearable, type ItemProps } from '../item-props.ts';
import { QUANTITIES } from '../quantities.ts';

export function FurnitureFields({ item, set }: ItemProps<Furniture>): ReactNode {
  const { width, depth, height } = FURNITURE_SIZES[item.kind];
  const [x, y] = item.at;
  const moveTo = set('at', 'Place');
  return (
    <Section title="Kind and place">
      <SelectField label="Kind" value={item.kind} options={FURNITURE_KINDS} onCommit={set('kind', 'Kind')} />
      <NumberField label="x" value={x} quantity={QUANTITIES.coordinate} onCommit={(to) => moveTo([to, y])} />
      <NumberField label="y" value={y} quantity={QUANTITIES.coordinate} onCommit={(to) => moveTo([x, to])} />
      {depth !== undefined && (
        <NumberField
          label="Rotation"
          hint="Anticlockwise. At 0° its front faces south."
          value={item.rotation}
          quantity={QUANTITIES.rotation}
          onCommit={set('rotation', 'Rotation')}
        />
      )}
      <NumberField
        label="Height"
        placeholder={String(height)}
        value={item.height}
        quantity={QUANTITIES.furnitureHeight}
        {...clearable(set('height', 'Height'))}
      />
      <Facts rows={[['Ground taken', depth === undefined ? `${width} m across` : `${width} × ${depth} m`]]} />
      <p className="note">People walk round it in a drill.</p>
    </Section>
  );
}
