import { Scan, Trash2 } from 'lucide-react';
import type { ComponentType, ReactNode } from 'react';
import { useShallow } from 'zustand/react/shallow';
import { changeId, complaintAboutId, editItem } from '../actions/items.ts';
import { CommandIcon } from '../commands/controls.tsx';
import { useStudio, useStudioState } from '../store/context.ts';
import { sceneOf } from '../store/selectors.ts';
import { itemsOf, KIND_NAMES, type Items } from '../store/subjects.ts';
import { capitalised } from '../text/format.ts';
import { TextField } from '../ui/fields.tsx';
import { Section } from '../ui/panel.tsx';
import type { SubjectKind } from '../viewport/types.ts';
import { itemProps, type ItemProps } from './item-props.ts';
import { CrowdFields } from './people/CrowdFields.tsx';
import { BuildingFields } from './places/BuildingFields.tsx';
import { FurnitureFields } from './places/FurnitureFields.tsx';
import { GateFields } from './places/GateFields.tsx';
import {
  AssemblyAreaFields,
  CountingLineFields,
  ExitFields,
  MeasuringAreaFields,
  ObstacleFields,
  RoadFields,
  WallFields,
  WaterFields,
} from './places/plain-fields.tsx';
import { SlopeFields } from './places/SlopeFields.tsx';
import { SeveralItems } from './SeveralItems.tsx';

const FIELDS: { [K in SubjectKind]: ComponentType<ItemProps<Items[K]>> } = {
  building: BuildingFields,
  obstacle: ObstacleFields,
  wall: WallFields,
  gate: GateFields,
  exit: ExitFields,
  crowd: CrowdFields,
  slope: SlopeFields,
  assemblyArea: AssemblyAreaFields,
  countingLine: CountingLineFields,
  measuringArea: MeasuringAreaFields,
  water: WaterFields,
  road: RoadFields,
  furniture: FurnitureFields,
};

function ItemInspector<K extends SubjectKind>({ kind, item }: { kind: K; item: Items[K] }): ReactNode {
  const studio = useStudio();
  const subject = { kind, id: item.id };
  const Fields: ComponentType<ItemProps<Items[K]>> = FIELDS[kind];
  const props = itemProps<Items[K]>(item, (label, recipe) => editItem(studio, subject, label, recipe));

  return (
    <>
      <Section
        title={capitalised(KIND_NAMES[kind].one)}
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
          onCommit={(name) => props.set('name', 'Name')(name || undefined)}
        />
        <TextField
          label="Id"
          hint="Names it in events, results and scripts. Events and crowds follow a change."
          value={item.id}
          complain={(id) => complaintAboutId(sceneOf(studio.store.getState()), subject, id)}
          onCommit={(id) => changeId(studio, subject, id)}
        />
      </Section>
      <Fields {...props} />
    </>
  );
}

/** The selection's fields, or `children` when nothing is selected. */
export function Inspector({ children }: { children: ReactNode }): ReactNode {
  const selection = useStudioState((state) => state.selection);
  const scene = useStudioState(useShallow(sceneOf));
  if (selection.length === 0) return children;
  // Keyed, so that what is half typed never reaches other items.
  if (selection.length > 1)
    return <SeveralItems key={selection.map(({ id }) => id).join()} scene={scene} selection={selection} />;
  const [{ kind, id }] = selection;
  const items = itemsOf(scene, kind);
  const index = items.findIndex((item) => item.id === id);
  // Keyed by place, so that changing the id does not take the focus from its field.
  return index < 0 ? children : <ItemInspector key={`${kind} ${index}`} kind={kind} item={items[index]} />;
}
