import { useState, type ReactNode } from 'react';
import { UNITS, type Unit } from '../../shared/importing/types.ts';
import type { Problem } from '../../shared/problems/problem.ts';
import { runImport } from '../actions/importing.ts';
import { showDialog } from '../actions/messages.ts';
import { useStudio, useStudioState } from '../store/context.ts';
import { projectOf } from '../store/selectors.ts';
import type { ImportRequest } from '../store/state.ts';
import { SelectField, type Option } from '../ui/fields.tsx';
import { ProblemList } from '../ui/ProblemText.tsx';
import { formFor, optionsFrom } from './import-form.ts';
import { LayerRoles } from './LayerRoles.tsx';
import { Modal } from './Modal.tsx';

const UNIT_TITLES: Record<Unit, string> = {
  m: 'Metres',
  cm: 'Centimetres',
  mm: 'Millimetres',
  in: 'Inches',
  ft: 'Feet',
};

const UNIT_OPTIONS: Option<Unit | undefined>[] = [
  { value: undefined, title: 'As the file says' },
  ...UNITS.map((value) => ({ value, title: UNIT_TITLES[value] })),
];

export function ImportDialog({
  request,
  problems,
}: {
  request: ImportRequest;
  problems: Problem[];
}): ReactNode {
  const studio = useStudio();
  const project = useStudioState(projectOf);
  const [form, setForm] = useState(() => formFor(request));
  const [adding, setAdding] = useState(request.into !== null);
  const { file, again } = request;

  function submit(): void {
    const into = again ? request.into : adding ? project : null;
    void runImport(studio, { ...request, options: optionsFrom(form, request), into });
  }

  return (
    <Modal
      title={problems.length > 0 ? `${file.name} could not be imported` : `Import ${file.name}`}
      onSubmit={submit}
      onCancel={() => showDialog(studio, null)}
      buttons={
        <button type="submit" className="button primary" data-first>
          {problems.length > 0 ? 'Try Again' : again ? 'Import Again' : 'Import'}
        </button>
      }
    >
      {problems.length > 0 && <ProblemList problems={problems} />}
      {problems.some(({ remedy }) => /--(units|crs|layer)/.test(remedy)) && (
        <p className="note">In the studio, --units, --crs and --layer are the fields below.</p>
      )}
      {again ? (
        <p className="note">
          This replaces the last import and any changes made since. Undo brings them back.
        </p>
      ) : (
        <SelectField
          label="Import"
          value={adding}
          options={[
            { value: true, title: `Into “${project.name}”` },
            { value: false, title: 'As a new project' },
          ]}
          onCommit={setAdding}
        />
      )}
      <SelectField
        label="Units"
        value={form.units}
        options={UNIT_OPTIONS}
        onCommit={(units) => setForm({ ...form, units })}
      />
      <label className="field">
        <span>Coordinate system</span>
        <span className="input">
          <input
            placeholder="As the file says, or such as EPSG:28992"
            spellCheck={false}
            value={form.crs}
            onChange={(event) => setForm({ ...form, crs: event.target.value })}
          />
        </span>
      </label>
      <LayerRoles layers={form.layers} onChange={(layers) => setForm({ ...form, layers })} />
    </Modal>
  );
}
