// The kinds of place that have few fields.
import type { ReactNode } from 'react';
import { polygonArea } from '../../../shared/geometry/measure.ts';
import type { AssemblyArea, Exit, Obstacle, Road, Wall, Water } from '../../../shared/project/site.ts';
import type { Items } from '../../store/subjects.ts';
import { formatArea } from '../../text/format.ts';
import { NumberField, SelectField, type Option } from '../../ui/fields.tsx';
import { Facts, Section } from '../../ui/panel.tsx';
import { clearable, type ItemProps } from '../item-props.ts';
import { QUANTITIES } from '../quantities.ts';
import { InDrill } from './InDrill.tsx';
import { areaFact, lengthFact } from './sizes.ts';

const ROAD_KINDS: Option<Road['kind']>[] = [
  { value: 'road', title: 'Road' },
  { value: 'pavement', title: 'Pavement' },
];

function Size({
  fact,
  note,
  children,
}: {
  fact: [string, string];
  note?: string;
  children?: ReactNode;
}): ReactNode {
  return (
    <Section title="Size">
      {children}
      <Facts rows={[fact]} />
      {note && <p className="note">{note}</p>}
    </Section>
  );
}

export function ObstacleFields({ item, set }: ItemProps<Obstacle>): ReactNode {
  return (
    <Size fact={['Area', formatArea(polygonArea(item))]}>
      <NumberField
        label="Height"
        value={item.height}
        quantity={QUANTITIES.height}
        onCommit={set('height', 'Height')}
      />
    </Size>
  );
}

export function WallFields({ item, set }: ItemProps<Wall>): ReactNode {
  return (
    <Size fact={lengthFact(item.line)}>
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
    </Size>
  );
}

export function WaterFields({ item }: ItemProps<Water>): ReactNode {
  return <Size fact={['Area', formatArea(polygonArea(item))]} note="Nobody walks on it." />;
}

export function RoadFields({ item, set }: ItemProps<Road>): ReactNode {
  return (
    <Size fact={lengthFact(item.line)} note="It is only drawn: people walk on and off it alike.">
      <SelectField label="Kind" value={item.kind} options={ROAD_KINDS} onCommit={set('kind', 'Kind')} />
      <NumberField
        label="Width"
        value={item.width}
        quantity={QUANTITIES.width}
        onCommit={set('width', 'Width')}
      />
    </Size>
  );
}

export function ExitFields({ item }: ItemProps<Exit>): ReactNode {
  return (
    <>
      <Size fact={areaFact(item.area)} />
      <InDrill kind="exit" id={item.id} text="A person is out once they step into it while it is open." />
    </>
  );
}

export function AssemblyAreaFields({ item, set }: ItemProps<AssemblyArea>): ReactNode {
  return (
    <>
      <Size fact={areaFact(item.area)}>
        <NumberField
          label="Capacity"
          placeholder="No limit"
          value={item.capacity}
          quantity={QUANTITIES.people}
          {...clearable(set('capacity', 'Capacity'))}
        />
      </Size>
      <InDrill
        kind="assemblyArea"
        id={item.id}
        text="A person is sheltered once they step into it. When it is full, the rest go elsewhere."
      />
    </>
  );
}

export function CountingLineFields({ item }: ItemProps<Items['countingLine']>): ReactNode {
  return (
    <>
      <Size fact={lengthFact(item.line)} />
      <InDrill
        kind="countingLine"
        id={item.id}
        text="Counts who crosses it each way, and holds nobody back."
      />
    </>
  );
}

export function MeasuringAreaFields({ item }: ItemProps<Items['measuringArea']>): ReactNode {
  return (
    <Size fact={areaFact(item.area)} note="Results gives the density and the speed of the people in it." />
  );
}
