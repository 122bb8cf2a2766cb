import { Plus } from 'lucide-react';
import type { ReactNode } from 'react';
import { ROLES, type Role } from '../../shared/importing/types.ts';
import { counted } from '../text/format.ts';
import { SelectField } from '../ui/fields.tsx';
import type { LayerChoice } from './import-form.ts';

const ROLE_TITLES: Record<Role, string> = {
  footprint: 'Buildings',
  wall: 'Walls',
  obstacle: 'Obstacles',
  walkable: 'Walkable ground',
  exit: 'Exits',
  crowd: 'Crowds',
  ignore: 'Leave out',
};

const ROLE_OPTIONS = ROLES.map((value) => ({ value, title: ROLE_TITLES[value] }));

interface Props {
  layers: LayerChoice[];
  onChange: (layers: LayerChoice[]) => void;
}

export function LayerRoles({ layers, onChange }: Props): ReactNode {
  const known = layers.some(({ shapes }) => shapes !== undefined);
  return (
    <section aria-label="Layers">
      <h3>Layers</h3>
      {layers.map((layer, index) => (
        <div key={index} className="layer-role">
          {layer.shapes === undefined ? (
            <span className="input">
              <input
                aria-label={`Name of layer ${index + 1}`}
                placeholder="Its name in the file"
                spellCheck={false}
                value={layer.name}
                onChange={(event) => onChange(layers.with(index, { ...layer, name: event.target.value }))}
              />
            </span>
          ) : (
            <span className="row">
              <span className="clipped" title={layer.name}>
                {layer.name}
              </span>
              <span className="detail">{counted(layer.shapes, 'shape')}</span>
            </span>
          )}
          <SelectField
            bare
            label={`Role of ${layer.shapes === undefined ? `layer ${index + 1}` : layer.name}`}
            value={layer.role}
            options={ROLE_OPTIONS}
            onCommit={(role) => onChange(layers.with(index, { ...layer, role }))}
          />
        </div>
      ))}
      {!known && (
        <>
          <p className="note">
            Roles are guessed from the layers’ names. Once you name a layer, the others are left out.
          </p>
          <button
            type="button"
            className="button"
            onClick={() => onChange([...layers, { name: '', role: 'footprint' }])}
          >
            <Plus size={14} />
            Name a Layer
          </button>
        </>
      )}
    </section>
  );
}
