import { Scan, Trash2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { placesOf, setOnSelection } from '../actions/items.ts';
import { CommandIcon } from '../commands/controls.tsx';
import { BuildingRulesFold } from '../rules/panels/BuildingRules.tsx';
import { useStudio } from '../store/context.ts';
import { itemsOf, KIND_NAMES, SUBJECT_KINDS, type Scene } from '../store/subjects.ts';
import { capitalised, counted, formatWhole } from '../text/format.ts';
import type { Quantity } from '../text/quantity.ts';
import { NumberField } from '../ui/fields.tsx';
import { Facts, Section } from '../ui/panel.tsx';
import type { Subject, SubjectKind } from '../viewport/types.ts';
import { QUANTITIES } from './quantities.ts';

interface SharedField {
  key: string;
  label: string;
  quantity: Quantity;
  kinds: SubjectKind[];
  /** What an empty field means, if it may be empty. */
  unset?: string;
}

const SHARED_FIELDS: SharedField[] = [
  { key: 'height', label: 'Height', quantity: QUANTITIES.height, kinds: ['building', 'obstacle', 'wall'] },
  { key: 'thickness', label: 'Thickness', quantity: QUANTITIES.thickness, kinds: ['wall'] },
  {
    key: 'levels',
    label: 'Storeys',
    quantity: QUANTITIES.storeys,
    kinds: ['building'],
    unset: 'By their height',
  },
  { key: 'occupants', label: 'Occupants', quantity: QUANTITIES.people, kinds: ['building'] },
  { key: 'rate', label: 'Rate', quantity: QUANTITIES.rate, kinds: ['gate'], unset: 'No limit' },
  {
    key: 'capacity',
    label: 'Capacity',
    quantity: QUANTITIES.people,
    kinds: ['assemblyArea'],
    unset: 'No limit',
  },
  { key: 'rise', label: 'Rise', quantity: QUANTITIES.rise, kinds: ['slope'], unset: 'Default' },
  { key: 'width', label: 'Width', quantity: QUANTITIES.width, kinds: ['road'] },
  { key: 'rotation', label: 'Rotation', quantity: QUANTITIES.rotation, kinds: ['furniture'] },
];

export function SeveralItems({
  scene,
  selection,
}: {
  scene: Scene;
  selection: readonly Subject[];
}): ReactNode {
  const studio = useStudio();
  const groups = SUBJECT_KINDS.map((kind) => ({
    kind,
    items: placesOf(scene, kind, selection).map(
      (index): Record<string, unknown> => itemsOf(scene, kind)[index],
    ),
  })).filter(({ items }) => items.length > 0);
  const items = groups.flatMap((group) => group.items);
  const fields = SHARED_FIELDS.filter(({ kinds }) => groups.every(({ kind }) => kinds.includes(kind)));
  const highestUnderside = scene.site.buildings
    .filter((building) => building.minHeight > 0 && items.includes(building))
    .reduce((highest, { minHeight }) => Math.max(highest, minHeight), 0);

  function field({ key, label, quantity, unset }: SharedField): ReactNode {
    const [value, ...others] = new Set(items.map((item) => item[key]));
    const commit = (typed?: number): void => setOnSelection(studio, `Change ${label}`, key, typed);
    return (
      <NumberField
        key={key}
        label={label}
        value={others.length === 0 && typeof value === 'number' ? value : undefined}
        placeholder={others.length > 0 ? 'Various' : unset}
        quantity={key === 'height' ? { ...quantity, min: highestUnderside } : quantity}
        onCommit={commit}
        onClear={unset ? () => commit() : undefined}
      />
    );
  }

  return (
    <>
      <Section
        title={counted(items.length, 'item')}
        tools={
          <>
            <CommandIcon id="view.frameSelection" icon={Scan} />
            <CommandIcon id="edit.delete" icon={Trash2} />
          </>
        }
      >
        <Facts
          rows={groups.map((group) => [
            capitalised(KIND_NAMES[group.kind].many),
            formatWhole(group.items.length),
          ])}
        />
      </Section>
      {fields.length > 0 && <Section title="Set for each">{fields.map(field)}</Section>}
      {groups.some(({ kind }) => kind === 'building') && <BuildingRulesFold />}
    </>
  );
}
