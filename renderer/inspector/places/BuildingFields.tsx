import { MousePointerClick, Plus } from 'lucide-react';
import type { ReactNode } from 'react';
import { defaultDoorways } from '../../../shared/city/entrances.ts';
import { footprintOf } from '../../../shared/city/footprint.ts';
import { distance, totalArea } from '../../../shared/geometry/measure.ts';
import type { Building } from '../../../shared/project/site.ts';
import { CommandButton } from '../../commands/controls.tsx';
import { BuildingRulesFold } from '../../rules/panels/BuildingRules.tsx';
import { cityOf } from '../../store/city.ts';
import { useStudioState } from '../../store/context.ts';
import { scenarioOf } from '../../store/selectors.ts';
import { counted, countedPeople, formatArea, formatWhole } from '../../text/format.ts';
import { Button } from '../../ui/buttons.tsx';
import { CheckField, NumberField } from '../../ui/fields.tsx';
import { Fold } from '../../ui/Fold.tsx';
import { Facts, Section } from '../../ui/panel.tsx';
import { clearable, type ItemProps } from '../item-props.ts';
import { PointList } from '../PointList.tsx';
import { occupantsIn } from '../population.ts';
import { QUANTITIES } from '../quantities.ts';

const countIfAny = ({ length }: unknown[]): string | false => length > 0 && formatWhole(length);

function Entrances({ item, set }: ItemProps<Building>): ReactNode {
  const { entrances } = item;
  const commit = set('entrances', 'Entrances');
  const next = defaultDoorways(item).find((door) =>
    entrances.every(({ at, width }) => distance(at, door.at) > (width + door.width) / 2),
  );
  return (
    <Fold
      title="Entrances"
      summary={countIfAny(entrances) || (item.rules ? 'From its rules' : 'One, placed for it')}
    >
      <p className="note">
        {entrances.length > 0
          ? 'Occupants come out as fast as these widths allow.'
          : 'Without any, it has the doors of its rules, or else one on its longest wall that faces open ground.'}
      </p>
      <PointList<Building['entrances'][number]>
        noun="Entrance"
        items={entrances}
        pointOf={({ at }) => at}
        movedTo={(entrance, at) => ({ ...entrance, at })}
        size={{
          label: 'Width',
          quantity: QUANTITIES.width,
          of: ({ width }) => width,
          resized: (entrance, width) => ({ ...entrance, width }),
        }}
        onCommit={commit}
      />
      <div className="buttons">
        <CommandButton id="draw.entrance" icon={MousePointerClick} label="Place on Plan" />
        <Button
          label="Add"
          icon={Plus}
          disabled={!next}
          onClick={() => next && commit([...entrances, { ...next }])}
        />
      </div>
    </Fold>
  );
}

export function BuildingFields(props: ItemProps<Building>): ReactNode {
  const { item, set } = props;
  const city = useStudioState(cityOf);
  const areaPerPerson = useStudioState((state) => scenarioOf(state)?.occupants.areaPerPerson);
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
          placeholder="By its height"
          value={item.levels}
          quantity={QUANTITIES.storeys}
          {...clearable(set('levels', 'Storeys'))}
        />
        <NumberField
          label="Occupants"
          hint="People inside when a drill starts"
          value={item.occupants}
          quantity={QUANTITIES.people}
          onCommit={set('occupants', 'Occupants')}
        />
        {item.occupants === 0 && areaPerPerson !== undefined && (
          <p className="note">
            This scenario fills it by floor area, with {countedPeople(occupantsIn(city, item, areaPerPerson))}
            .
          </p>
        )}
        <CheckField
          label="Underground: people walk over it"
          checked={item.underground}
          onCommit={set('underground', 'Underground')}
        />
        {item.parts.length > 0 && <p className="note">Its parts keep heights of their own.</p>}
      </Section>
      <BuildingRulesFold />
      <Entrances {...props} />
      <Section title="Plan">
        <Facts
          rows={[
            ['Footprint', formatArea(totalArea(pieces))],
            ['Floor area', formatArea(city.floorAreaOf(item))],
            ['Courtyards', countIfAny(pieces.flatMap(({ holes }) => holes))],
            ['Parts', countIfAny(item.parts)],
            ['Passages', countIfAny(item.passages)],
          ]}
        />
      </Section>
      {tags.length > 0 && (
        <Fold title="From the imported plan" summary={counted(tags.length, 'tag')} startsOpen>
          <Facts rows={tags} />
        </Fold>
      )}
    </>
  );
}
