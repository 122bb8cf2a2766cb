import { Trash2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { edit } from '../actions/edit.ts';
import { useStudio } from '../store/context.ts';
import { IconButton } from '../ui/buttons.tsx';
import { TextField } from '../ui/fields.tsx';
import { Section } from '../ui/panel.tsx';

/** Few formats say whose data they hold, so the user may. */
export function Credits({ credits }: { credits: readonly string[] }): ReactNode {
  const studio = useStudio();
  return (
    <Section title="Attribution">
      {credits.map((credit, index) => (
        <div key={index} className="parameter">
          <p className="note">{credit}</p>
          <IconButton
            label={`Remove Credit ${index + 1}`}
            icon={Trash2}
            onClick={() =>
              edit(studio, 'Remove Credit', ({ site }) => void site.attribution.splice(index, 1))
            }
          />
        </div>
      ))}
      <TextField
        label="Add a credit"
        hint="Captions, exports and reports carry it"
        value=""
        placeholder="© …"
        onCommit={(text) =>
          text && edit(studio, 'Add Credit', ({ site }) => void site.attribution.push(text))
        }
      />
    </Section>
  );
}
