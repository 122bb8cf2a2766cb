import { Move, Ruler, Trash2 } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Underlay } from '../../shared/project/project.ts';
import { changeUnderlay, removeUnderlay, takeUnderlayTool } from '../actions/drawing/underlays.ts';
import { useStudio, useStudioState } from '../store/context.ts';
import { projectOf } from '../store/selectors.ts';
import { titleOf } from '../store/subjects.ts';
import { IconButton } from '../ui/buttons.tsx';
import { NumberField } from '../ui/fields.tsx';
import { Section } from '../ui/panel.tsx';

function UnderlayFields({ underlay }: { underlay: Underlay }): ReactNode {
  const studio = useStudio();
  const { id, opacity, rotation } = underlay;
  const title = titleOf(underlay);
  return (
    <div role="group" className="underlay" aria-label={title}>
      <header>
        <span className="clipped" title={title}>
          {title}
        </span>
        <IconButton
          label="Scale by Two Points"
          icon={Ruler}
          onClick={() => takeUnderlayTool(studio, id, 'scaleUnderlay')}
        />
        <IconButton label="Move" icon={Move} onClick={() => takeUnderlayTool(studio, id, 'moveUnderlay')} />
        <IconButton label="Remove" icon={Trash2} onClick={() => removeUnderlay(studio, id)} />
      </header>
      <NumberField
        label="Opacity"
        value={Math.round(100 * opacity)}
        quantity={{ unit: '%', min: 0, max: 100 }}
        onCommit={(percent) => changeUnderlay(studio, id, 'Change Opacity', { opacity: percent / 100 })}
      />
      <NumberField
        label="Rotation"
        hint="Anticlockwise, about the picture’s bottom left corner"
        value={rotation}
        quantity={{ unit: '°', min: -360, max: 360 }}
        onCommit={(degrees) => changeUnderlay(studio, id, 'Rotate Underlay', { rotation: degrees })}
      />
    </div>
  );
}

export function Underlays(): ReactNode {
  const underlays = useStudioState((state) => projectOf(state).underlays);
  if (underlays.length === 0) return null;
  return (
    <Section title="Underlays">
      {underlays.map((underlay, index) => (
        <UnderlayFields key={index} underlay={underlay} />
      ))}
    </Section>
  );
}
