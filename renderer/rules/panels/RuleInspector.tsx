import { Dices } from 'lucide-react';
import type { ReactNode } from 'react';
import { Group, Panel, Separator } from 'react-resizable-panels';
import { useShallow } from 'zustand/react/shallow';
import { CommandButton } from '../../commands/controls.tsx';
import { useStudio, useStudioState } from '../../store/context.ts';
import { siteOf } from '../../store/selectors.ts';
import { titleOf } from '../../store/subjects.ts';
import { counted } from '../../text/format.ts';
import { NumberField } from '../../ui/fields.tsx';
import { Section } from '../../ui/panel.tsx';
import { isPinned, setCitySeed } from '../actions/buildings.ts';
import { buildingInHand, buildingsInHand } from '../selectors.ts';
import { BuildingFigures } from './BuildingFigures.tsx';
import { BuildingRules } from './BuildingRules.tsx';
import { DerivationTree } from './DerivationTree.tsx';

const SEEDS = { min: 0, max: 2 ** 31 - 1, whole: true };

function CityFields(): ReactNode {
  const studio = useStudio();
  const { seed, buildings } = useStudioState(siteOf);
  const pinned = buildings.filter(isPinned).length;
  return (
    <Section title="City" tools={<CommandButton id="rules.rerollCity" icon={Dices} />}>
      <NumberField
        label="Seed"
        hint="What every building that is not pinned draws on"
        value={seed}
        quantity={SEEDS}
        onCommit={(typed) => setCitySeed(studio, typed)}
      />
      {pinned > 0 && <p className="note">Rerolling spares {counted(pinned, 'pinned building')}.</p>}
    </Section>
  );
}

function Derivation(): ReactNode {
  const building = useStudioState((state) =>
    buildingsInHand(state).length > 0 ? buildingInHand(state) : undefined,
  );
  const derivation = useStudioState(({ rules }) =>
    rules.derivation?.building === building?.id ? rules.derivation : null,
  );
  const picked = useStudioState(({ rules }) => rules.node !== null);
  const note =
    building && building.rules === undefined
      ? 'A building without rules has none.'
      : derivation?.kept
        ? 'From when its rules last worked.'
        : !(derivation && picked) && 'Click a part of a building to find the rule that made it.';
  return (
    <div className="outliner">
      <Section title="Derivation">{note && <p className="note">{note}</p>}</Section>
      {derivation && <DerivationTree key={derivation.building} tree={derivation.tree} />}
    </div>
  );
}

export function RuleInspector(): ReactNode {
  const buildings = useStudioState(useShallow(buildingsInHand));
  return (
    <Group orientation="vertical" className="rule-inspector">
      <Panel minSize={120}>
        {buildings.length > 0 && (
          // Keyed, so that what is half typed never reaches other buildings.
          <Section
            key={buildings.map(({ id }) => id).join()}
            title={buildings.length > 1 ? counted(buildings.length, 'building') : titleOf(buildings[0])}
          >
            {buildings.length === 1 && <BuildingFigures building={buildings[0]} />}
            <BuildingRules />
          </Section>
        )}
        <CityFields />
      </Panel>
      <Separator className="sash" aria-label="Height of the derivation" />
      <Panel defaultSize="34%" minSize={80}>
        <Derivation />
      </Panel>
    </Group>
  );
}
