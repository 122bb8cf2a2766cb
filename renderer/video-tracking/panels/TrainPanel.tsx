import { Ban, CircleUser, Eraser } from 'lucide-react';
import type { ReactNode } from 'react';
import { useStudio } from '../../store/context.ts';
import { counted, formatWhole } from '../../text/format.ts';
import { Button } from '../../ui/buttons.tsx';
import { NumberField, SelectField } from '../../ui/fields.tsx';
import { Row } from '../../ui/panel.tsx';
import { deskOf, useDesk } from '../desk.ts';
import { edit } from '../edits.ts';

const MARKS = [
  { value: true, title: 'A head' },
  { value: false, title: 'Not a head' },
];

export function TrainPanel(): ReactNode {
  const studio = useStudio();
  const { examples, headSize, made } = useDesk(({ work }) => work);
  const marksHeads = useDesk((desk) => desk.marksHeads);
  const shown = useDesk((desk) => desk.frame);
  const frames = [...new Set(examples.map(({ frame }) => frame))].sort((a, b) => a - b);
  return (
    <>
      <p className="note">
        Find Tracks needs no training. If it misses heads or takes other things for them, click a few of each
        and find tracks again. Shift-click marks the other kind, and a second click removes a mark.
      </p>
      <SelectField
        label="A click marks"
        options={MARKS}
        value={marksHeads}
        onCommit={(value) => deskOf(studio).setState({ marksHeads: value })}
      />
      <NumberField
        label="Head size"
        hint="How wide a usual head is. Left empty, it is measured."
        placeholder={made?.measuredSize ? `Measured: ${formatWhole(made.measuredSize)}` : 'Measured'}
        quantity={{ unit: 'px', min: 3, max: 2000 }}
        value={headSize}
        onCommit={(pixels) => edit(studio, { headSize: pixels })}
        onClear={() => edit(studio, { headSize: undefined })}
      />
      {frames.length > 0 && (
        <>
          <div className="tracking-list" role="group" aria-label="Examples">
            {frames.map((frame) => {
              const here = examples.filter((example) => example.frame === frame);
              const heads = here.filter(({ isHead }) => isHead).length;
              return (
                <Row
                  key={frame}
                  icon={heads > 0 ? CircleUser : Ban}
                  title={`Frame ${frame}`}
                  detail={`${counted(heads, 'head')}, ${counted(here.length - heads, 'other')}`}
                  chosen={frame === shown}
                  onClick={() => deskOf(studio).setState({ frame })}
                />
              );
            })}
          </div>
          <Button label="Clear Examples" icon={Eraser} onClick={() => edit(studio, { examples: [] })} />
        </>
      )}
    </>
  );
}
