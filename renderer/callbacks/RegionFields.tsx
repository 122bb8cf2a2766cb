import type { ReactNode } from 'react';
import type { Region } from '../../shared/project/layers.ts';
import { itemProps } from '../inspector/item-props.ts';
import { useStudio } from '../store/context.ts';
import { projectOf } from '../store/selectors.ts';
import { SelectField, TextField } from '../ui/fields.tsx';
import { ACTIONS } from './action-fields.tsx';
import { changeRegionId, complaintAboutRegionId, editRegion, setAction } from './regions.ts';

const OPTIONS = Object.entries(ACTIONS).map(([value, { title }]) => ({
  value: value as Region['action'],
  title,
}));

/** What one colour of a callback layer does. */
export function RegionFields({ region }: { region: Region }): ReactNode {
  const studio = useStudio();
  const { note, Fields } = ACTIONS[region.action];
  return (
    <>
      <TextField
        label="Id"
        hint="Names it in results and scripts. Lifts and crowds follow a change."
        value={region.id}
        complain={(id) => complaintAboutRegionId(projectOf(studio.store.getState()), region, id)}
        onCommit={(id) => changeRegionId(studio, region, id)}
      />
      <SelectField
        label="Action"
        value={region.action}
        options={OPTIONS}
        onCommit={(action) => setAction(studio, region, action)}
      />
      <p className="note">{note}</p>
      <Fields {...itemProps(region, (label, recipe) => editRegion(studio, region, label, recipe))} />
    </>
  );
}
