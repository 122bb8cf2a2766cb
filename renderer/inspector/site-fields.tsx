import { Plus } from 'lucide-react';
import type { ReactNode } from 'react';
import { footprintOf } from '../../shared/city/footprint.ts';
import { distance, polygonArea, totalArea } from '../../shared/geometry/measure.ts';
import { solid, type Point } from '../../shared/geometry/shapes.ts';
import type { Building, Exit, Gate, Obstacle, Wall } from '../../shared/project/site.ts';
import { CommandButton } from '../commands/controls.tsx';
import { formatArea, formatNumber, formatWhole } from '../text/format.ts';
import { CheckField, NumberField } from '../ui/fields.tsx';
import { Facts, Section } from '../ui/panel.tsx';
import type { ItemProps } from './item-props.ts';
import { QUANTITIES } from './quantities.ts';

const formatLength = (line: Point[]): string =>
  `${formatNumber(line.slice(1).reduce((sum, point, i) => sum + distance(line[i], point), 0))} m`;

const countIfAny = ({ length }: unknown[]): string | false => length > 0 && formatWhole(length);

export function BuildingFields({ item, set }: ItemProps<Building>): ReactNode {
  const pieces = footprintOf(item);
  const tags = Object.entries(item.tags ?? {});
  return (
    <>
      <Section title="Size and use">
        <NumberField
          label="Height"
          value={item.height}
          quantity={{ ...QUANTITIES.height, min: item.minHeight }}
          onCommit={set('height', 'Height')}
        />
        <NumberField
          label="Underside"
          hint="Above the ground. People walk under whatever starts 2 m up or more."
          value={item.minHeight}
          quantity={{ ...QUANTITIES.underside, max: item.height, belowMax: true }}
          onCommit={set('minHeight', 'Underside')}
        />
        <NumberField
          label="Storeys"
          placeholder="Not given"
          value={item.levels}
          quantity={QUANTITIES.storeys}
          onCommit={set('levels', 'Storeys')}
          onClear={() => set('levels', 'Storeys')(undefined)}
        />
        <NumberField
          label="Occupants"
          hint="People inside when a drill starts"
          value={item.occupants}
          quantity={QUANTITIES.people}
          onCommit={set('occupants', 'Occupants')}
        />
        <CheckField
          label="Underground: people walk over it"
          checked={item.underground}
          onCommit={set('underground', 'Underground')}
        />
        {item.parts.length > 0 && <p className="note">Its parts keep heights of their own.</p>}
      </Section>
      <Section title="Plan">
        <Facts
          rows={[
            ['Footprint', formatArea(totalArea(pieces))],
            ['Courtyards', countIfAny(pieces.flatMap(({ holes }) => holes))],
            ['Parts', countIfAny(item.parts)],
            ['Passages', countIfAny(item.passages)],
            ['Entrances', countIfAny(item.entrances) || 'One, placed for it'],
            ['Rule file', item.rules],
          ]}
        />
      </Section>
      {tags.length > 0 && (
        <Section title="From the imported plan">
          <Facts rows={tags} />
        </Section>
      )}
    </>
  );
}

export function ObstacleFields({ item, set }: ItemProps<Obstacle>): ReactNode {
  return (
    <Section title="Size">
      <NumberField
        label="Height"
        value={item.height}
        quantity={QUANTITIES.height}
        onCommit={set('height', 'Height')}
      />
      <Facts rows={[['Area', formatArea(polygonArea(item))]]} />
    </Section>
  );
}

export function WallFields({ item, set }: ItemProps<Wall>): ReactNode {
  return (
    <Section title="Size">
      <NumberField
        label="Thickness"
        value={item.thickness}
        quantity={QUANTITIES.thickness}
        onCommit={set('thickness', 'Thickness')}
      />
      <NumberField
        label="Height"
        value={item.height}
        quantity={QUANTITIES.height}
        onCommit={set('height', 'Height')}
      />
      <Facts rows={[['Length', formatLength(item.line)]]} />
    </Section>
  );
}

function Opening({ fact, text }: { fact: [string, string]; text: string }): ReactNode {
  return (
    <Section title="In a drill">
      <Facts rows={[fact]} />
      <p className="note">{text}</p>
      <CommandButton id="drill.addEvent" icon={Plus} label="Close It During the Drill" />
    </Section>
  );
}

export function GateFields({ item }: ItemProps<Gate>): ReactNode {
  return (
    <Opening
      fact={['Width', formatLength(item.line)]}
      text="Counts who crosses it. While closed, it is a wall."
    />
  );
}

export function ExitFields({ item }: ItemProps<Exit>): ReactNode {
  return (
    <Opening
      fact={['Area', formatArea(polygonArea(solid(item.area)))]}
      text="A person is out once they step into it while it is open."
    />
  );
}
