import { Scan, Trash2 } from 'lucide-react';
import type { ComponentType, ReactNode } from 'react';
import { useShallow } from 'zustand/react/shallow';
import { setOptional } from '../actions/edit.ts';
import { changeId, complaintAboutId, editItem } from '../actions/items.ts';
import { CommandIcon } from '../commands/controls.tsx';
import { useStudio, useStudioState } from '../store/context.ts';
import { sceneOf, soleSubject } from '../store/selectors.ts';
import { itemsOf, type Items } from '../store/subjects.ts';
import { capitalised } from '../text/format.ts';
import { TextField } from '../ui/fields.tsx';
import { Section } from '../ui/panel.tsx';
import type { SubjectKind } from '../viewport/types.ts';
import { CrowdFields } from './CrowdFields.tsx';
import type { ItemProps } from './item-props.ts';
import { BuildingFields, ExitFields, GateFields, ObstacleFields, WallFields } from './site-fields.tsx';

const FIELDS: { [K in SubjectKind]: ComponentType<ItemProps<Items[K]>> } = {
  building: BuildingFields,
  obstacle: ObstacleFields,
  wall: WallFields,
  gate: GateFields,
  exit: ExitFields,
  crowd: CrowdFields,
  slope: () => null,
  water: () => null,
  road: () => null,
  assemblyArea: () => null,
  countingLine: () => null,
  measuringArea: () => null,
};

function ItemInspector<K extends SubjectKind>({ kind, item }: { kind: K; item: Items[K] }): ReactNode {
  const studio = useStudio();
  const subject = { kind, id: item.id };
  const Fields: ComponentType<ItemProps<Items[K]>> = FIELDS[kind];
  const change: ItemProps<Items[K]>['change'] = (label, recipe) => editItem(studio, subject, label, recipe);
  const set: ItemProps<Items[K]>['set'] = (key, what) => (value) =>
    change(`Change ${what}`, (draft) => setOptional(draft, key, value));

  return (
    <>
      <Section
        title={capitalised(kind)}
        tools={
          <>
            <CommandIcon id="view.frameSelection" icon={Scan} />
            <CommandIcon id="edit.delete" icon={Trash2} />
          </>
        }
      >
        <TextField
          label="Name"
          placeholder="No name"
          value={item.name}
          onCommit={(name) => set('name', 'Name')(name || undefined)}
        />
        <TextField
          label="Id"
          hint="Names it in events, results and scripts. Events and crowds follow a change."
          value={item.id}
          complain={(id) => complaintAboutId(sceneOf(studio.store.getState()), subject, id)}
          onCommit={(id) => changeId(studio, subject, id)}
        />
      </Section>
      <Fields item={item} change={change} set={set} />
    </>
  );
}

/** The selection's fields, or `children` when nothing is selected. */
export function Inspector({ children }: { children: ReactNode }): ReactNode {
  const selection = useStudioState(soleSubject);
  const scene = useStudioState(useShallow(sceneOf));
  if (!selection) return children;
  const items = itemsOf(scene, selection.kind);
  const index = items.findIndex(({ id }) => id === selection.id);
  // Keyed by place, so that changing the id does not take the focus from its field.
  return index < 0 ? (
    children
  ) : (
    <ItemInspector key={`${selection.kind} ${index}`} kind={selection.kind} item={items[index]} />
  );
}
