import type { ReactNode } from 'react';
import { complaintAboutGateWidth, gateWidth, resizeGate } from '../../../shared/editing/gates/gates.ts';
import type { Gate } from '../../../shared/project/site.ts';
import { edit } from '../../actions/edit.ts';
import { useStudio, useStudioState } from '../../store/context.ts';
import { siteOf } from '../../store/selectors.ts';
import { waysAcross } from '../../text/compass.ts';
import { formatNumber, formatWhole } from '../../text/format.ts';
import { readQuantity, type Reading } from '../../text/quantity.ts';
import { Entry } from '../../ui/Entry.tsx';
import { NumberField, SelectField } from '../../ui/fields.tsx';
import { Section } from '../../ui/panel.tsx';
import { clearable, type ItemProps } from '../item-props.ts';
import { QUANTITIES } from '../quantities.ts';
import { InDrill } from './InDrill.tsx';

export function GateFields({ item, set }: ItemProps<Gate>): ReactNode {
  const studio = useStudio();
  const site = useStudioState(siteOf);
  const ways = waysAcross(item.line);

  function readWidth(text: string): Reading<number> {
    const reading = readQuantity(text, QUANTITIES.width);
    const complaint = 'value' in reading && complaintAboutGateWidth(site, item.id, reading.value);
    return complaint ? { complaint } : reading;
  }

  return (
    <>
      <Section title="Passage">
        <Entry<number>
          numeric
          label="Width"
          hint="The walls on either side follow."
          unit="m"
          text={String(gateWidth(item))}
          read={readWidth}
          onCommit={(width) =>
            edit(studio, 'Change Width', (project) => void resizeGate(project.site, item.id, width))
          }
        />
        <SelectField<Gate['direction']>
          label="Direction"
          value={item.direction}
          options={[
            { value: 'both', title: 'Both ways' },
            { value: 'leftToRight', title: `Only to the ${ways.leftToRight}` },
            { value: 'rightToLeft', title: `Only to the ${ways.rightToLeft}` },
          ]}
          onCommit={set('direction', 'Direction')}
        />
        <NumberField
          label="Rate"
          hint="At most this many people a second, as at a turnstile. You can also type 660/h or 11/min."
          placeholder="No limit"
          value={item.rate}
          quantity={QUANTITIES.rate}
          {...clearable(set('rate', 'Rate'))}
        />
        {item.rate !== undefined && (
          <p className="note">
            One person every {formatNumber(1 / item.rate)} s, or {formatWhole(3600 * item.rate)} an hour.
          </p>
        )}
      </Section>
      <InDrill kind="gate" id={item.id} text="Counts who crosses it. While closed, it is a wall." />
    </>
  );
}
