import type { ReactNode } from 'react';
import { ROLES, type ImportOptions, type PreviewLayer } from '../../../shared/importing/types.ts';
import { useStudioState } from '../../store/context.ts';
import { formatWhole } from '../../text/format.ts';
import { SelectField } from '../../ui/fields.tsx';
import { ROLE_TITLES, roleStyles } from './roles.ts';

const ROLE_OPTIONS = ROLES.map((value) => ({ value, title: ROLE_TITLES[value] }));

interface Props {
  layers: PreviewLayer[];
  /** Gets every layer, because naming one turns the importer's guessing off for all. */
  onChange: (layers: ImportOptions['layers']) => void;
}

const describe = ({ name, hidden, skipped }: PreviewLayer): string =>
  [
    name,
    hidden && 'Hidden in the drawing',
    ...skipped.map(({ count, reason }) => `Skipped: ${count} ${reason}`),
  ]
    .filter(Boolean)
    .join('\n');

export function LayerRoles({ layers, onChange }: Props): ReactNode {
  const styles = roleStyles(useStudioState((state) => state.theme));
  const roles = layers.map(({ name, role }) => ({ name, role }));
  return (
    <section aria-label="Layers">
      <h3>Layers</h3>
      {layers.map((layer, index) => (
        <div key={index} className="layer-role" data-role={layer.role}>
          <span className="row" title={describe(layer)}>
            <span
              className="swatch"
              style={{ color: styles[layer.role].colour, opacity: styles[layer.role].opacity }}
            />
            <span className="clipped">{layer.name}</span>
            <span className="detail">
              {layer.hidden && 'hidden · '}
              {formatWhole(layer.shapes)}
            </span>
          </span>
          <SelectField
            bare
            label={`Role of ${layer.name}`}
            value={layer.role}
            options={ROLE_OPTIONS}
            onCommit={(role) => onChange(roles.with(index, { name: layer.name, role }))}
          />
        </div>
      ))}
    </section>
  );
}
